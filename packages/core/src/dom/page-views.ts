import { type Internals, internalsOf } from '../tracker/internals';
import type { UserTracker } from '../tracker/types';

/** How long a router gets to finish a redirect that the address bar already shows. */
const REDIRECT_PATIENCE_MS = 1000;

interface PageViews {
  /** The page at `url` is in the DOM. Its views wait from now on. */
  arrive(tracker: UserTracker, url: string): void;
  /** The page's own start-up code has run. `send` follows, unless that code redirected. */
  settle(send: () => void): void;
  /** Forgets a page view that has not been sent yet. */
  cancel(): void;
}

/**
 * Turns a router's navigations into one page view each. It waits a task, for the new page to set
 * its title or to redirect, and holds that page's views back until the page view has gone.
 */
export function createPageViews(): PageViews {
  /** The router's URL, and the address bar's when the router got there. */
  let current: { url: string; address: string } | undefined;
  let sentUrl: string | undefined;
  /** Where a redirect was heading when patience ran out; its arrival has been counted. */
  let sentAhead: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let holder: Internals | undefined;

  function after(ms: number, step: () => void): void {
    clearTimeout(timer);
    timer = holder?.runner.run(() => setTimeout(step, ms));
  }

  function releaseViews(): void {
    const held = holder?.heldViews;
    if (holder) holder = holder.heldViews = undefined;
    held?.forEach((resume) => resume());
  }

  // Held views go in the next task, unless another navigation has arrived by then.
  const cancel = (): void => after(0, releaseViews);

  return {
    arrive(tracker, url) {
      if (url !== current?.url) {
        current = { url, address: document.URL };
        if (sentAhead === current.address) sentUrl = url;
        sentAhead = undefined;
      }
      if (url === sentUrl) return;
      clearTimeout(timer);
      if (holder !== internalsOf(tracker)) releaseViews();
      holder = internalsOf(tracker);
      holder.heldViews ??= new Set();
    },
    settle(send) {
      if (!current || current.url === sentUrl) return cancel();
      const { url, address } = current;
      const finish = (): void => {
        sentUrl = url;
        if (document.URL !== address) sentAhead = document.URL;
        send();
        releaseViews();
      };
      // The address may also have changed behind the router's back, so a page view is still owed.
      after(0, () => (document.URL === address ? finish() : after(REDIRECT_PATIENCE_MS, finish)));
    },
    cancel,
  };
}
