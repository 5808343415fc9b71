import { expect, type Page } from '@playwright/test';
import type { TestPage } from '../../pages/http/page';
import { test, VENDORS } from './support';

declare const tracker: TestPage['tracker'];
declare const errors: TestPage['errors'];

const track = (page: Page, ...names: string[]) =>
  page.evaluate((names) => names.forEach((name) => tracker.track(name)), names);
const flush = (page: Page) => page.evaluate(() => tracker.flush());
const storedCalls = (page: Page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes(':outbox:')).length);

/** Headless Chromium never hides a tab by itself. */
const hide = (page: Page) =>
  page.evaluate(() => {
    Object.defineProperty(document, 'visibilityState', { value: 'hidden' });
    document.dispatchEvent(new Event('visibilitychange'));
  });

for (const vendor of VENDORS) {
  test.describe(vendor, () => {
    test('keeps unsent calls across a reload, and needs no preflight', async ({
      page,
      open,
      gateway,
      arrived,
    }) => {
      gateway.fault = () => 503;
      await open(page, { vendor, host: gateway.url });
      await track(page, 'a', 'b');
      await page.reload();
      await expect.poll(() => gateway.requests.length).toBeGreaterThan(0);
      await track(page, 'c');
      gateway.fault = () => undefined;
      await flush(page);
      expect(await arrived()).toEqual(['a', 'b', 'c']);
      expect(await storedCalls(page)).toBe(0);
      expect(gateway.requests.map(({ method }) => method)).not.toContain('OPTIONS');
    });

    test("loses nothing of two tabs' calls when both close", async ({
      context,
      open,
      gateway,
      arrived,
    }) => {
      gateway.fault = () => 'drop';
      const setup = { vendor, host: gateway.url, retryDelay: 1 };
      const tabs = [await context.newPage(), await context.newPage()];
      const names = tabs.map((_, tab) =>
        Array.from({ length: 40 }, (_, index) => `${tab}-${index}`),
      );
      for (const tab of tabs) await open(tab, setup);
      await Promise.all(tabs.map((tab, index) => track(tab, ...names[index]!)));
      const next = await context.newPage();
      for (const tab of tabs) await tab.close();
      gateway.fault = () => undefined;
      await open(next, setup);
      await flush(next);
      await expect.poll(async () => (await arrived()).sort()).toEqual(names.flat().sort());
    });

    test('does not repeat what another open tab has sent', async ({
      context,
      page,
      open,
      gateway,
      collector,
    }) => {
      const other = await context.newPage();
      await open(page, { vendor, host: gateway.url });
      await track(page, 'a');
      await open(other, { vendor, host: gateway.url });
      await flush(page);
      await expect.poll(() => storedCalls(other)).toBe(0);
      await track(other, 'b');
      await flush(other);
      expect((await collector.events()).map(({ event }) => event)).toEqual(['a', 'b']);
    });

    test('waits while offline, and sends on reconnecting', async ({
      context,
      page,
      open,
      gateway,
      arrived,
    }) => {
      await open(page, { vendor, host: gateway.url, retryDelay: 60_000, batchSize: 2 });
      await context.setOffline(true);
      await track(page, 'a', 'b', 'c');
      await flush(page);
      expect(await storedCalls(page)).toBe(3);
      await context.setOffline(false);
      await expect.poll(async () => (await arrived()).slice(0, 2)).toEqual(['a', 'b']);
      await flush(page);
      expect(await arrived()).toEqual(['a', 'b', 'c']);
      expect(await page.evaluate(() => errors)).toEqual([]);
    });

    for (const [state, spoil] of Object.entries({
      blocked: () => {
        const get = () => {
          throw new DOMException('Denied', 'SecurityError');
        };
        Object.defineProperty(window, 'localStorage', { get });
        Object.defineProperty(document, 'cookie', { get, set: get });
      },
      full: () => {
        for (let size = 2 ** 22; size >= 1; size /= 2) {
          try {
            localStorage.setItem(`app-${size}`, 'x'.repeat(size));
          } catch {
            // The next piece is smaller.
          }
        }
      },
    })) {
      test(`delivers and retries when storage is ${state}`, async ({
        page,
        open,
        gateway,
        collector,
      }) => {
        gateway.fault = () => (gateway.requests.length === 1 ? 503 : undefined);
        await page.addInitScript(spoil);
        await open(page, { vendor, host: gateway.url, retryDelay: 1 });
        await track(page, 'a', 'b');
        expect(await storedCalls(page).catch(() => 'blocked')).toBe(state === 'full' ? 0 : state);
        await flush(page);
        await expect.poll(collector.events).toMatchObject([{ event: 'a' }, { event: 'b' }]);
        expect(new Set((await collector.events()).map((event) => event.anonymousId)).size).toBe(1);
        expect(await page.evaluate(() => errors)).toEqual([]);
      });
    }

    test('stores nothing before consent, and erases it all on withdrawal', async ({
      page,
      open,
      gateway,
      arrived,
    }) => {
      await open(page, { vendor, host: gateway.url, consent: 'pending' });
      await track(page, 'a');
      expect(await page.evaluate(() => localStorage.length)).toBe(0);
      await page.evaluate(() => tracker.setConsent('granted'));
      expect(await storedCalls(page)).toBe(1);

      await page.evaluate(() => tracker.setConsent('denied'));
      await track(page, 'b');
      await flush(page);
      expect(await page.evaluate(() => [localStorage.length, document.cookie])).toEqual([0, '']);
      expect(await page.evaluate(() => errors)).toEqual(['a: Error: Consent was withdrawn']);

      await page.evaluate(() => tracker.setConsent('granted'));
      await track(page, 'c');
      await flush(page);
      expect(await arrived()).toEqual(['c']);
      expect(gateway.requests).toHaveLength(1);
    });

    test('sends a hidden page’s calls at once, beyond the beacon allowance too', async ({
      page,
      open,
      gateway,
      collector,
    }) => {
      await open(page, { vendor, host: gateway.url, flushInterval: 500 });
      await page.evaluate(() => {
        for (let count = 0; count < 20; count++)
          tracker.track('large', { text: '名'.repeat(3000) });
      });
      await hide(page);
      await expect.poll(() => storedCalls(page)).toBe(0);
      expect(await collector.events()).toHaveLength(20);
    });
  });
}

