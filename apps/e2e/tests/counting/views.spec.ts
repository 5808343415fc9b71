import { expect } from '@playwright/test';
import { box, gap, inEachFramework, test } from './stage';

const event = 'x:viewed';

inEachFramework(() => {
  test('a view is 10% visible, and is sent once', async ({ stage }) => {
    await stage.show(gap(1700), box({ event }), gap(2000));
    await stage.scrollTo(1008);
    await stage.expectSent();
    await stage.scrollTo(1010);
    await stage.expectSent(event);
    await stage.scrollTo(0);
    await stage.scrollTo(1500);
    await stage.expectSent(event);
  });

  test('the threshold is a share of the viewport when the element is larger', async ({ stage }) => {
    await stage.show(
      gap(1700),
      box({ event, view: { threshold: 0.5 } }, { height: '50000px', width: '30000px' }),
    );
    await stage.scrollTo(1330);
    await stage.expectSent();
    await stage.scrollTo(1355);
    await stage.expectSent(event);
  });

  test('an element that outgrows the viewport while it peeks in is still viewed', async ({
    stage,
  }) => {
    await stage.show(gap(695), box({ event }));
    await stage.show(gap(695), box({ event }, { height: '50000px' }));
    await stage.expectSent();
    await stage.scrollTo(100);
    await stage.expectSent(event);
  });

  test('a hidden tab has no views, and hiding it restarts the dwell', async ({ stage, page }) => {
    await stage.show();
    await stage.setHidden(true);
    await stage.show(box({ event }), box({ event: 'slow:viewed', view: { dwell: 1000 } }));
    await stage.expectSent();
    await stage.setHidden(false);
    await page.waitForTimeout(200);
    await stage.setHidden(true);
    await page.waitForTimeout(1000);
    const shownAt = await page.evaluate(() => Date.now());
    await stage.setHidden(false);
    await stage.expectSent(event, 'slow:viewed');
    expect((await stage.calls())[1]!.timestamp - shownAt).toBeGreaterThanOrEqual(990);
  });

  test('with a dwell, scrolling past is no view and staying is', async ({ stage, page }) => {
    await stage.show(gap(2000), box({ event, view: { threshold: 0.5, dwell: 1000 } }), gap(3000));
    await page.evaluate(async () => {
      for (let y = 1000; y <= 3000; y += 500) {
        scrollTo(0, y);
        await new Promise(requestAnimationFrame);
      }
    });
    await page.waitForTimeout(1100);
    await stage.expectSent();
    await stage.scrollTo(1800);
    await stage.expectSent(event);
  });

  for (const hidden of [
    { height: '0' },
    { display: 'none' },
    { visibility: 'hidden' },
    { opacity: '0' },
  ]) {
    test(`no view while ${JSON.stringify(hidden)}, and one when shown`, async ({ stage }) => {
      await stage.show(box({ event }, hidden));
      await stage.expectSent();
      await stage.show(box({ event }));
      await stage.expectSent(event);
    });
  }

  test('a fading carousel’s slides are viewed as each shows, for its whole dwell', async ({
    stage,
  }) => {
    const slides = (shown: number) =>
      [0, 1, 2].map((n) => ({
        style: { opacity: n === shown ? '1' : '0' },
        children: [box({ event, data: n, once: false, view: { dwell: n === 2 ? 700 : 0 } })],
      }));
    await stage.show(...slides(2));
    await stage.show(...slides(0));
    await stage.expectSent([event, 0]);
    await stage.show(...slides(1));
    await stage.expectSent([event, 0], [event, 1]);
    await stage.page.waitForTimeout(300);
    await stage.show(...slides(0));
    await stage.expectSent([event, 0], [event, 1], [event, 0]);
  });

  test('the threshold is a share of a scroll pane that the element outgrows', async ({ stage }) => {
    const children = [gap(1000), box({ event, view: { threshold: 1 } }, { height: '3000px' })];
    await stage.show({ id: 'pane', style: { height: '400px', overflow: 'auto' }, children });
    await stage.scrollTo(900, 'pane');
    await stage.expectSent();
    await stage.scrollTo(1100, 'pane');
    await stage.expectSent(event);
  });

  test('a display: contents host is viewed through its children, even late ones', async ({
    stage,
  }) => {
    const host = box({ event }, { display: 'contents' });
    await stage.show(gap(2000), host, gap(2000));
    await stage.show(gap(2000), { ...host, children: [gap(100)] }, gap(2000));
    await stage.expectSent();
    await stage.scrollTo(1800);
    await stage.expectSent(event);
  });

  test('a scroll container hides what it clips, and can be the root', async ({ stage }) => {
    const list = { id: 'list', style: { height: '200px', overflow: 'auto' } };
    const early = {
      ...box({ event: 'early:viewed', view: { rootMargin: '300px' } }),
      rootId: 'list',
    };
    await stage.show(list);
    await stage.show({ ...list, children: [gap(300), early, box({ event }), gap(500)] });
    await stage.expectSent('early:viewed');
    await stage.scrollTo(300, 'list');
    await stage.expectSent('early:viewed', event);
  });

  test('far down a scroll container, a jump finds its rows', async ({ stage }) => {
    const children = [gap(20000), box({ event }), gap(20000)];
    await stage.show({ id: 'list', style: { height: '200px', overflow: 'auto' }, children });
    await stage.scrollTo(20000, 'list');
    await stage.expectSent(event);
  });

  test('a far element that the layout brings into view, with no scroll, is viewed', async ({
    stage,
  }) => {
    await stage.show(gap(20000), box({ event }));
    await stage.show(gap(0), box({ event }));
    await stage.expectSent(event);
  });

  test('once: false counts each entry, with the newest data, and no re-render', async ({
    stage,
  }) => {
    const scene = (n: number) => [box({ event, once: false, data: { n } }), gap(3000)];
    for (const n of [1, 1, 2]) await stage.show(...scene(n));
    await stage.scrollTo(50);
    await stage.expectSent([event, { n: 1 }]);
    await stage.scrollTo(1000);
    await stage.scrollTo(0);
    await stage.expectSent([event, { n: 1 }], [event, { n: 2 }]);
  });

  test('a new name re-arms once, and disabled holds a view back', async ({ stage }) => {
    await stage.show(box({ event }));
    await stage.expectSent(event);
    await stage.show(box({ event: 'y:viewed', disabled: true }));
    await stage.expectSent(event);
    await stage.show(box({ event: 'y:viewed' }));
    await stage.expectSent(event, 'y:viewed');
  });

  test('onceKey: one view per item, recycled or remounted, until a page view or reset', async ({
    stage,
    page,
  }) => {
    const row = (key: string, id: number) => ({ ...box({ event, onceKey: id, data: id }), key });
    for (const [key, id] of [
      ['a', 0],
      ['a', 1],
      ['a', 0],
      ['b', 1],
      ['c', 2],
    ] as const) {
      await stage.show(row(key, id));
    }
    await stage.expectSent([event, 0], [event, 1], [event, 2]);
    await page.evaluate(() => window.tracker.page());
    await stage.show(row('c', 0));
    await page.evaluate(() => window.tracker.reset());
    await stage.show(row('d', 0));
    await stage.expectSent([event, 0], [event, 1], [event, 2], [event, 0], [event, 0]);
  });

  test('without IntersectionObserver nothing breaks', async ({ stage, page }) => {
    await page.addInitScript('delete window.IntersectionObserver');
    await stage.show({ ...box({ event }), track: [{ event }, { event: 'x:clicked' }] });
    await page.click('#it');
    await stage.expectSent('x:clicked');
  });

  test('a hand-made mock whose entries have only isIntersecting counts', async ({
    stage,
    page,
  }) => {
    await stage.show();
    await page.evaluate(`window.IntersectionObserver = class {
      constructor(callback) { window.intersect = (isIntersecting) => callback([{ isIntersecting }]) }
      observe() {}
      disconnect() {}
    }; 0`);
    await stage.show(gap(5000), box({ event }));
    await page.evaluate('intersect(false)');
    await stage.expectSent();
    await page.evaluate('intersect(true); intersect(true)');
    await stage.expectSent(event);
  });
});

test('a tall element counts in a tall frame from another origin', async ({ stage, page }) => {
  await stage.show();
  await page.evaluate(() => {
    const src = location.href.replace('127.0.0.1', 'localhost');
    document.body.innerHTML = `<div style="height: 650px"></div>
      <iframe src="${src}" width="900" height="9000"></iframe>`;
  });
  const frame = (await (await page.waitForSelector('iframe')).contentFrame())!;
  await frame.waitForFunction(() => !!window.show);
  const track = [0.5, 1].map((threshold) => ({ event, data: threshold, view: { threshold } }));
  await frame.evaluate((track) => window.show([{ track, style: { height: '9000px' } }]), track);
  const seen = () => frame.evaluate(() => window.calls.map((it) => 'data' in it && it.data));
  await stage.settle();
  expect(await seen()).toEqual([]);
  await stage.scrollTo(400);
  await expect.poll(seen).toEqual([0.5]);
  await stage.scrollTo(2000);
  await expect.poll(seen).toEqual([0.5, 1]);
});
