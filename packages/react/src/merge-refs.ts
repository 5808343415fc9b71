import { type ReactElement, type Ref, version } from 'react';

export type ElementRef = (element: Element | null) => void;

/** React 18 keeps a ref on the element and 19 in its props; each warns if asked the other way. */
export function refOf(element: ReactElement): Ref<Element> | undefined {
  return ((version.startsWith('18.') ? element : element.props) as { ref?: Ref<Element> }).ref;
}

/** One ref that serves both, and honours a cleanup function that `theirs` returns. */
export function mergeRefs(ours: ElementRef, theirs: Ref<Element> | undefined): ElementRef {
  if (!theirs) return ours;
  let cleanup: unknown;
  return (element) => {
    ours(element);
    if (typeof theirs !== 'function') (theirs as { current: Element | null }).current = element;
    else if (!element && typeof cleanup === 'function') cleanup();
    else cleanup = theirs(element);
  };
}
