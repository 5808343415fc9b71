// A page with vanilla-cookieconsent's real banner. The setup is in the address.
import { createTracker, sessions, type Tracker } from '@trackcue/core';
import { followCookieConsent, shareConsent } from '@trackcue/core/consent';
import * as CookieConsent from 'vanilla-cookieconsent';
import { adapterFor } from '../http/adapter';

export interface ConsentPage {
  tracker: Tracker;
  manager: typeof CookieConsent;
  /** Resolves once the manager has started, and the tracker follows it. */
  ready: Promise<unknown>;
  stopSharing(): void;
}

export interface ConsentSetup {
  host: string;
  /** Follows only once the manager has started. */
  late?: boolean;
  mode?: 'opt-in' | 'opt-out';
  revision?: number;
}

const setup: ConsentSetup = JSON.parse(new URLSearchParams(location.search).get('setup')!);
const { host, late, mode, revision } = setup;
const tracker = createTracker({
  adapters: [adapterFor({ vendor: 'http', host })],
  plugins: [sessions()],
  consent: 'pending',
});
const stopSharing = shareConsent(tracker);
tracker.track('loaded');

async function start() {
  if (!late) followCookieConsent(tracker, mode ? { manager: CookieConsent } : {});
  await new Promise((done) => setTimeout(done));
  await CookieConsent.run({
    mode,
    revision,
    hideFromBots: false,
    categories: { necessary: { readOnly: true }, analytics: { enabled: !!mode } },
    language: {
      default: 'en',
      translations: {
        en: {
          consentModal: { acceptAllBtn: 'Accept', acceptNecessaryBtn: 'Refuse' },
          preferencesModal: { sections: [] },
        },
      },
    },
  });
  if (late) followCookieConsent(tracker, { manager: CookieConsent });
}

const ready = start();
Object.assign(window, {
  tracker,
  manager: CookieConsent,
  ready,
  stopSharing,
} satisfies ConsentPage);
