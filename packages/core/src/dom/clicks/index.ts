import { listen } from '../controls';
import type { Armed } from '../tracked';
import { THIS_COPY } from './count';
import { afterGesture, GESTURE_EVENTS, onGestureEvent } from './gesture';

/** One set of listeners for each target, however many elements it serves. */
const shares = /* @__PURE__ */ new WeakMap<EventTarget, () => () => void>();

/** Listens on the target until each who asked has called the function that this gives. */
function shareListeners(target: EventTarget, types = GESTURE_EVENTS): () => void {
  let share = shares.get(target);
  if (!share) {
    let users = 0;
    let stop: (() => void) | undefined;
    const stopIfUnused = (): void => {
      if (!users) stop = void stop?.();
    };
    const release = (): void => {
      // A press may remove the last tracked element, whose click is still to be counted.
      if (!--users) afterGesture(stopIfUnused);
    };
    share = () => {
      users++;
      // A document's window hears an event before any handler can change the data or the page.
      stop ??= listen((target as Document).defaultView ?? target, types, onGestureEvent);
      return release;
    };
    shares.set(target, share);
  }
  return share();
}

/** Counts the element's activations, by pointer or keyboard. Gives the undo function. */
export function watchClicks(element: Element, armed: Armed): () => void {
  armed.countedBy = THIS_COPY;
  return hearGestures(element);
}

/** Listens wherever a gesture on the element can be heard. Gives the undo function. */
export function hearGestures(element: Element): () => void {
  const { ownerDocument } = element;
  const release = shareListeners(ownerDocument);
  // The window cannot see into a closed shadow root, nor a detached tree, which may go into one.
  const root = element.getRootNode();
  let stop = root !== ownerDocument && shareListeners(element.isConnected ? root : element);
  if (process.env.NODE_ENV !== 'production') {
    // A test may click an element that has since left the document: TestBed detaches a fixture
    // when it creates the next. No user can.
    stop ||= shareListeners(element, ['click']);
  }
  if (!stop) return release;
  return () => {
    stop();
    release();
  };
}
