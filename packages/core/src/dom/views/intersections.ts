import type { ViewOptions } from '../../contract/track-config';
import { createObserver, type Observer } from './observer';

/** An app test's mock may leave out any part of an entry. */
export type Entry = Partial<IntersectionObserverEntry>;

export interface EntryListener {
  /** `box` is the entry's `boundingClientRect`, which a browser builds anew for each read. */
  onEntry(entry: Entry, box: DOMRectReadOnly | undefined): void;
}

/** The elements that have equal options, and so share one observer. */
export interface Pool {
  root: ViewOptions['root'];
  rootMargin?: string;
  ratio: number;
  /** A test may replace the page's class, while an element that it cannot reach keeps this pool. */
  madeWith: typeof IntersectionObserver;
  observer: Observer;
  listeners: Map<Element, readonly EntryListener[]>;
}

const pools = /* @__PURE__ */ new Set<Pool>();

function poolFor(ratio: number, { root = null, rootMargin }: ViewOptions): Pool {
  for (const pool of pools) {
    const isAlike = pool.ratio === ratio && pool.root === root && pool.rootMargin === rootMargin;
    if (isAlike && pool.madeWith === IntersectionObserver) return pool;
  }
  return createPool(ratio, root, rootMargin);
}

function createPool(ratio: number, root: Pool['root'], rootMargin?: string): Pool {
  const listeners: Pool['listeners'] = new Map();
  const observer = createObserver(
    listeners,
    (entry, box) => {
      const { target } = entry;
      const told = target ? listeners.get(target) : [...listeners.values()].flat();
      if (told) for (const listener of told) listener.onEntry(entry, box);
    },
    // The lower steps catch an element that has grown too large to ever reach `ratio`.
    { root, rootMargin, threshold: [0, ratio / 64, ratio / 16, ratio / 4, ratio] },
  );
  const pool = { root, rootMargin, ratio, madeWith: IntersectionObserver, observer, listeners };
  pools.add(pool);
  return pool;
}

/**
 * Reports the element's state now, and whenever it crosses the edge of the viewport or `ratio`
 * of its own area. Gives what `unobserve` needs.
 */
export function observe(
  element: Element,
  ratio: number,
  options: ViewOptions,
  listener: EntryListener,
): Pool {
  const pool = poolFor(ratio, options);
  const { observer, listeners } = pool;
  const others = listeners.get(element);
  listeners.set(element, others ? [...others, listener] : [listener]);
  // Only a fresh `observe` gives the newcomer a first entry. A mock may have no `unobserve`.
  if (others) observer.unobserve?.(element);
  observer.observe(element);
  return pool;
}

export function unobserve(element: Element, pool: Pool, listener: EntryListener): void {
  const { observer, listeners } = pool;
  const rest = listeners.get(element)?.filter((other) => other !== listener);
  if (rest?.length) return void listeners.set(element, rest);
  listeners.delete(element);
  observer.unobserve?.(element);
  if (listeners.size) return;
  pools.delete(pool);
  observer.disconnect?.();
}
