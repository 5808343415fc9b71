import { expect, test } from './app';

declare const dataLayer: object[];

const DEFINE_GTAG = 'window.dataLayer ??= []; function gtag() { dataLayer.push(arguments); }';

test('waits through a consent banner for the config of a late snippet', async ({ app, page }) => {
  await app.open('ga4', { source: 'window', consent: 'pending' });
  await page.addScriptTag({
    content: `${DEFINE_GTAG} gtag('consent', 'default', { analytics_storage: 'denied' });`,
  });
  await page.evaluate(() => {
    tracker.identify('user-1');
    tracker.track('signup:clicked', { source: 'hero' });
    tracker.reset();
    history.pushState(null, '', '/moved');
    tracker.setConsent('granted');
  });
  await page.addScriptTag({ content: `gtag('config', 'G-TEST');` });

  await expect
    .poll(() => page.evaluate(() => dataLayer.map((entry) => Array.from(entry as IArguments))))
    .toEqual([
      ['consent', 'default', { analytics_storage: 'denied' }],
      ['config', 'G-TEST'],
      ['consent', 'update', { analytics_storage: 'granted' }],
      ['set', { user_id: 'user-1' }],
      [
        'event',
        'signup_clicked',
        { source: 'hero', page_location: expect.stringContaining('/start') },
      ],
      ['set', { user_id: null }],
    ]);
});

test('is not misled by an element named like the snippet’s global', async ({ app, page }) => {
  await app.open('ga4', { source: 'window', consent: 'pending' });
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('script'), { id: 'gtag' }));
    tracker.track('signup:clicked');
    tracker.setConsent('granted');
  });
  await page.addScriptTag({ content: DEFINE_GTAG });
  await expect
    .poll(() => page.evaluate(() => JSON.stringify(dataLayer)))
    .toContain('signup_clicked');
  expect(await page.evaluate(() => losses)).toEqual([]);
});