test('a hidden page sends without waiting, but not against Retry-After', async ({
  page,
  open,
  gateway,
  arrived,
}) => {
  await open(page, { vendor: 'http', host: gateway.url, retryDelay: 1 });
  await track(page, 'a');
  await hide(page);
  await expect.poll(() => storedCalls(page)).toBe(0);
  expect(await arrived()).toEqual(['a']);

  gateway.fault = () => (gateway.requests.length === 2 ? 429 : undefined);
  gateway.retryAfter = '1';
  const refused = page.waitForEvent(
    'requestfinished',
    async (request) => (await request.response())?.status() === 429,
  );
  await track(page, 'b');
  await refused;
  await page.evaluate(() => dispatchEvent(new Event('pagehide')));
  await expect.poll(arrived).toEqual(['a', 'b']);
  expect(gateway.requests[2]!.at - gateway.requests[1]!.at).toBeGreaterThanOrEqual(1000);
});

test('an increment is not counted twice because its page was left', async ({
  page,
  open,
  gateway,
  collector,
  arrived,
}) => {
  await open(page, { vendor: 'mixpanel', host: gateway.url });
  await page.evaluate(() => {
    tracker.identify('user-1');
    tracker.profile({ increment: { visits: 1 } });
    tracker.track('a');
  });
  await page.reload();
  await expect.poll(arrived).toContain('a');
  await flush(page);
  expect((await collector.events()).filter(({ raw }) => raw.$add)).toHaveLength(1);
});
