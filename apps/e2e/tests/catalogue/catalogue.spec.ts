import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { CLI } from '../../support/collector';

const HOSTILE = `</script></style><img src=x onerror="document.title='ran'"> & "'`;
const filler = Array.from({ length: 997 }, (_, at) => [
  `feature-${at}:viewed`,
  {
    description: `Feature ${at} is on screen.`,
    owner: 'Platform',
    properties: { cart_id: { type: 'string' } },
  },
]);
const LEXICON = {
  version: 1,
  title: HOSTILE,
  events: {
    ...Object.fromEntries(filler),
    'save-cart:clicked': { description: 'Kept for later.', owner: 'Payments', required: ['list'] },
    'résumé:sent': { tags: ['jobs'], deprecated: true },
    [HOSTILE]: {
      description: HOSTILE,
      owner: HOSTILE,
      tags: [HOSTILE],
      properties: { [HOSTILE]: { enum: [HOSTILE] } },
    },
  },
};
const CALLS = [
  { event: 'save-cart:clicked', data: { list: 'a' } },
  { event: 'save-cart:clicked' },
  ...Array(4).fill({ event: 'feature-5:viewed' }),
];

let url: string;
const names = (page: Page) => page.locator('.event:not([hidden]) .name');

test.beforeAll(() => {
  const cwd = test.info().outputPath();
  const run = (args: string, input?: string) =>
    spawnSync(process.execPath, [CLI, ...args.split(' ')], { cwd, input, encoding: 'utf8' });
  mkdirSync(cwd, { recursive: true });
  writeFileSync(join(cwd, 'lexicon.json'), JSON.stringify(LEXICON));
  const calls = JSON.stringify(CALLS.map((call) => ({ type: 'track', ...call })));
  writeFileSync(join(cwd, 'audit.json'), run('audit --format json', calls).stdout);
  expect(run('docs --out events.html --audit audit.json').stderr).toContain('Wrote 1,000 events');
  url = pathToFileURL(join(cwd, 'events.html')).href;
});

test('searches, filters and orders a thousand events', async ({ page }) => {
  await page.goto(url);
  const search = page.getByRole('searchbox');
  await page.keyboard.press('/');
  await page.keyboard.type('cart');
  await expect(page.getByRole('status')).toHaveText('998 of 1,000 events');
  await expect(names(page).first()).toHaveText('save-cart:clicked');

  await search.fill('Resume');
  await expect(names(page)).toHaveText(['résumé:sent']);
  await search.fill('save_cart_clicked');
  await expect(names(page)).toHaveText(['save-cart:clicked']);
  await page.getByLabel('Owner').selectOption('Platform');
  await expect(page.getByText('No event matches')).toBeVisible();

  await search.clear();
  await page.getByLabel('Order').selectOption('Most sent first');
  await expect(names(page).first()).toHaveText('feature-5:viewed');
  await page.getByLabel('Owner').selectOption('');
  await page.getByLabel('Status').selectOption('Has invalid data');
  await expect(names(page)).toHaveText(['save-cart:clicked']);
  await expect(page.locator('.event:not([hidden]) .measure')).toHaveText(['2', '50%']);
});

test('opens a linked event, keeps its text as text, and loads nothing', async ({ page }) => {
  const noise: string[] = [];
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  page.on('request', (request) => request.isNavigationRequest() || noise.push(request.url()));
  await page.setViewportSize({ width: 360, height: 700 });
  await page.goto(`${url}#event-${encodeURIComponent(HOSTILE)}`);

  const opened = page.locator('.event[open]');
  await expect(opened.locator('.name')).toBeInViewport();
  await expect(opened.locator('.name, .description, .values code')).toHaveText([
    HOSTILE,
    HOSTILE,
    HOSTILE,
  ]);
  await expect(page).toHaveTitle(HOSTILE);
  expect(
    await page.evaluate(() => [document.images.length, document.documentElement.scrollWidth]),
  ).toEqual([0, 360]);
  expect(noise).toEqual([]);
});
