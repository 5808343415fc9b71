import { internalsOf } from '../../tracker/internals';
import type { UserTracker } from '../../tracker/types';
import { listen } from '../controls';
import { holdViews } from './hold';
import { currentDocument } from './page-shown';

/** How long a router gets to finish a redirect that the address bar already shows. */
const REDIRECT_PATIENCE_MS = 1000;

interface PageViews {
  /** The page at `url` is in the DOM. Its views wait from now on. */
  arrive(tracker: UserTracker, url: string): void;
  /** The page's own start-up code has run. `send` follows, unless that code redirected. */
  settle(send: () => void): void;
  /** Forgets a page view that has not been sent yet, and sends none until the next arrival. */
  cancel(): void;
}

interface Visit {
  tracker: UserTracker;
  /** The router's URL. */
  url: string;
  /** The address bar's, when the router got there. */
  address?: string;
  send?: () => void;
}

const currentAddress = (): string | undefined => currentDocument()?.URL;

/**
 * Turns a router's navigations into one page view each. It waits a task, for the new page to set
 * its title or to redirect, and holds that page's views back until the page view has gone.
 */
export function createPageViews(): PageViews {
  let visit: Visit | undefined;
  let sentUrl: string | undefined;
  /** Where a redirect was heading when patience ran out; its arrival has been counted. */
  let sentAhead: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let releaseViews: (() => void) | undefined;
  let stopListening: (() => void) | undefined;

  function after(ms: number, step: () => void): void {
    clearTimeout(timer);
    timer = visit && internalsOf(visit.tracker).runner.run(() => setTimeout(step, ms));
  }

  /** Held views go in the next task, unless another navigation has arrived by then. */
  const releaseSoon = (): void => after(0, () => releaseViews?.());

  function arrive(tracker: UserTracker, url: string): void {
    if (url !== visit?.url) {
      visit = { tracker, url, address: currentAddress() };
      if (sentAhead && sentAhead === visit.address) sentUrl = url;
      sentAhead = undefined;
    }
    visit.tracker = tracker;
    if (currentDocument()) {
      stopListening ??= internalsOf(tracker).runner.run(() =>
        listen(window, ['pageshow', 'prerenderingchange'], onOpened),
      );
    }
    if (url === sentUrl) return;
    clearTimeout(timer);
    const releaseEarlier = releaseViews;
    releaseViews = holdViews(tracker);
    releaseEarlier?.();
    // A page that had settled, and is shown again, does not run its start-up code a second time.
    if (visit.send) settle(visit.send);
  }

  function settle(send: () => void): void {
    if (!visit) return;
    visit.send = send;
    const { url, address } = visit;
    if (url === sentUrl) return releaseSoon();
    if (currentDocument()?.prerendering) return;
    const finish = (): void => {
      sentUrl = url;
      if (currentAddress() !== address) sentAhead = currentAddress();
      send();
      releaseViews?.();
    };
    // The address may also have changed behind the router's back, so a page view is still owed.
    after(0, () => (currentAddress() === address ? finish() : after(REDIRECT_PATIENCE_MS, finish)));
  }

  /** The visitor has opened a prerendered page, or come back to one in the back/forward cache. */
  function onOpened({ type, persisted }: PageTransitionEvent): void {
    if (!visit || (type === 'pageshow' && !persisted)) return;
    sentUrl = undefined;
    visit.address = currentAddress();
    arrive(visit.tracker, visit.url);
  }

  return {
    arrive,
    settle,
    cancel() {
      stopListening = void stopListening?.();
      releaseSoon();
    },
  };
}
