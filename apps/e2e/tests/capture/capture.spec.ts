import { resolve } from 'node:path';
import { expect as baseExpect, test } from '@playwright/test';
import { captureTracking, matchers, type Recorder } from '@trackcue/core/testing';
import { serveScript, type Site } from '../../support/site';

const expect = baseExpect.extend(matchers);

let site: Site;

test.beforeAll(async () => {
  site = await serveScript(
    resolve(import.meta.dirname, '../../pages/capture/app.ts'),
    '<a href="/next">Next</a> <a href="/tab" target="_blank">Tab</a>',
  );
});
test.afterAll(() => site.close());

const story = ({ calls }: Recorder) =>
  calls.map((call) => {
    if (call.type === 'page') return `page ${call.name}`;
    return call.type === 'track'
      ? [call.event, ...Object.values(call.data ?? {})].join(' ')
      : call.type;
  });

test('keeps each call once and in order, across navigations', async ({ page }) => {
  const recorder = await captureTracking(page);
  await page.goto(`${site.url}/first`);
  await page.getByText('Next').click();
  await page.waitForURL('**/next');
  await page.reload();

  await expect
    .poll(() => story(recorder))
    .toEqual([
      'page /first',
      'link:clicked /first',
      'page:left /first',
      'page /next',
      'page:left /next',
      'page /next',
    ]);
  await expect.poll(() => page.evaluate(() => localStorage.length)).toBe(0);
});

test('flush fetches the last calls of a site that the page has left', async ({ page }) => {
  const recorder = await captureTracking(page);
  await page.goto(`${site.url}/first`);
  await page.goto(`${site.url.replace('127.0.0.1', 'localhost')}/elsewhere`);
  await recorder.flush();
  expect(story(recorder)).toEqual(['page /first', 'page:left /first', 'page /elsewhere']);
});

test('hears every tab of a context, or one page alone', async ({ context, page }) => {
  const [all, one] = [await captureTracking(context), await captureTracking(page)];
  await page.goto(`${site.url}/first`);
  await page.getByText('Tab').click();
  await expect.poll(() => all).toHaveTracked('page:viewed', { name: '/tab' });
  await one.flush();
  expect(story(one)).toEqual(['page /first', 'link:clicked /first']);
});

test('has the same matchers, state and data as in a unit test', async ({ page }) => {
  const lexicon = { version: 1, events: { order: { required: ['total'] } } };
  const recorder = await captureTracking(page, { lexicon });
  await page.goto(site.url);
  await page.evaluate(() => {
    const { tracker } = window.captured;
    tracker.identify('user-1', { plan: 'pro' });
    tracker.track('order', {
      total: 5,
      at: new Date(0),
      ratio: NaN,
      note: 'd\n"',
      ...JSON.parse('{"__proto__":1}'),
    });
  });
  await recorder.flush();

  expect(recorder).toHaveTracked('order', {
    total: expect.any(Number),
    at: new Date(0),
    ratio: NaN,
    note: 'd\n"',
  });
  expect(Object.keys(recorder.events[0]!.data!)).toContain('__proto__');
  expect(recorder).toHaveTrackedFunnel(['page:viewed', 'order'], { order: 'strict' });
  expect(recorder).toHaveTrackedTimes('order', 1);
  expect(recorder).toMatchLexicon();
  expect(recorder.profiles).toEqual({ 'user-1': { plan: 'pro' } });
  expect(() => expect(recorder).toHaveTracked('order', { total: 6 })).toThrow(
    '-   total: 6\n+   total: 5',
  );
});

test('counts what consent and plugins let through, even if the vendor never loads', async ({
  page,
}) => {
  const recorder = await captureTracking(page);
  await page.goto(site.url);
  await page.evaluate(() => {
    const { createTracker, vendor } = window.captured;
    const blocked = { ...vendor, init: () => new Promise(() => {}) };
    const asking = createTracker({ adapters: [blocked], consent: 'pending' });
    createTracker({ adapters: [blocked] }).track('vendor blocked');
    createTracker({ adapters: [asking] }).track('nested, granted later');
    createTracker({ adapters: [vendor], consent: 'pending' }).track('pending');
    createTracker({ adapters: [createTracker({ adapters: [vendor], consent: 'denied' })] }).track(
      'nested, denied',
    );
    createTracker({ adapters: [vendor], plugins: [() => ({ drop: 'invalid' })] }).track('dropped');
    createTracker({ adapters: [] }).track('no adapter');
    asking.setConsent('granted');
  });
  await recorder.flush();
  expect(recorder.events.map(({ event }) => event)).toEqual([
    'vendor blocked',
    'nested, granted later',
  ]);
});

test('leaves a page with no storage working', async ({ page }) => {
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new Error('blocked');
      },
    }),
  );
  const recorder = await captureTracking(page);
  await page.goto(`${site.url}/first`);
  await page.getByText('Next').click();
  await expect.poll(() => recorder).toHaveTrackedFunnel(['link:clicked', 'page:viewed']);
  expect(errors).toEqual([]);
});
