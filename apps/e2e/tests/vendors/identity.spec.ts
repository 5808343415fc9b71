import type { Page } from '@playwright/test';
import type { CollectedEvent } from '../../support/collector';
import { expect, SDKS, test } from './app';
import { withSnippet } from './snippets';

const EVENTS = ['visitor', 'first', 'between', 'second'] as const;

/** Two people share a browser, all within one task. */
const takeTurns = (page: Page) =>
  page.evaluate(() => {
    tracker.track('visitor');
    tracker.identify('user-1');
    tracker.track('first');
    tracker.reset();
    tracker.track('between');
    tracker.identify('user-2');
    tracker.track('second');
  });

function expectTurns(events: readonly CollectedEvent[]) {
  expect(events.map((it) => it.userId)).toEqual([undefined, 'user-1', undefined, 'user-2']);
  const [visitor, first, between, second] = events.map((it) => it.anonymousId);
  expect(first).toBe(visitor);
  expect(between).not.toBe(visitor);
  // An identified PostHog event names only the device, which outlives a reset.
  if (events[0]?.vendor !== 'posthog') expect(second).toBe(between);
}

for (const vendor of SDKS) {
  test.describe(vendor, () => {
    test('gives each event to the user of its moment', async ({ app, page }) => {
      await app.open(vendor);
      await takeTurns(page);
      expectTurns(await app.delivered(...EVENTS));
      expect(await page.evaluate(() => losses)).toEqual([]);
    });

    test('does so for calls made before the SDK is initialised', async ({ app, page }) => {
      await app.open(vendor, { source: 'uninitialised' });
      await takeTurns(page);
      await page.evaluate(() => kit.init());
      expectTurns(await app.delivered(...EVENTS));
    });

    test('does so for a snippet that comes late, and loads later still', async ({ app, page }) => {
      await app.open(vendor, { source: 'window' });
      await takeTurns(page);
      await withSnippet(page, vendor, {
        meanwhile: () => page.evaluate(() => tracker.track('stub')),
        async after() {
          expectTurns(await app.delivered(...EVENTS));
          expect((await app.received({ event: 'stub' })).userId).toBe('user-2');
        },
      });
    });

    test('keeps apart two users who sign in without a reset', async ({ app, page }) => {
      await app.open(vendor);
      await page.evaluate(() => {
        tracker.identify('user-1');
        tracker.group('company-1');
        tracker.track('first');
        tracker.identify('user-2');
        tracker.track('second');
      });
      const [first, second] = await app.delivered('first', 'second');
      expect([first.userId, second.userId]).toEqual(['user-1', 'user-2']);
      expect(JSON.stringify(second.raw)).not.toMatch(/user-1|company-1/);
      // PostHog keeps the device's id, and merges nothing by it.
      if (vendor !== 'posthog') expect(second.anonymousId).not.toBe(first.anonymousId);
    });

    if (vendor === 'amplitude') return;

    test('links an alias to the user, who stays the user', async ({ app, page }) => {
      await app.open(vendor);
      await page.evaluate(() => {
        tracker.identify('user-1');
        tracker.alias('legacy-7');
      });
      await page.evaluate(() => tracker.flush());
      const alias = await app.received({ type: 'alias' });
      expect(JSON.stringify(alias.raw)).toMatch(/"(alias|previousId)":"legacy-7"/);
      expect(alias.userId).toBe('user-1');
      await page.evaluate(() => tracker.track('later'));
      expect((await app.delivered('later'))[0].userId).toBe('user-1');
    });
  });
}
