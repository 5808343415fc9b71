import { internalsOf } from '../tracker/internals';
import type { UserTracker } from '../tracker/types';

/** How long a router gets to finish a redirect that the address bar already shows. */
const REDIRECT_PATIENCE_MS = 250;

export interface PageViews {
  /** A navigation to `url` has been rendered. `send` runs once it proves to be the last. */
  arrive(url: string, send: () => void): void;
  /** Forgets a page view that has not been sent yet. */
  cancel(): void;
}

/**
 * Turns a router's navigations into one page view each. It waits a task, for the new page to set
 * its title or to redirect, and holds that page's views back until the page view has gone.
 */
export function createPageViews(tracker: UserTracker): PageViews {
  const internals = internalsOf(tracker);
  let lastUrl: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function after(ms: number, step?: () => void): void {
    clearTimeout(timer);
    timer = internals.runner.run(() =>
      setTimeout(() => {
        const scheduled = timer;
        step?.();
        if (timer !== scheduled) return;
        const held = internals.heldViews;
        internals.heldViews = undefined;
        held?.forEach((resume) => resume());
      }, ms),
    );
  }

  return {
    arrive(url, send) {
      if (url === lastUrl) return;
      const address = document.URL;
      const finish = (): void => {
        lastUrl = url;
        send();
      };
      internals.heldViews ??= new Set();
      after(0, () => (document.URL === address ? finish() : after(REDIRECT_PATIENCE_MS, finish)));
    },
    cancel() {
      // Held views go in the next task, unless another navigation has arrived by then.
      if (internals.heldViews) after(0);
    },
  };
}
