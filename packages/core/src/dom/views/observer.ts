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
  onEntry: (entry: IntersectionObserverEntry) => void,
  init: IntersectionObserverInit,
): Observer {
  const near = new IntersectionObserver((entries) => entries.forEach(onEntry), init);
  // Only Chromium has `delay`. An app test's mock has none, and maybe nothing but `observe`.
  if (!('delay' in near)) return near;

  const homes = new Map<Element, IntersectionObserver>();
  const offsets = new WeakMap<Element, number>();
  let far: IntersectionObserver | undefined;
  let stopListening: (() => void) | undefined;
  let scrolled = 0;

  function place(element: Element, home: IntersectionObserver): void {
    const before = homes.get(element);
    if (before === home) return;
    before?.unobserve(element);
    homes.set(element, home);
    home.observe(element);
  }

  function onScroll({ target }: Event): void {
    const scroller = ((target as Document).scrollingElement ?? target) as Element;
    const offset = scroller.scrollTop + scroller.scrollLeft;
    scrolled += Math.abs(offset - (offsets.get(scroller) ?? Infinity));
    offsets.set(scroller, offset);
    if (scrolled < FAR_PX) return;
    scrolled = 0;
    // Moving an element would discard an entry of the last frame that is still to be delivered.
    near.takeRecords().forEach(onEntry);
    for (const element of homes.keys())
      place(element, isFar(element.getBoundingClientRect()) ? far! : near);
  }

  function startFar(): IntersectionObserver {
    stopListening = listen(document, ['scroll'], onScroll);
    return new IntersectionObserver(
      (entries) => {
        for (const entry of entries) {
          if (!isFar(entry.boundingClientRect) && homes.has(entry.target))
            place(entry.target, near);
          onEntry(entry);
        }
      },
      { ...init, delay: FAR_DELAY_MS } as IntersectionObserverInit,
    );
  }

  return {
    // The first entry is not delayed, and brings back an element that is near after all.
    observe: (element) => place(element, homes.size < FEW ? near : (far ??= startFar())),
    unobserve(element) {
      homes.get(element)?.unobserve(element);
      homes.delete(element);
    },
    disconnect() {
      near.disconnect();
      far?.disconnect();
      stopListening?.();
    },
  };
}
