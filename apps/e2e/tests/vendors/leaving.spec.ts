import type { Page } from '@playwright/test';
import { slowLink } from '../../support/slow-link';
import { expect, SDKS, test } from './app';
import { withSnippet } from './snippets';

/**
 * Segment takes up a call only on a timer, which a next page that comes at once can beat. So for
 * Segment that page is slow too, though faster than the vendor's server.
 */
async function clickAway(page: Page, vendor: string) {
  const site = await slowLink(page.url(), vendor === 'segment' ? 300 : 0);
  await page.locator('a').evaluate((link: HTMLAnchorElement, url) => {
    link.href = `${url}/away`;
    link.addEventListener('click', () => tracker.track('link:clicked'));
  }, site.url);
  await page.click('a');
  await page.waitForURL('**/away');
  await site.close();
}

const CONFIG: Record<string, object> = {
  // The adapter adds `keepalive`.
  segment: { deliveryStrategy: { config: {} } },
};

for (const vendor of SDKS) {
  test(`${vendor} delivers the click on a link that leaves, over a slow connection`, async ({
    app,
    page,
    collector,
  }) => {
    const link = await slowLink(collector.url, 1000);
    await app.open(vendor, { host: link.url, config: CONFIG[vendor] });
    await clickAway(page, vendor);
    expect((await app.received({ event: 'link:clicked' })).vendor).toBe(vendor);
    await link.close();
  });
}

test('segment’s snippet delivers it too, with no setting', async ({ app, page, collector }) => {
  const link = await slowLink(collector.url, 1000);
  await app.open('segment', { source: 'window', consent: 'pending', host: link.url });
  await withSnippet(page, 'segment', {
    meanwhile: () => page.evaluate(() => tracker.setConsent('granted')),
    async after() {
      await page.waitForFunction('analytics.queue?.plugins.some((it) => it.name === "trackcue")');
      await clickAway(page, 'segment');
    },
  });
  expect((await app.received({ event: 'link:clicked' })).vendor).toBe('segment');
  await link.close();
});

test('segment without keepalive delivers it from the next page', async ({
  app,
  page,
  collector,
}) => {
  const link = await slowLink(collector.url, 60_000);
  await app.open('segment', { host: link.url });
  await clickAway(page, 'segment');
  await link.close();
  await app.open('segment');
  expect((await app.received({ event: 'link:clicked' })).vendor).toBe('segment');
});

test('the slow connection loses a plain request, as a real network does', async ({
  app,
  page,
  collector,
}) => {
  const link = await slowLink(collector.url, 2000);
  await app.open('ga4');
  await page.evaluate((url) => {
    const body = (event: string) =>
      new URLSearchParams({ data: JSON.stringify({ event, properties: { token: 't' } }) });
    document.querySelector('a')!.addEventListener('click', () => {
      fetch(url, { method: 'POST', body: body('plain') }).catch(() => {});
      navigator.sendBeacon(url, body('beacon'));
    });
  }, `${link.url}/track`);
  await page.click('a');
  await app.received({ event: 'beacon' });
  expect((await collector.events()).map((it) => it.event)).toEqual(['beacon']);
  await link.close();
});
