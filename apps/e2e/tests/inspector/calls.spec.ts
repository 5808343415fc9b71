import { expect } from '@playwright/test';
import { test } from './support';

test('lists a click with its merged data and its verdict', async ({ page, open, rows }) => {
  await open();
  await page.click('#buy');
  await expect(rows).toHaveText([/buy:clicked.*valid.*Handed over ready/]);
  await rows.locator('summary').click();
  await expect(rows.locator('.data > *')).toHaveText(['app', '"shop"', 'sku', '"a-1"']);
});

test('follows a call at each adapter, from consent onwards', async ({ page, open, rows }) => {
  await open({ use: ['ready', 'slow', 'picky', 'broken'], consent: 'pending' });
  await page.click('#buy');
  const fates = rows.filter({ hasText: 'buy:clicked' }).locator('.fate, .note');
  await expect(fates).toHaveText([
    'Waiting for consent broken, ready, slow',
    'Dropped: filtered out picky',
  ]);

  await page.evaluate(() => kit.tracker.setConsent('granted'));
  await expect(fates).toHaveText([
    'Handed over ready',
    'Waiting for the SDK slow',
    'Dropped: filtered out picky',
    'Failed: adapter error broken',
    'The server said 500',
  ]);

  await page.evaluate(() => kit.load());
  await expect(fates.first()).toHaveText('Handed over ready, slow');
});

test('says that a denial dropped a call', async ({ page, open, rows }) => {
  await open({ consent: 'pending' });
  await page.click('#buy');
  await page.evaluate(() => kit.tracker.setConsent('denied'));
  await expect(rows).toHaveText([/Dropped: consent denied ready/]);
});

test('says once why an invalid event was dropped', async ({ page, open, rows }) => {
  await open({ drop: true });
  await page.evaluate(() => kit.tracker.track('buy:clickd'));
  await expect(rows.locator('.badge')).toHaveText('invalid');
  await expect(rows.locator('.note')).toHaveText([/not in the Lexicon.*"buy:clicked"/]);
  await expect(rows.locator('.fate')).toHaveText('Dropped: invalid');
});

test('lists every type of call, newest first, and a malformed one', async ({
  page,
  open,
  rows,
}) => {
  await open();
  await page.evaluate(() => {
    kit.tracker.page();
    kit.tracker.identify('user-1', { plan: 'pro' });
    kit.tracker.group('team-1');
    kit.tracker.profile({ increment: { orders: 1 } });
    kit.tracker.reset();
    kit.tracker.track();
  });
  await expect(rows).toHaveText([
    /Dropped: malformed call.*needs a non-empty event/,
    /^reset/,
    /^profile.*increment: {"orders":1}/,
    /^groupteam-1/,
    /^identifyuser-1.*plan: "pro"/,
    /^page\//,
  ]);
});

test('filters, copies what is listed, and clears', async ({ page, open, panel, rows, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open();
  await page.hover('#help');
  await page.click('#buy');
  const filter = panel.getByRole('searchbox');
  await filter.fill('-BUY');
  await expect(rows).toHaveText([/help:hovered/]);
  await filter.fill('nothing');
  await expect(panel).toContainText('No call matches');
  await filter.fill('a-1 ready');
  await expect(rows).toHaveText([/buy:clicked/]);

  await panel.getByRole('button', { name: 'Copy JSON' }).click();
  await expect(panel.getByRole('status')).toHaveText('Copied 1 call');
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText()))).toMatchObject([
    {
      call: { type: 'track', event: 'buy:clicked', data: { app: 'shop', sku: 'a-1' } },
      verdict: { level: 'valid', messages: [] },
      outcomes: [{ adapter: 'ready', status: 'sent' }],
    },
  ]);

  await panel.getByRole('button', { name: 'Clear' }).click();
  await expect(panel).toContainText('No calls yet');
});

test('copies where there is no clipboard API, as on plain HTTP', async ({ page, open, panel }) => {
  await open();
  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  await page.click('#buy');
  await panel.getByRole('button', { name: 'Copy JSON' }).click();
  await expect(panel.getByRole('status')).toHaveText('Copied 1 call');
  await page.locator('#search').press('ControlOrMeta+v');
  await expect(page.locator('#search')).toHaveValue(/"event": "buy:clicked"/);
});

test('keeps only the newest calls, and says so', async ({ page, open, panel, rows }) => {
  await open({ limit: 3 });
  await page.evaluate(() => {
    for (let n = 1; n <= 5000; n++) kit.tracker.track('buy:clicked', { sku: `s-${n}` });
  });
  await expect(rows).toHaveText([/s-5000/, /s-4999/, /s-4998/]);
  await expect(panel).toContainText('3 calls (4997 older not kept)');
});

test('counts coverage over the whole visit', async ({ page, open, panel, rows }) => {
  await open({ drop: true });
  await page.click('#buy');
  await page.click('#buy');
  await page.evaluate(() => {
    kit.tracker.track('buy:clicked', { sku: 7 });
    kit.tracker.track('constructor');
  });
  await panel.getByRole('button', { name: 'Clear' }).click();
  await panel.getByRole('tab', { name: 'Coverage' }).click();
  await expect(panel).toContainText('1 of 3 events sent');
  await expect(rows).toHaveText([
    /buy:clicked.*1 invalid.*1 not sent.*2 sent.*A visitor buys/,
    /help:hovered.*not yet/,
    /footer:viewed.*not yet/,
    /old:clicked.*deprecated/,
    /constructor.*not in the Lexicon/,
  ]);
  await page.locator('#footer').scrollIntoViewIfNeeded();
  await expect(panel).toContainText('2 of 3 events sent');
});

test('works with no Lexicon, and names the fault in a broken one', async ({
  page,
  open,
  panel,
  rows,
}) => {
  await open({ lexicon: undefined });
  await page.click('#buy');
  await expect(rows).toHaveText([/buy:clicked/]);
  await expect(panel.locator('.badge')).toHaveCount(0);
  await expect(panel.getByRole('tab')).toHaveText(['Calls']);

  await open({ lexicon: { version: 1 } });
  await page.click('#buy');
  await expect(rows).toHaveText([/unchecked.*The Lexicon cannot be used.*events.*Handed over/s]);
});
