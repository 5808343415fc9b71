import type { Page } from '@playwright/test';
import { expect, SDKS, test } from './app';
import { withSnippet } from './snippets';

const withdraw = (page: Page) =>
  page.evaluate(async () => {
    tracker.identify('user-1', { plan: 'pro' });
    tracker.track('before');
    await tracker.flush();
    tracker.setConsent('denied');
    tracker.track('refused');
  });

/** The vendor's own calls, which an app or its autocapture may make beside the tracker's. */
const DIRECT = { mixpanel: 'track', posthog: 'capture', amplitude: 'track' };

for (const vendor of SDKS) {
  test.describe(vendor, () => {
    test('loads and stores nothing until consent, then sends each call as it was', async ({
      app,
      page,
      collector,
    }) => {
      const config = vendor === 'amplitude' ? { autocapture: { pageViews: false } } : {};
      await app.open(vendor, { source: 'loader', consent: 'pending', config });
      const call = await page.evaluate(async () => {
        const outcome = new Promise<{ call: { id: string; timestamp: number } }>((done) =>
          tracker.subscribe(done),
        );
        tracker.track('signup:clicked', { source: 'hero' });
        history.pushState(null, '', '/moved');
        await tracker.flush();
        return (await outcome).call;
      });
      expect(await app.stored()).toBe('{}');
      expect(await collector.events()).toEqual([]);

      await page.evaluate(() => tracker.setConsent('granted'));
      const [event] = await app.delivered('signup:clicked');
      expect(event).toMatchObject({ id: call.id, timestamp: call.timestamp });
      expect(event.data).toEqual({ source: 'hero' });
      expect(JSON.stringify(event.raw)).toMatch(
        /"(\$current_url|url|[^"]+Page Location)":"[^"]+\/start\?from=test"/,
      );
    });

    test('stops and forgets on withdrawal, and knows the user again on a new grant', async ({
      app,
      page,
    }) => {
      await app.open(vendor);
      await withdraw(page);
      await expect.poll(app.stored).not.toContain('user-1');
      if (vendor !== 'segment') {
        await page.evaluate((method) => void kit.sdk[method]('direct'), DIRECT[vendor]);
      }
      await page.evaluate(() => {
        tracker.setConsent('granted');
        tracker.track('after');
      });
      const events = (await app.everything()).filter((it) => it.type === 'track');
      expect(events.map((it) => [it.event, it.userId]).sort()).toEqual([
        ['after', 'user-1'],
        ['before', 'user-1'],
      ]);
      expect(await app.stored()).not.toContain('trackcue');
    });

    for (const consent of ['granted', 'denied'] as const) {
      test(`tracks again after a withdrawal and a reload that starts ${consent}`, async ({
        app,
        page,
      }) => {
        await app.open(vendor);
        await withdraw(page);
        await app.open(vendor, { source: 'loader', consent });
        await page.evaluate(() => {
          tracker.setConsent('granted');
          tracker.track('after');
        });
        expect((await app.delivered('after'))[0].userId).toBeUndefined();
      });
    }
  });
}

test('segment is reset by a tracker that starts denied, if the app has loaded it', async ({
  app,
  page,
}) => {
  await app.open('segment');
  await page.evaluate(() => (tracker.identify('user-1'), tracker.flush()));
  expect(await app.stored()).toContain('user-1');
  await app.open('segment', { consent: 'denied' });
  expect(await app.stored()).not.toContain('user-1');
});

const OPT_OUT = {
  mixpanel: () => kit.sdk.opt_out_tracking(),
  posthog: () => kit.sdk.opt_out_capturing(),
  amplitude: () => kit.sdk.setOptOut(true),
};

for (const [vendor, optOut] of Object.entries(OPT_OUT)) {
  test(`${vendor} keeps an opt-out that the app made itself, and reports the loss`, async ({
    app,
    page,
  }) => {
    await app.open(vendor as keyof typeof OPT_OUT);
    await page.evaluate(optOut);
    await app.open(vendor as keyof typeof OPT_OUT);
    await page.evaluate(() => {
      tracker.reset();
      tracker.track('refused');
    });
    await expect
      .poll(() => page.evaluate(() => losses))
      .toEqual([expect.stringMatching(/opt.*out/i)]);
  });
}

const COUNTS_PAGES = {
  mixpanel: { track_pageview: true, batch_flush_interval_ms: 50 },
  posthog: { capture_pageview: true, opt_out_persistence_by_default: true },
  amplitude: { autocapture: true, flushIntervalMillis: 10 },
};

for (const [vendor, config] of Object.entries(COUNTS_PAGES) as [keyof typeof DIRECT, object][]) {
  for (const source of ['uninitialised', 'window'] as const) {
    const sdk = source === 'window' ? 'a snippet that comes' : 'a package that is initialised';
    test(`${vendor}: a tracker that starts denied stops ${sdk} later`, async ({ app, page }) => {
      await app.open(vendor, { source, consent: 'denied', config });
      const isQuiet = async () => {
        const method = DIRECT[vendor];
        await page.evaluate(`(window.${vendor} ?? kit.sdk).${method}('refused')?.promise`);
        // Amplitude keeps its opt-out in its cookie.
        if (vendor !== 'amplitude') expect(await page.evaluate(() => document.cookie)).toBe('');
        const grantedAt = await page.evaluate(async () => {
          await new Promise((done) => setTimeout(done, 5));
          const now = Date.now();
          tracker.setConsent('granted');
          return now;
        });
        const early = (await app.everything()).filter((it) => it.timestamp! < grantedAt);
        expect(early.map((it) => it.event)).toEqual([]);
      };
      if (source === 'uninitialised') return page.evaluate(() => kit.init()).then(isQuiet);
      await withSnippet(page, vendor, {
        // With no remote config to wait for, Amplitude has counted the page by its script's `load` event.
        meanwhile: () => page.waitForFunction('window.amplitude?._q.length !== 1'),
        after: isQuiet,
      });
    });
  }
}
