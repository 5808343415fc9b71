import { expect } from '@playwright/test';
import { box, gap, inEachFramework, type Stage, test } from './stage';

const event = 'x:viewed';

const order = (stage: Stage) => async () =>
  (await stage.calls()).map((call) => (call.type === 'track' ? call.event : call.type));

inEachFramework(() => {
  test('after a page view, a view counts again if its data has changed, then or later', async ({
    stage,
    page,
  }) => {
    const scene = (id: number) => [
      box({ event: 'header:viewed', data: { same: true } }),
      box({ event, data: { id } }),
      { ...box({ event: 'scoped:viewed' }), scope: { id } },
    ];
    const product = (id: number): [string, unknown][] => [
      [event, { id }],
      ['scoped:viewed', { id }],
    ];
    const sent: [string, unknown][] = [['header:viewed', { same: true }], ...product(1)];
    await stage.show(...scene(1));
    await stage.show(...scene(2));
    await stage.expectSent(...sent);
    await page.evaluate(() => window.tracker.page());
    sent.push(...product(2));
    await stage.expectSent(...sent);
    await page.evaluate(() => window.tracker.page());
    await stage.expectSent(...sent);
    await stage.show(...scene(3));
    await stage.show(...scene(4));
    await stage.expectSent(...sent, ...product(3));
  });

  test('a view that may count again still has to be on screen', async ({ stage, page }) => {
    await stage.show(box({ event, data: 1 }), gap(3000));
    await stage.expectSent([event, 1]);
    await stage.scrollTo(2000);
    await stage.show(box({ event, data: 2 }), gap(3000));
    await page.evaluate(() => window.tracker.page());
    await stage.expectSent([event, 1]);
    await stage.scrollTo(0);
    await stage.expectSent([event, 1], [event, 2]);
  });

  test('a router that keeps its elements has the next product viewed', async ({ stage, page }) => {
    await stage.open('/pages/product/1');
    await stage.expectSent(['product:viewed', { id: '1' }]);
    await page.evaluate(() => window.go('/pages/product/2'));
    await stage.expectSent(['product:viewed', { id: '1' }], ['product:viewed', { id: '2' }]);
    expect(await order(stage)()).toEqual(['page', 'product:viewed', 'page', 'product:viewed']);
  });

  // The headless shell neither prerenders nor keeps pages, so this gives a page what it would see.
  test('a prerendered page waits to be opened, and a restored one is a page view', async ({
    stage,
    page,
  }) => {
    await page.addInitScript(() =>
      Object.defineProperty(document, 'prerendering', { value: true, writable: true }),
    );
    await stage.open('/pages/home');
    await page.waitForSelector('h1');
    await stage.settle();
    expect(await stage.calls()).toEqual([]);
    await page.evaluate(`document.prerendering = false;
      document.dispatchEvent(new Event('prerenderingchange'))`);
    await expect.poll(order(stage)).toEqual(['page', 'Home:viewed']);
    for (const persisted of [false, true]) {
      await page.evaluate(
        (persisted) => dispatchEvent(new PageTransitionEvent('pageshow', { persisted })),
        persisted,
      );
      await stage.settle();
    }
    await expect.poll(order(stage)).toEqual(['page', 'Home:viewed', 'page']);
  });
});

test('a page that <Activity> brings back is viewed again, and the header is not', async ({
  stage,
  page,
}) => {
  const visit = (name: string) => ['page', `${name}-mount:viewed`, `${name}:viewed`];
  const expected = ['page', 'a-mount:viewed', 'header:viewed', 'a:viewed'];
  await stage.open('/kept');
  await expect.poll(async () => (await order(stage)()).sort()).toEqual(expected.toSorted());
  await page.evaluate(() => (window.calls.length = 0));
  await page.evaluate(() => window.go('b'));
  await expect.poll(order(stage)).toEqual(visit('b'));
  await page.evaluate(() => window.go('a'));
  await expect.poll(order(stage)).toEqual([...visit('b'), ...visit('a')]);
  await stage.settle();
  expect(await stage.calls()).toHaveLength(6);
});

test('the page view is first when its hook hydrates later, in a <Suspense>', async ({ stage }) => {
  await stage.open('/late');
  await expect.poll(order(stage)).toEqual(['page', 'banner:viewed']);
});
