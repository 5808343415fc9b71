import type { ConsentState } from '../contract/call';
import { listenToWindow, pageGlobals } from '../environment';
import type { Tracker } from '../tracker/types';

/** What a consent manager says of one category. Both are falsy until it has loaded. */
export interface Reading {
  isAllowed: unknown;
  isAnswered: unknown;
}

/**
 * Keeps a tracker's consent in step with a manager, which `read` asks now and after each of the
 * window's `events`. Gives the function that stops it. On a server it does nothing.
 */
export function follow<Globals>(
  tracker: Pick<Tracker, 'setConsent'>,
  events: readonly string[],
  read: (globals: Globals, event?: Event) => Reading | undefined,
): () => void {
  let last: ConsentState | undefined;

  function update(event?: Event): void {
    const reading = attemptRead(event);
    if (!reading && last) return;
    // A region that needs no answer is allowed without one. A withdrawal may erase the answer too.
    const isRefused = reading?.isAnswered || (last && last !== 'pending');
    const state = reading?.isAllowed ? 'granted' : isRefused ? 'denied' : 'pending';
    // Only news: this tab's manager may not know of a choice that another tab has shared.
    if (state !== last) tracker.setConsent((last = state));
  }

  function attemptRead(event?: Event): Reading | undefined {
    try {
      return read(pageGlobals() as Globals, event);
    } catch {
      // A manager that is half loaded has no answer yet.
    }
  }

  const stop = listenToWindow(events, update);
  if (stop) update();
  return () => stop?.();
}
