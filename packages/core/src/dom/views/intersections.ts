import type { ViewOptions } from '../../contract/track-config';
import { createObserver, type Observer } from './observer';

export type EntryListener = (entry: Partial<IntersectionObserverEntry>) => void;

interface Pool {
  root: ViewOptions['root'];
  rootMargin?: string;
  ratio: number;
  observer: Observer;
  listeners: Map<Element, readonly EntryListener[]>;
}

const pools = /* @__PURE__ */ new Set<Pool>();

function poolFor(ratio: number, { root = null, rootMargin }: ViewOptions): Pool {
  for (const pool of pools) {
    if (pool.ratio === ratio && pool.root === root && pool.rootMargin === rootMargin) return pool;
  }

  const listeners: Pool['listeners'] = new Map();
  const observer = createObserver(
    (entry) => {
      // The entries of an app test's mock may have no target.
      const told = entry.target ? listeners.get(entry.target) : [...listeners.values()].flat();
      for (const listener of told ?? []) listener(entry);
    },
    // The lower steps catch an element that has grown too large to ever reach `ratio`.
    { root, rootMargin, threshold: [0, ratio / 64, ratio / 16, ratio / 4, ratio] },
  );
  const pool = { root, rootMargin, ratio, observer, listeners };
  pools.add(pool);
  return pool;
}

/**
 * Reports the element's state now, and whenever it crosses the edge of the viewport or `ratio`
 * of its own area. Elements with equal options share one observer. Gives the undo function.
 */
export function observe(
  element: Element,
  ratio: number,
  options: ViewOptions,
  listener: EntryListener,
): () => void {
  const pool = poolFor(ratio, options);
  const { observer, listeners } = pool;
  const others = listeners.get(element);
  listeners.set(element, others ? [...others, listener] : [listener]);
  // Only a fresh `observe` gives the newcomer a first entry. A mock may have no `unobserve`.
  if (others) observer.unobserve?.(element);
  observer.observe(element);

  return () => {
    const rest = listeners.get(element)?.filter((other) => other !== listener) ?? [];
    if (rest.length) return void listeners.set(element, rest);
    listeners.delete(element);
    observer.unobserve?.(element);
    if (listeners.size) return;
    pools.delete(pool);
    observer.disconnect?.();
  };
}
