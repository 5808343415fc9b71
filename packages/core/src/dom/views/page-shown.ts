import { listen } from '../controls';

const listeners = /* @__PURE__ */ new Set<() => void>();
let stop: (() => void) | undefined;

/** React Native has a `window`, but no document, or a polyfill's empty object. */
export function currentDocument(): (Document & { prerendering?: boolean }) | undefined {
  return globalThis.document?.defaultView ? document : undefined;
}

export function isPageShown(): boolean {
  return currentDocument()?.visibilityState !== 'hidden';
}

/** Runs `listener` whenever the tab is hidden or shown. Gives the undo function. */
export function onPageShownChange(listener: () => void): () => void {
  if (!listeners.size && currentDocument())
    stop = listen(document, ['visibilitychange'], () => listeners.forEach((it) => it()));
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && !listeners.size) stop?.();
  };
}
