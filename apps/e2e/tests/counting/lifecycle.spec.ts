import { expect } from '@playwright/test';
import { box, gap, inEachFramework, test } from './stage';

/** Counts what a page holds on to. It runs in the page, before the app. */
function countResources() {
  const listeners: unknown[][] = [];
  const observed = new Map<object, Set<Node>>();
  const timers = new Set<unknown>();
  let observeCalls = 0;

  const after = (owner, name: string, note) => {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      note(this ?? window, args, result);
      return result;
    };
  };
  after(EventTarget.prototype, 'addEventListener', (target, [type]) =>
    listeners.push([target, type]),
  );
  after(EventTarget.prototype, 'removeEventListener', (target, [type]) => {
    const at = listeners.findIndex((it) => it[0] === target && it[1] === type);
    if (at >= 0) listeners.splice(at, 1);
  });
  for (const { prototype } of [IntersectionObserver, MutationObserver]) {
    after(prototype, 'observe', (observer, [node]) => {
      observeCalls++;
      observed.set(observer, (observed.get(observer) ?? new Set()).add(node));
    });
    after(prototype, 'disconnect', (observer) => observed.delete(observer));
  }
  after(window, 'setTimeout', (_, [, ms], id) => ms >= 10_000 && timers.add(id));
  after(window, 'clearTimeout', (_, [id]) => timers.delete(id));
  Object.assign(window, {
    resources: () => ({
      listeners: listeners.length,
      observers: observed.size,
      timers: timers.size,
    }),
    observeCalls: () => observeCalls,
  });
}

inEachFramework(() => {
  test('unmounting leaves no listener, observer or timer', async ({ stage, page }) => {
    await page.addInitScript(countResources);
    await stage.show();
    const before = await page.evaluate('resources()');
    await stage.show(
      gap(50),
      box({ event: 'a:clicked' }),
      box({ event: 'b:hovered' }),
      box({ event: 'c', trigger: 'focus' }),
      box({ event: 'd:viewed', view: { dwell: 60_000 } }),
      box({ event: 'e:viewed' }, { visibility: 'hidden' }),
      { ...box({ event: 'f:viewed' }, { display: 'contents' }), children: [gap(0)] },
      gap(20000),
      box({ event: 'g:viewed' }),
    );
    await expect.poll(() => page.evaluate('resources().timers')).toBe(1);
    await stage.show();
    expect(await page.evaluate('resources()')).toEqual(before);
    // A poll that had been left would observe again.
    const observeCalls = await page.evaluate('observeCalls()');
    await page.waitForTimeout(600);
    expect(await page.evaluate('observeCalls()')).toBe(observeCalls);
  });

  test('a re-render with equal or changed inline data observes nothing again', async ({
    stage,
    page,
  }) => {
    await page.addInitScript(countResources);
    const scene = (n: number) => [
      gap(2000),
      box({ event: 'x:viewed', data: { n }, view: { threshold: 0.5 } }),
    ];
    await stage.show(...scene(1));
    const before = await page.evaluate('observeCalls()');
    await stage.show(...scene(1));
    await stage.show(...scene(2));
    expect(await page.evaluate('observeCalls()')).toBe(before);
    await stage.scrollTo(2000);
    await stage.show(...scene(3));
    await stage.expectSent(['x:viewed', { n: 2 }]);
  });

  test('tracking causes no render and no change detection', async ({ stage, page }) => {
    const track = [
      { event: 'x:viewed', view: { dwell: 20 } },
      { event: 'x:hovered' },
      { event: 'x:clicked' },
    ];
    await stage.show(gap(2000), { ...box(track[0]!), track, via: 'component' });
    const before = await page.evaluate(() => window.renders);
    expect(before).toBeGreaterThan(0);
    await stage.scrollTo(2000);
    await stage.expectSent('x:viewed');
    await page.click('#it');
    await stage.expectSent('x:viewed', 'x:hovered', 'x:clicked');
    expect(await page.evaluate(() => window.renders)).toBe(before);
  });

  test('one page view per finished navigation, with its title, before its views', async ({
    stage,
    page,
  }) => {
    const expected: string[] = [];
    const expectPage = async (...more: string[]) => {
      expected.push(...more);
      const summary = async () =>
        (await stage.calls()).map((call) =>
          call.type === 'track'
            ? call.event
            : `${new URL(call.context!.url).pathname} ${call.context!.title}`,
        );
      await expect.poll(summary).toEqual(expected);
      await stage.settle();
    };
    const go = (url: string) => page.evaluate((url) => window.go(url), url);

    await stage.open('/pages/home');
    await expectPage('/pages/home Home', 'Home:viewed');
    await go('/pages/old');
    await expectPage('/pages/about About', 'About:viewed');
    await page.goBack();
    await expectPage('/pages/home Home', 'Home:viewed');
    await go('/pages/home');
    await go('/pages/home#anchor');
    await page.waitForTimeout(300);
    await expectPage();
  });

  test('a first load that redirects is one page view', async ({ stage }) => {
    await stage.open('/pages/old');
    await stage.expectSent('About:viewed');
    expect(await stage.calls()).toMatchObject([
      { type: 'page', context: { title: 'About' } },
      { type: 'track' },
    ]);
  });
});
