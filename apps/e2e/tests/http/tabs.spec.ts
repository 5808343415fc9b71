import { expect } from '@playwright/test';
import type { TestPage } from '../../pages/http/page';
import { test, VENDORS } from './support';

declare const tracker: TestPage['tracker'];

for (const vendor of VENDORS) {
  test(`${vendor}: what a denial erased in one tab, another does not send`, async ({
    context,
    page,
    open,
    gateway,
    arrived,
  }) => {
    const other = await context.newPage();
    for (const tab of [page, other]) await open(tab, { vendor, host: gateway.url });
    await other.evaluate(() => {
      tracker.track('erased');
      addEventListener('storage', () => (document.title = `${localStorage.length} left`));
    });
    await page.waitForFunction(() => Object.keys(localStorage).join().includes(':outbox:'));
    await page.evaluate(() => tracker.setConsent('denied'));
    await expect(other).toHaveTitle('0 left');
    await other.evaluate(() => (tracker.track('later'), tracker.flush()));
    expect(await arrived()).toEqual(['later']);
  });
}

test('three tabs that come online send an increment once', async ({
  context,
  open,
  gateway,
  collector,
}) => {
  const tabs = [await context.newPage(), await context.newPage(), await context.newPage()];
  gateway.fault = () => 'drop';
  for (const tab of tabs) {
    await open(tab, { vendor: 'mixpanel', host: gateway.url, retryDelay: 60_000 });
    await tab.evaluate(() => {
      tracker.forUser('user-1').profile({ increment: { credits: 1 } });
      return tracker.flush();
    });
  }
  await context.setOffline(true);
  gateway.fault = () => undefined;
  await context.setOffline(false);
  await Promise.all(tabs.map((tab) => tab.evaluate(() => tracker.flush())));
  expect((await collector.events()).filter(({ raw }) => raw.$add)).toHaveLength(3);
});

test('a page opened with a password posts to a relative url, and never sends it', async ({
  page,
  httpSite,
}) => {
  const setup = encodeURIComponent(JSON.stringify({ vendor: 'http', host: '' }));
  await page.goto(`${httpSite.url.replace('//', '//staging:made-up@')}/?setup=${setup}`);
  const posted = page.waitForRequest(`${httpSite.url}/trackcue`);
  await page.evaluate(() => (tracker.track('a'), tracker.flush()));
  expect((await posted).postData()).toContain(`"url":"${httpSite.url}/?`);
});
