import { boxesOf } from './boxes';
import { findTracked } from './find-tracked';

/** Declaring an event changes nothing that a MutationObserver could see, so the page is polled. */
const RESCAN_MS = 400;

export interface VisibleElements {
  /** In the document's order. */
  elements(): Element[];
  stop(): void;
}

/** Follows which tracked elements are on screen, so that a long page draws only what shows. */
export function watchVisible(onChange: () => void): VisibleElements {
  let tracked: [element: Element, boxes: Element[]][] = [];
  let observed = new Set<Element>();
  const onScreen = new WeakMap<Element, boolean>();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) onScreen.set(target, isIntersecting);
    onChange();
  });

  function rescan(): void {
    const before = observed;
    tracked = findTracked().map((element) => [element, boxesOf(element)]);
    observed = new Set(tracked.flatMap(([, boxes]) => boxes));
    for (const box of observed) if (!before.delete(box)) observer.observe(box);
    for (const box of before) observer.unobserve(box);
    onChange();
  }

  const timer = setInterval(rescan, RESCAN_MS);
  rescan();
  return {
    elements: () =>
      tracked.filter(([, boxes]) => boxes.some((box) => onScreen.get(box))).map(([it]) => it),
    stop() {
      clearInterval(timer);
      observer.disconnect();
    },
  };
}
