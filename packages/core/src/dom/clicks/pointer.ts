import { findOnPath } from '../controls';
import { awaitResponse, type Path, prepareClick } from './count';
import { CONTROL, ITEM, OPENER, watchState } from './roles';

/** How far a pointer may slip in a click. */
const SLIP_PX = 15;

/** Takes the end of a press. Tells whether it was a drag, which a browser may end with a click. */
export type OnRelease = (up: PointerEvent, path: Path) => boolean;

function isFar(a: { x: number; y: number }, b: { x: number; y: number }): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) > SLIP_PX;
}

function ifResponds(control: Element, send: () => void): () => unknown {
  const hasChanged = watchState(control);
  return () => (hasChanged() || !control.isConnected) && send();
}

/** Counts a press of the mouse, a pen or a finger on a control, where no click may follow. */
export function onPress(down: PointerEvent, pressed: Path): OnRelease {
  const control = findOnPath(pressed, CONTROL);
  if (!control) return (up) => isFar(down, up);

  const isTouch = down.pointerType === 'touch';
  const box = control.getBoundingClientRect();
  const send = prepareClick(pressed);
  const sendIfChanged = ifResponds(control, send);
  // A finger may yet scroll.
  if (!isTouch && control.matches(OPENER)) awaitResponse(sendIfChanged);

  return (up, path) => {
    const isOnControl = path.includes(control);
    if (!isFar(down, up)) {
      // A touch that stops the page from gliding looks like a tap, and activates nothing.
      if (isTouch) awaitResponse(sendIfChanged);
      else if (isOnControl) prepareClick(path)();
      // The press removed the control, or covered it.
      else send();
      return false;
    }
    // A press may open a list, and its release choose from it.
    const item = !isTouch && findOnPath(path, ITEM);
    if (item) awaitResponse(ifResponds(item, prepareClick(path)));
    return !isOnControl || isFar(box, control.getBoundingClientRect());
  };
}
