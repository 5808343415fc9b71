import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import type { Setup } from '../../pages/vendors/kit';
import { type CollectedEvent, type Collector, startCollector } from '../../support/collector';
import { serveScript, type Site } from '../../support/site';

export const SDKS = ['mixpanel', 'segment', 'posthog', 'amplitude'] as const;
export type VendorName = (typeof SDKS)[number] | 'ga4';

type Match = Partial<Record<keyof CollectedEvent, unknown>>;

interface App {
  /** Loads a page with the vendor's SDK and a tracker. Storage stays from one page to the next. */
  open(vendor: VendorName, setup?: Setup): Promise<void>;
  /** Waits for a record at the collector. */
  received(match: Match): Promise<CollectedEvent>;
  /** Flushes the tracker, then waits for each named event. */
  delivered<const N extends string[]>(...events: N): Promise<{ [K in keyof N]: CollectedEvent }>;
  /** All that the collector has, once an event tracked now has arrived too. */
  everything(): Promise<CollectedEvent[]>;
  /** Cookies and localStorage, as text. */
  stored(): Promise<string>;
}

interface WorkerFixtures {
  collector: Collector;
  siteOf(vendor: VendorName): Promise<Site>;
}

export const test = base.extend<{ app: App }, WorkerFixtures>({
  collector: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const collector = await startCollector();
      await use(collector);
      await collector.close();
    },
    { scope: 'worker' },
  ],

  siteOf: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern.
    async ({}, use) => {
      const sites: Partial<Record<VendorName, Promise<Site>>> = {};
      const pages = resolve(import.meta.dirname, '../../pages/vendors');
      const link = '<a href="/away">Leave</a>';
      await use((vendor) => (sites[vendor] ??= serveScript(`${pages}/${vendor}.ts`, link)));
      for (const site of Object.values(sites)) await (await site).close();
    },
    { scope: 'worker' },
  ],

  async app({ page, collector, siteOf }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error)));
    page.on('request', (request) => {
      if (/^https?:\/\/(?!127\.0\.0\.1:)/.test(request.url())) faults.push(request.url());
    });
    await collector.clear();

    const app: App = {
      async open(vendor, setup) {
        await page.goto(`${(await siteOf(vendor)).url}/start?from=test`);
        await page.evaluate((given) => kit.begin(given), { host: collector.url, ...setup });
      },
      async received(match) {
        const wanted = expect.objectContaining(match);
        await expect.poll(collector.events, { intervals: [25, 50, 100] }).toContainEqual(wanted);
        return (await collector.events()).find((it) => wanted.asymmetricMatch(it))!;
      },
      async delivered(...events) {
        await page.evaluate(() => tracker.flush());
        return Promise.all(events.map((event) => app.received({ event }))) as never;
      },
      async everything() {
        await page.evaluate(() => tracker.track('last'));
        await app.delivered('last');
        return (await collector.events()).filter(({ event }) => event !== 'last');
      },
      stored: () =>
        page.evaluate(() => {
          // Amplitude's cookies are in base64.
          const cookies = document.cookie.replace(/JTdC[\w+/]+/g, (value) => atob(value));
          return cookies + JSON.stringify(localStorage);
        }),
    };
    await use(app);
    expect(faults, 'errors in the page, and requests to other hosts').toEqual([]);
  },
});

export { expect };
