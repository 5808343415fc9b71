import type { Page } from '@playwright/test';
import { expect, SDKS, test } from './app';

const navigate = (page: Page) =>
  page.evaluate(() => {
    tracker.page('Start');
    history.pushState(null, '', '/pricing');
    tracker.page('Pricing', { plan: 'pro' });
  });

for (const vendor of SDKS) {
  test(`${vendor} sends page views as its own kind, each with its page`, async ({ app, page }) => {
    await app.open(vendor, { source: 'loader', consent: 'pending' });
    await navigate(page);
    await page.evaluate(() => (tracker.setConsent('granted'), tracker.flush()));
    const start = await app.received({ type: 'page', data: {} });
    const pricing = await app.received({ type: 'page', data: { plan: 'pro' } });
    const path = /"(?:current_url_path|path|\$pathname|[^"]+Page Path)":"([^"]+)"/;
    expect([start, pricing].map((it) => path.exec(JSON.stringify(it.raw))?.[1])).toEqual([
      '/start',
      '/pricing',
    ]);
    expect(JSON.stringify(pricing.raw)).toContain('"name":"Pricing"');
  });
}

const COUNTING = [
  ['mixpanel', { track_pageview: true }],
  ['mixpanel', { track_pageview: 'full-url' }],
  ['mixpanel', { autocapture: true }],
  ['posthog', { capture_pageview: true }],
  ['posthog', { capture_pageview: 'history_change' }],
] as const;

for (const [vendor, config] of COUNTING) {
  test(`${vendor} counts each page once with ${JSON.stringify(config)}`, async ({ app, page }) => {
    await app.open(vendor, { config });
    await page.evaluate(() => tracker.flush());
    await app.received({ type: 'page' });
    await navigate(page);
    const views = async () => (await app.everything()).filter((it) => it.type === 'page').length;
    await expect.poll(views).toBe(2);
  });
}
