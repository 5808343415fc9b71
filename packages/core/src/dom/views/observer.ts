import { listen } from '../controls';

/** Up to this many elements, observing each in every frame costs too little to matter. */
const FEW = 200;
const FAR_PX = 10_000;
const VIEWPORT_PX = 4000;
const FAR_DELAY_MS = 150;

export type Observer = Pick<IntersectionObserver, 'observe' | 'unobserve' | 'disconnect'>;

/** Measured from the viewport's corner, with room for any viewport, as reading its size is slow. */
function isFar(box: DOMRectReadOnly): boolean {
  const limit = FAR_PX + VIEWPORT_PX;
  return box.top > limit || Math.max(-box.bottom, box.left, -box.right) > limit;
}

/**
 * An IntersectionObserver that stays cheap on a very long page. A browser measures every observed
 * element in every scrolled frame, so those far from the viewport go to a second observer with a
 * `delay`. They are sorted again before scrolling can have brought one into view, which leaves
 * the delayed observer only those that a change of layout moves.
 */
export function createObserver(
  elements: ReadonlyMap<Element, unknown>,
  onEntry: (entry: IntersectionObserverEntry, box: DOMRectReadOnly) => void,
  init: IntersectionObserverInit,
): Observer {
  const report = (entries: IntersectionObserverEntry[]): void => {
    for (const entry of entries) onEntry(entry, entry.boundingClientRect);
  };
  const near = new IntersectionObserver(report, init);
  // Only Chromium has `delay`. An app test's mock has none, and maybe nothing but `observe`.
  if (!('delay' in near)) return near;

  /** The rest of `elements` are far. */
  const nearOnes = new Set<Element>();
  const offsets = new WeakMap<Element, number>();
  let far: IntersectionObserver | undefined;
  let stopListening: (() => void) | undefined;
  let scrolled = 0;

  function observe(element: Element, isNear = elements.size <= FEW): void {
    if (isNear) nearOnes.add(element);
    (isNear ? near : (far ??= startFar())).observe(element);
  }

  function unobserve(element: Element): void {
    (nearOnes.delete(element) ? near : far)?.unobserve(element);
  }

  function sort(element: Element, box: DOMRectReadOnly): void {
    const isNear = !isFar(box);
    if (isNear === nearOnes.has(element) || !elements.has(element)) return;
    unobserve(element);
    observe(element, isNear);
  }

  function onScroll({ target }: Event): void {
    const scroller = ((target as Document).scrollingElement ?? target) as Element;
    const offset = scroller.scrollTop + scroller.scrollLeft;
    scrolled += Math.abs(offset - (offsets.get(scroller) ?? Infinity));
    offsets.set(scroller, offset);
    if (scrolled < FAR_PX) return;
    scrolled = 0;
    // Moving an element would discard an entry of the last frame that is still to be delivered.
    report(near.takeRecords());
    for (const element of elements.keys()) sort(element, element.getBoundingClientRect());
  }

  function startFar(): IntersectionObserver {
    stopListening = listen(document, ['scroll'], onScroll);
    return new IntersectionObserver(
      (entries) => {
        for (const entry of entries) {
          const box = entry.boundingClientRect;
          // The first entry is not delayed, and brings back an element that is near after all.
          if (!isFar(box)) sort(entry.target, box);
          onEntry(entry, box);
        }
      },
      { ...init, delay: FAR_DELAY_MS } as IntersectionObserverInit,
    );
  }

  return {
    observe,
    unobserve,
    disconnect() {
      near.disconnect();
      far?.disconnect();
      stopListening?.();
    },
  };
}
