import { findTracked } from './find-tracked';

/** Declaring an event changes nothing that a MutationObserver could see, so the page is polled. */
const RESCAN_MS = 400;

export interface VisibleElements {
  elements: ReadonlySet<Element>;
  stop(): void;
}

/** Follows which tracked elements are on screen, so that a long page costs only what shows. */
export function watchVisible(onChange: () => void): VisibleElements {
  const elements = new Set<Element>();
  let observed = new Set<Element>();
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (isIntersecting && observed.has(target)) elements.add(target);
      else elements.delete(target);
    }
    onChange();
  });

  function rescan(): void {
    const before = observed;
    observed = new Set(findTracked());
    for (const element of observed) if (!before.delete(element)) observer.observe(element);
    for (const element of before) {
      observer.unobserve(element);
      elements.delete(element);
    }
    onChange();
  }

  const timer = setInterval(rescan, RESCAN_MS);
  rescan();
  return {
    elements,
    stop() {
      clearInterval(timer);
      observer.disconnect();
    },
  };
}
