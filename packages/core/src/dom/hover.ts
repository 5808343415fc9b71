import { isDisabled, listen } from './controls';

/** Counts each entry of a mouse or a pen into the element. Gives the undo function. */
export function watchHovers(element: Element, onHover: () => void): () => void {
  let pointerSeen = false;
  return listen(element, ['pointerenter', 'pointerleave', 'mouseenter'], (event: PointerEvent) => {
    const isTouch = event.pointerType === 'touch';
    let entered: boolean;
    if (event.type === 'mouseenter') {
      // A browser's own follows a pointer event, or imitates a mouse after a tap. One on its own
      // comes from an app's test.
      entered = !event.isTrusted && !pointerSeen;
    } else if (event.target === element) {
      entered = event.type === 'pointerenter' && !isTouch;
      pointerSeen = entered || isTouch;
    } else return;
    if (entered && !isDisabled(event.composedPath())) onHover();
  });
}
