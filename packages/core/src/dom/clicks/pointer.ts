import { findOnPath } from '../controls';
import { awaitResponse, type Path, prepareClick, type ResponseCheck } from './count';
import { CONTROL, ITEM, OPENER, watchState } from './roles';

/** How far a pointer may slip in a click. */
const SLIP_PX = 15;

/** Takes the end of a press. Tells whether it was a drag, which a browser may end with a click. */
export type OnRelease = (up: PointerEvent, path: Path) => boolean;

function isFar(a: { x: number; y: number }, b: { x: number; y: number }): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) > SLIP_PX;
}

/** Counts a click on the path if the element changes its state or goes, or takes a tap for itself. */
function clickOnResponse(element: Element, path: Path): ResponseCheck {
  const send = prepareClick(path);
  const hasChanged = watchState(element);
  return (latest) => {
    const tookTap = latest?.type === 'touchend' && latest.defaultPrevented;
    if (tookTap || hasChanged() || !element.isConnected) send();
  };
}

/** Counts a press of the mouse, a pen or a finger, where no click may follow. */
export function onPress(down: PointerEvent, pressed: Path): OnRelease | undefined {
  const control = findOnPath(pressed, CONTROL);
  const target = control ?? findOnPath(pressed, '*');
  if (!target) return undefined;
  const isTouch = down.pointerType === 'touch';
  const box = control?.getBoundingClientRect();
  const check = clickOnResponse(target, pressed);
  // A finger may yet scroll.
  if (!isTouch && target.matches(OPENER)) awaitResponse(check);

  return (up, path) => {
    const isOnControl = control && path.includes(control);
    if (!isFar(down, up)) {
      // A touch that stops the page from gliding looks like a tap, and activates nothing.
      if (isOnControl && !isTouch) prepareClick(path)();
      else awaitResponse(check);
      return false;
    }
    // A press may open a list, and its release choose from it.
    const item = !isTouch && findOnPath(path, ITEM);
    if (item) awaitResponse(clickOnResponse(item, path));
    return !isOnControl || isFar(box!, control.getBoundingClientRect());
  };
}
