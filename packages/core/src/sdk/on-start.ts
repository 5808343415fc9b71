import { pageGlobals } from '../environment';

/** Calls `look` in the task in which an SDK starts: by its `init`, or as its script loads. */
export function onStart(unstarted: object | undefined, look: () => void): void {
  function lookSafely(): void {
    try {
      look();
    } catch {
      // The app's own call must go on. The adapter's timer tries again, and reports a fault.
    }
  }
  (pageGlobals()?.document as EventTarget | undefined)?.addEventListener('load', lookSafely, true);
  const sdk = unstarted as { init?(...values: unknown[]): unknown } | undefined;
  const init = sdk?.init;
  if (!init) return;
  // Unlike an assignment, this does not throw for a frozen object.
  Reflect.set(sdk, 'init', (...values: unknown[]) => {
    const result = init.apply(sdk, values);
    lookSafely();
    return result;
  });
}
