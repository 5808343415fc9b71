// The inspector's panel is no part of the app, even inside a tracked <html>.
const DISABLED = ':disabled:not(fieldset),[aria-disabled=true],trackcue-inspector';

/** The first element on an event's path, shadow roots included, that matches the selector. */
export function findOnPath(path: readonly EventTarget[], selector: string): Element | undefined {
  return (path as Element[]).find((node) => node.matches?.(selector));
}

/** Whether the event happened on or inside a control that is switched off. */
export function isDisabled(path: readonly EventTarget[]): boolean {
  return !!findOnPath(path, DISABLED);
}

/** Listens in the capture phase, where no child can stop the event. Gives the undo function. */
export function listen(
  target: EventTarget,
  types: readonly string[],
  listener: (event: never) => void,
): () => void {
  // Passive, so that a `wheel` or `touchstart` trigger cannot slow scrolling.
  const options = { capture: true, passive: true };
  for (const type of types) target.addEventListener(type, listener as EventListener, options);
  return () => {
    for (const type of types) target.removeEventListener(type, listener as EventListener, options);
  };
}
