import type { Browser } from '@playwright/test';
import { failingLink } from '../../../support/failing-link';

/** Its functions run in the page. */
export interface Scenario {
  /** Gives the SDK's settings. */
  config?(): object;
  /** Runs before the SDK starts. */
  before?(): unknown;
  /** Runs once the SDK has started. */
  after?(): unknown;
  /** The server's answer to one request: the first, or that with the number `failsAt`. */
  failure?: number;
  failsAt?: number;
  /** Through the adapter, the calls wait for consent until the visit is over. */
  waits?: boolean;
  /** The fields that differ on purpose, in this scenario alone. */
  intended?: string[];
}

const LANDING = '/start?token=secret&utm_source=ad&gclid=click#access_token=secret';

/** Short batches, so that the SDK alone needs no flush; and no remote settings to race with. */
const QUICK: Record<string, object> = {
  mixpanel: { batch_flush_interval_ms: 50 },
  posthog: { request_queue_config: { flush_interval_ms: 250 }, advanced_disable_flags: true },
  amplitude: { flushIntervalMillis: 10 },
};

/** It flushes before each change of page or user, which some SDKs would read too late. */
async function browse(landing: string): Promise<void> {
  tracker.page('start');
  tracker.track('visitor', { email: 'ada@example.com', cart: { total: 5, items: ['a'] } });
  tracker.profile({ set: { theme: 'dark' } });
  await tracker.flush();
  tracker.identify('user-1', { plan: 'pro' });
  tracker.group('company-1', { seats: 5 });
  await tracker.flush();
  document.title = 'Card 4111 1111 1111 1111';
  history.pushState(null, '', '/café?token=secret&gclid=click#/orders/7');
  tracker.page('café');
  tracker.track('member');
  tracker.track('private');
  await tracker.flush();
  document.title = 'Inbox of ada@example.com';
  history.pushState(null, '', landing);
  tracker.reset();
  tracker.track('last');
  tracker.setConsent?.('granted');
  await tracker.flush();
}

interface Visit {
  vendor: string;
  site: string;
  collector: string;
  direct: boolean;
}

/** Makes the visit in a browser context of its own. Gives the function that closes that. */
export async function visit(
  browser: Browser,
  { config, before, after, failure, failsAt, waits }: Scenario,
  { vendor, site, collector, direct }: Visit,
): Promise<() => Promise<void>> {
  const link = failure ? await failingLink(collector, failure, failsAt) : undefined;
  const page = await browser.newPage();
  await page.goto(site + LANDING, { referer: 'http://localhost/mail?to=ada' });
  await page.evaluate(() => (document.title = 'Inbox of ada@example.com'));
  if (before) await page.evaluate(before);
  const setup = {
    direct,
    host: link?.url ?? collector,
    consent: waits ? ('pending' as const) : undefined,
    config: QUICK[vendor],
  };
  await page.evaluate(
    ([given, own]) => kit.begin({ ...given, config: { ...given.config, ...own } }),
    [setup, await page.evaluateHandle<object>(config ?? (() => ({})))] as const,
  );
  if (after) await page.evaluate(after);
  // Amplitude's SDK has no call for a page view to compare with.
  if (vendor === 'amplitude' && !direct) await page.evaluate(() => void (tracker.page = () => {}));
  await page.evaluate(browse, LANDING);
  return async () => {
    await page.close();
    await link?.close();
  };
}
