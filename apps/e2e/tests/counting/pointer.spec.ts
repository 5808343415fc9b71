import { expect } from '@playwright/test';
import type { SceneNode } from '../../pages/counting/scene';
import { box, gap, inEachFramework, test } from './stage';

const event = 'x:clicked';
const track = [{ event }];
const button = (rest: SceneNode = {}): SceneNode => ({
  id: 'button',
  tag: 'button',
  text: 'Go',
  ...rest,
});

inEachFramework(() => {
  test('a child that stops propagation, changes the data or removes the element costs no click', async ({
    stage,
    page,
  }) => {
    const card = (n: number, show: SceneNode[]): SceneNode => ({
      scope: { scoped: n },
      track: [{ event, data: { n } }],
      children: [button({ onClick: { stop: true, show } })],
    });
    await stage.show(card(1, [card(2, [])]));
    await page.click('#button');
    await page.click('#button');
    await expect(page.locator('#button')).toHaveCount(0);
    await stage.expectSent([event, { n: 1, scoped: 1 }], [event, { n: 2, scoped: 2 }]);
  });

  test('Enter, Space and a middle click on a link are clicks; other buttons are not', async ({
    stage,
    page,
  }) => {
    await stage.show(button({ track }), {
      id: 'link',
      tag: 'a',
      text: 'Link',
      track: [{ event: 'link:clicked' }],
    });
    await page.press('#button', 'Enter');
    await page.press('#button', 'Space');
    await page.click('#button', { button: 'middle' });
    await page.click('#link', { button: 'right' });
    await page.click('#link', { button: 'middle' });
    await stage.expectSent(event, event, 'link:clicked');
  });

  test('a label around a checkbox is one click, on the text or on the box', async ({
    stage,
    page,
  }) => {
    const checkbox: SceneNode = { id: 'box', tag: 'checkbox', track: [{ event: 'box:clicked' }] };
    await stage.show({
      id: 'label',
      tag: 'label',
      text: 'Remember me',
      track,
      children: [checkbox],
    });
    await page.click('#label', { position: { x: 5, y: 5 } });
    await stage.expectSent(event, 'box:clicked');
    await page.click('#box');
    await stage.expectSent(event, 'box:clicked', 'box:clicked', event);
  });

  test('a disabled or aria-disabled control sends nothing', async ({ stage, page }) => {
    const both = [{ event }, { event: 'x:hovered' }];
    await stage.show(
      button({ id: 'a', disabled: true, track: both, children: [{ text: 'inside' }] }),
      button({ id: 'b', ariaDisabled: true, track: both, children: [{ text: 'inside' }] }),
      {
        id: 'c',
        tag: 'label',
        text: 'A long label',
        track,
        children: [{ tag: 'checkbox', disabled: true }],
      },
      button({ id: 'd', track: [{ event, disabled: true }] }),
    );
    for (const id of 'abcd') await page.click(`#${id}`, { force: true });
    await stage.expectSent();
  });

  test('nested elements, and several events on one, each send their own', async ({
    stage,
    page,
  }) => {
    await stage.show({
      scope: { list: 'outer', page: 'home' },
      track: [{ event: 'card:viewed' }, { event: 'card:clicked' }],
      children: [
        button({
          scope: { list: 'inner', own: false },
          track: [{ event, data: { own: true }, once: true }],
        }),
      ],
    });
    const outer = { list: 'outer', page: 'home' };
    await stage.expectSent(['card:viewed', outer]);
    await page.click('#button', { clickCount: 2 });
    await stage.expectSent(
      ['card:viewed', outer],
      [event, { list: 'inner', page: 'home', own: true }],
      ['card:clicked', outer],
      ['card:clicked', outer],
    );
  });

  test('inside a closed shadow root, views, hovers and clicks work', async ({ stage, page }) => {
    await stage.open('/?shadow');
    // Clear of the corner, where a headless browser's pointer rests.
    await stage.show(gap(20), {
      ...box({ event }),
      track: [{ event: 'x:viewed' }, { event: 'x:hovered' }, { event }],
    });
    await stage.expectSent('x:viewed');
    await page.mouse.click(50, 50);
    await stage.expectSent('x:viewed', 'x:hovered', event);
  });

  test('moving among children is one hover, and coming back another', async ({ stage, page }) => {
    await stage.show(gap(100), { track: [{ event: 'x:hovered' }], children: [gap(50), gap(50)] });
    for (const y of [110, 160, 110]) await page.mouse.move(50, y);
    await stage.expectSent('x:hovered');
    for (const y of [400, 110]) await page.mouse.move(50, y);
    await stage.expectSent('x:hovered', 'x:hovered');
  });

  test.describe('on a touch screen', () => {
    test.use({ hasTouch: true });

    test('a tap is a click and no hover', async ({ stage, page }) => {
      await stage.show(gap(100), button({ track: [{ event: 'x:hovered' }, { event }] }));
      await page.tap('#button');
      await stage.expectSent(event);
    });
  });

  test('trigger overrides the suffix, and may be any DOM event', async ({ stage, page }) => {
    await stage.show(
      button({
        track: [
          { event, trigger: 'focus' },
          { event: 'Signed up', trigger: 'click' },
        ],
      }),
    );
    await page.click('#button');
    await stage.expectSent(event, 'Signed up');
  });

  test('mouseleave is the element’s own, and not its children’s', async ({ stage, page }) => {
    const track = [{ event: 'left', trigger: 'mouseleave' }];
    await stage.show(gap(100), { track, via: 'component', children: [gap(50), gap(50)] });
    for (const y of [110, 160, 110, 400]) await page.mouse.move(50, y);
    await stage.expectSent('left');
  });

  test('a new trigger re-arms once', async ({ stage, page }) => {
    for (const trigger of ['mousedown', 'mousedown', 'dblclick']) {
      await stage.show(button({ track: [{ event: 'used', trigger, once: true }] }));
      await page.dblclick('#button');
    }
    await stage.expectSent('used', 'used');
  });

  test('a key filter works in Angular, and is warned of in React', async ({
    stage,
    page,
    framework,
  }) => {
    await stage.show(button({ track: [{ event: 'submitted', trigger: 'keydown.enter' }] }));
    for (const key of ['a', 'Shift+Enter', 'Enter']) await page.press('#button', key);
    await stage.expectSent(...(framework === 'React' ? [] : ['submitted']));
    expect(stage.warnings).toEqual(
      framework === 'React' ? [expect.stringContaining('only Angular filters keys')] : [],
    );
  });

  test('an unknown suffix sends nothing, and one warning names the fix', async ({
    stage,
    page,
  }) => {
    await stage.show(button({ track: [{ event: 'x:pressed' }] }), box({ event: 'x:pressed' }));
    await page.click('#button');
    await stage.expectSent();
    expect(stage.warnings).toEqual([
      expect.stringMatching(/"x:pressed" has no trigger.*:clicked.*`trigger`/),
    ]);
  });
});
