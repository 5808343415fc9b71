import { findOnPath, isDisabled, listen } from './controls';
import { type Armed, armedOn } from './tracked';

interface Root {
  users: number;
  release(): void;
}

/** One pair of listeners for each root, however many elements it serves. */
const roots = /* @__PURE__ */ new WeakMap<EventTarget, Root>();

/** Counts the element's clicks. Gives the undo function. */
export function watchClicks(element: Element, armed: Armed): () => void {
  // The window hears a click before any handler can change the data or remove the element. It
  // cannot see into a closed shadow root or a detached tree, so there the element listens itself.
  const target = (armed.clickRoot = (element.getRootNode() as Document).defaultView ?? element);
  const root = roots.get(target) ?? createRoot(target);
  root.users++;
  if (process.env.NODE_ENV !== 'production' && target !== element) {
    // A test may click an element that has since left the document: TestBed detaches a fixture
    // when it creates the next. No user can.
    const stop = listenForClicks(
      element,
      (other, path) => other === armed && !path.includes(element.ownerDocument),
    );
    return () => {
      stop();
      root.release();
    };
  }
  return root.release;
}

function createRoot(target: EventTarget): Root {
  const stop = listenForClicks(target, (armed) => armed.clickRoot === target);
  const root = {
    users: 0,
    release(): void {
      if (--root.users) return;
      roots.delete(target);
      stop();
    },
  };
  roots.set(target, root);
  return root;
}

function listenForClicks(
  target: EventTarget,
  serves: (armed: Armed, path: EventTarget[]) => boolean,
): () => void {
  /** A click on a label is followed by one on its control. These have counted the first. */
  let echo: [control: Element, counted: Armed[]] | undefined;

  return listen(target, ['click', 'auxclick'], (event: MouseEvent) => {
    const path = event.composedPath();
    const counted = echo && echo[0] === path[0] ? echo[1] : [];
    const control = (findOnPath(path, 'label') as HTMLLabelElement | undefined)?.control;
    const opensTab = event.button === 1 && findOnPath(path, 'a[href],area[href]');
    const isClick = event.type === 'click' ? !event.button : opensTab;
    echo = undefined;
    if (!isClick || isDisabled(control ? [control, ...path] : path)) return;

    const hits = path.flatMap(armedOn).filter((armed) => serves(armed, path));
    if (control && !path.includes(control)) {
      echo = [control, hits];
      // The second click never comes if the first is cancelled, or is on a link in the label.
      setTimeout(() => (echo = undefined));
    }
    for (const armed of hits) if (!counted.includes(armed)) armed.fire();
  });
}
