import type { ViewOptions } from '../../contract/track-config';

/** The next element out in the rendered tree, through slots and shadow roots. */
export function parentOf(element: Element): Element | undefined {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host
  );
}

/**
 * The largest share of an element that can be on screen at once: all of it, unless it outgrows
 * the viewport, its frame or a scroll pane around it.
 */
export function largestShare(
  element: Element,
  { boundingClientRect: box, intersectionRect: seen, rootBounds }: IntersectionObserverEntry,
  root: ViewOptions['root'],
): number {
  // A frame from another origin is not told the viewport's size, only that of the screen.
  let { width, height } = rootBounds ?? screen;
  const fitInto = (across: number, down: number): void => {
    width = Math.min(width, across || width);
    height = Math.min(height, down || height);
  };
  if (!root && window.parent !== window) fitInto(innerWidth, innerHeight);
  // But where the page around it cuts off both ends, what is left is all the room there is.
  if (
    !rootBounds &&
    seen?.top > Math.max(box.top, 0) &&
    seen.bottom < Math.min(box.bottom, innerHeight)
  ) {
    fitInto(width, seen.height);
  }
  for (let pane = parentOf(element); pane && pane !== root; pane = parentOf(pane)) {
    // Not `hidden`: what such a box cuts off, as a closing accordion does, cannot be scrolled to.
    if (/auto|scroll/.test(getComputedStyle(pane).overflow)) {
      fitInto(pane.clientWidth, pane.clientHeight);
    }
  }
  return Math.min(1, width / box.width) * Math.min(1, height / box.height);
}
