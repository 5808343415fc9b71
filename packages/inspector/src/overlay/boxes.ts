/** The elements that take up an element's room: itself, or its children if it has no box. */
export function boxesOf(element: Element): Element[] {
  // As is the wrapper that <Track> puts round a component.
  const hasNoBox = getComputedStyle(element).display === 'contents';
  return hasNoBox ? [...element.children].flatMap(boxesOf) : [element];
}

/** Where an element is in the viewport; undefined if it is not rendered. */
export function rectOf(element: Element): DOMRect | undefined {
  const rects = boxesOf(element)
    .filter((box) => box.getClientRects().length)
    .map((box) => box.getBoundingClientRect());
  if (rects.length < 2) return rects[0];
  const left = Math.min(...rects.map((rect) => rect.left));
  const top = Math.min(...rects.map((rect) => rect.top));
  const right = Math.max(...rects.map((rect) => rect.right));
  const bottom = Math.max(...rects.map((rect) => rect.bottom));
  return new DOMRect(left, top, right - left, bottom - top);
}
