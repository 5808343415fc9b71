import { findOnPath, isDisabled, listen } from './controls';
import { type Armed, armedOn } from './tracked';

/** One pair of listeners for each root, however many elements it serves. */
const roots = /* @__PURE__ */ new WeakMap<EventTarget, { users: number; release(): void }>();

/** Counts the element's clicks. Gives the undo function. */
export function watchClicks(element: Element, armed: Armed): () => void {
  // The window hears a click before any handler can change the data or remove the element. It
  // cannot see into a closed shadow root or a detached tree, so there the element listens itself.
  const inDocument = element.getRootNode() === element.ownerDocument;
  const target = (armed.clickRoot = (inDocument && element.ownerDocument.defaultView) || element);
  const root = roots.get(target) ?? listenAt(target);
  root.users++;
  return root.release;
}

function listenAt(target: EventTarget): { users: number; release(): void } {
  /** A click on a label is followed by one on its control. These have counted the first. */
  let echo: [control: Element, counted: Armed[]] | undefined;

  const stop = listen(target, ['click', 'auxclick'], (event: MouseEvent) => {
    const path = event.composedPath();
    const counted = echo && echo[0] === path[0] ? echo[1] : [];
    const control = (findOnPath(path, 'label') as HTMLLabelElement | undefined)?.control;
    const opensTab = event.button === 1 && findOnPath(path, 'a[href],area[href]');
    const isClick = event.type === 'click' ? !event.button : opensTab;
    echo = undefined;
    if (!isClick || isDisabled(control ? [control, ...path] : path)) return;

    const hits = path.flatMap(armedOn).filter((armed) => armed.clickRoot === target);
    if (control && !path.includes(control)) {
      echo = [control, hits];
      // The second click never comes if the first is cancelled, or is on a link in the label.
      setTimeout(() => (echo = undefined));
    }
    for (const armed of hits) if (!counted.includes(armed)) armed.fire();
  });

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
