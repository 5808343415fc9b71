import { type Internals, internalsOf } from '../tracker/internals';
import type { UserTracker } from '../tracker/types';

/** How long a router gets to finish a redirect that the address bar already shows. */
const REDIRECT_PATIENCE_MS = 250;

export interface PageViews {
  /** A navigation to `url` has been rendered. `send` runs once it proves to be the last. */
  arrive(tracker: UserTracker, url: string, send: () => void): void;
  /** Forgets a page view that has not been sent yet. */
  cancel(): void;
}

/**
 * Turns a router's navigations into one page view each. It waits a task, for the new page to set
 * its title or to redirect, and holds that page's views back until the page view has gone.
 */
export function createPageViews(): PageViews {
  let lastUrl: string | undefined;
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
    arrive(tracker, url, send) {
      if (url === lastUrl) return cancel();
      if (holder !== internalsOf(tracker)) releaseViews();
      holder = internalsOf(tracker);
      holder.heldViews ??= new Set();
      const address = document.URL;
      const finish = (): void => {
        lastUrl = url;
        send();
        releaseViews();
      };
      after(0, () => (document.URL === address ? finish() : after(REDIRECT_PATIENCE_MS, finish)));
    },
    cancel,
  };
}
