import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { captureTracking } from '@trackcue/core/testing';
import { serveShop } from '../../../shop/serve.mjs';
import { startCollector } from '../../support/collector';

const LEXICON = resolve(import.meta.dirname, '../../../shop/lexicon.json');
const VENDORS = ['mixpanel', 'segment', 'ga4'];
const INVALID = 'add-to-cart:clicked price=-5 sku=voucher';

const button = (page, name) => page.getByRole('button', { name }).first();
const link = (page, name) => page.getByRole('link', { name }).first();
const newestCall = (page) => page.getByRole('tabpanel').getByRole('listitem').first();
const viewed = (list, skus) =>
  skus.split(' ').map((sku) => `product:viewed list=${list} sku=${sku}`);
const scrollTo = (locator) => locator.evaluate((it) => it.scrollIntoView({ block: 'start' }));

async function arriveAndAllow(page) {
  await page.goto('/');
  await expect(newestCall(page)).toContainText(/product:viewed.*Waiting for consent/);
  await button(page, 'Allow').click();
}

/** What a visitor does, each with the events that must follow. */
const VISIT = [
  [arriveAndAllow, 'page:viewed', ...viewed('picks', 'notebook lamp pencils')],
  [(page) => page.getByText('Free shipping').hover(), 'shipping:hovered'],
  [
    (page) => button(page, 'Add to cart').click(),
    'add-to-cart:clicked list=picks price=18 sku=notebook',
  ],
  [
    (page) => scrollTo(page.getByText('Everything')),
    ...viewed('all', 'ink mug ruler cards clock plant'),
  ],
  [(page) => button(page, 'Sort by').click(), 'sort-menu:clicked'],
  [
    (page) => page.getByRole('menuitem', { name: 'featured' }).press('Enter'),
    'sort:clicked order=featured',
  ],
  // The last row repeats the picks, which have been counted.
  [(page) => button(page, 'Send an invalid event').click(), INVALID],
  [
    (page) => page.getByRole('link', { name: 'Task lamp' }).last().click(),
    'product:clicked list=all sku=lamp',
    'page:viewed',
    ...viewed('related', 'ink mug ruler'),
  ],
  [(page) => button(page, 'Add to cart').click(), 'add-to-cart:clicked price=64 sku=lamp'],
  [
    (page) => link(page, 'Sign up').click(),
    'signup:clicked source=nav',
    'page:viewed',
    'signup-step:viewed step=email',
  ],
  [(page) => button(page, 'Continue').click(), 'signup-step:viewed step=plan'],
  [(page) => button(page, 'Club').click(), 'signup:completed plan=club by user-1'],
  [(page) => button(page, 'Sign out').click(), 'signout:clicked by user-1'],
  [(page) => button(page, 'Sign in').click(), 'signin:clicked'],
];

const isEvent = ({ type, builtIn, duplicate }) =>
  /^(track|page)$/.test(type) && !builtIn && !duplicate;

/** An event on one line, without the properties that all events have. */
function lineOf({ event = 'page:viewed', data: { framework, session_id, ...own }, userId }) {
  const pairs = Object.entries(own).map((pair) => pair.join('='));
  return [event, ...pairs.sort(), ...(userId ? ['by', userId] : [])].join(' ');
}

for (const framework of ['react', 'angular']) {
  const test = base.extend({
    viewport: { width: 1280, height: 720 },
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async collector({}, use) {
      const collector = await startCollector({ lexicon: LEXICON });
      await use(collector);
      await collector.close();
    },
    async baseURL({ collector }, use) {
      const shop = await serveShop(framework, { collector: collector.url });
      await use(shop.url);
      shop.close();
    },
  });

  test(`${framework}: a visit reaches all three vendors, the same as in the other shop`, async ({
    page,
    collector,
  }) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on(
      'request',
      (it) => /^(data:|http:\/\/127\.0\.0\.1:)/.test(it.url()) || faults.push(it.url()),
    );
    const recorder = await captureTracking(page);

    const expected = [];
    for (const [act, ...lines] of VISIT) {
      await act(page);
      expected.push(...lines);
      await expect.poll(() => recorder.calls.filter(isEvent).map(lineOf)).toEqual(expected);
    }
    const pages = recorder.calls.filter(({ type }) => type === 'page');
    expect(pages.map(({ context }) => context.title)).toEqual(['Foolscap', 'Task lamp', 'Sign up']);

    for (const vendor of VENDORS) {
      const arrived = async () =>
        (await collector.events()).filter((it) => it.vendor === vendor && isEvent(it));
      // Requests overtake each other, so the order is not compared here.
      await expect
        .poll(async () => (await arrived()).map(lineOf).sort(), vendor)
        .toEqual(expected.toSorted());
      const events = await arrived();
      expect(events.filter(({ verdict }) => !verdict.valid).map(lineOf), vendor).toEqual([INVALID]);
      expect(
        events.flatMap(({ verdict }) => verdict.warnings),
        vendor,
      ).toEqual([]);
      expect(new Set(events.map(({ data }) => data.framework))).toEqual(new Set([framework]));
    }

    await page.getByRole('tab', { name: 'Coverage' }).click();
    await expect(page.getByRole('tabpanel')).toContainText('11 of 11 events sent');
    expect(faults).toEqual([]);
  });

  test(`${framework}: a refusal is remembered, and nothing is sent`, async ({
    page,
    collector,
  }) => {
    await page.goto('/products/unknown');
    await expect(newestCall(page)).toContainText(/product:viewed.*Waiting for consent/);
    await button(page, 'Decline').click();
    await expect(newestCall(page)).toContainText('Dropped: consent denied');

    await page.reload();
    await expect(newestCall(page)).toContainText('Dropped: consent denied');
    await expect(button(page, 'Allow')).toBeHidden();
    expect(await collector.events()).toEqual([]);
    expect(await page.evaluate(() => [document.cookie, ...Object.keys(localStorage)])).toEqual([
      '',
      'shop:consent',
    ]);
  });
}
