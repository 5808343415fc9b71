import { findOnPath } from '../controls';
import { checkResponse, labelledControl, type Path, prepareClick, resetCount } from './count';
import { onKeyDown } from './keyboard';
import { onPress, type OnRelease } from './pointer';

export const GESTURE_EVENTS = [
  'pointerdown',
  'pointerup',
  'pointercancel',
  'touchend',
  'keydown',
  'keyup',
  'click',
  'auxclick',
];

/** How long after its release a gesture may still get its click, or its control respond. */
const RESPONSE_MS = 100;
/** A browser may first wait to see whether a tap is a double tap. */
const TOUCH_RESPONSE_MS = 500;

type GestureEvent = PointerEvent & KeyboardEvent;

/**
 * One press of a pointer or a key, with all that follows from it; or a script's click on its own.
 * Each element counts it once at most.
 */
interface Gesture {
  start: GestureEvent;
  /** Its newest event that no handler dispatched, and where that was first heard. */
  latest?: [Event, EventTarget | null];
  isHeld?: boolean;
  expectsClick?: boolean;
  isDrag?: boolean;
  onRelease?: OnRelease;
}

let gesture: Gesture | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
const afterwards: (() => void)[] = [];

/** Runs `work` once no gesture waits for anything. */
export function afterGesture(work: () => void): void {
  if (timer) afterwards.push(work);
  else work();
}

function check(): void {
  checkResponse(gesture?.latest?.[0]);
}

function end(): void {
  check();
  resetCount();
  clearTimeout(timer);
  gesture = timer = undefined;
  for (const work of afterwards.splice(0)) work();
}

/** Looks for a response after the handlers, and again for a control that takes a frame. */
function wait(): void {
  clearTimeout(timer);
  timer = setTimeout(() => {
    check();
    const delay = gesture?.start.pointerType === 'touch' ? TOUCH_RESPONSE_MS : RESPONSE_MS;
    timer = setTimeout(gesture?.isHeld ? check : end, delay);
  });
}

/** Puts an event in the gesture that it belongs to, which may be a new one. */
function join(event: GestureEvent): void {
  const isPress = event.type.endsWith('down');
  const isClick = event.type.endsWith('click');
  check();
  if (isPress ? !event.repeat : isClick && !gesture?.isHeld && !gesture?.expectsClick) {
    end();
    // A test may press a key and never release it.
    const isHeld = isPress && event.isTrusted && !event.button;
    gesture = { start: event, expectsClick: true, isHeld };
  }
  if (!gesture) return;
  gesture.latest = [event, event.currentTarget];
  if (isClick) return;
  if (!isPress && event.code === gesture.start.code) gesture.isHeld = false;
  wait();
}

function onClick(event: GestureEvent, path: Path, current: Gesture): void {
  const { button } = event;
  const control = labelledControl(path);
  if (event === current.latest?.[0]) {
    // A click on a label is followed by one on its control.
    current.expectsClick = !!control && !path.includes(control);
    if (current.expectsClick) wait();
  }
  const opensTab = button === 1 && findOnPath(path, 'a[href],area[href]');
  // A browser clicks the radio button that an arrow key moves to, and may end a drag with a click.
  const isArrow = current.isHeld && current.start.key?.startsWith('Arrow');
  const endsDrag = current.isDrag && event.detail;
  if ((event.type === 'click' ? !button : opensTab) && !isArrow && !endsDrag) prepareClick(path)();
}

/**
 * Listens for `GESTURE_EVENTS`. It may hear an event twice: on the window, then with its whole
 * path inside a closed shadow root.
 */
export function onGestureEvent(event: GestureEvent): void {
  const { type } = event;
  const path = event.composedPath();
  const [latest, heardOn] = gesture?.latest ?? [];
  // What a handler dispatches, such as a click on a hidden file input, is no new gesture.
  if (latest === event ? heardOn === event.currentTarget : !latest?.eventPhase) join(event);
  if (!gesture) return;

  if (type.endsWith('click')) onClick(event, path, gesture);
  else if (type === 'pointerup') gesture.isDrag = gesture.onRelease?.(event, path);
  else if (event !== gesture.start) return;
  else if (type === 'keydown') onKeyDown(event, path);
  // With Control, a Mac's main button opens the context menu.
  else if (!event.button && !event.ctrlKey) gesture.onRelease = onPress(event, path);
}
