import { listen } from './controls';

const listeners = /* @__PURE__ */ new Set<() => void>();
let stop: () => void;

export function isPageShown(): boolean {
  return document.visibilityState !== 'hidden';
}

/** Runs `listener` whenever the tab is hidden or shown. Gives the undo function. */
export function onPageShownChange(listener: () => void): () => void {
  if (!listeners.size)
    stop = listen(document, ['visibilitychange'], () => listeners.forEach((it) => it()));
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) stop();
  };
}
