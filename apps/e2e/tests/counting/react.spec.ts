import { expect } from '@playwright/test';
import type { SceneNode } from '../../pages/counting/scene';
import { box, gap, test } from './stage';

const all = [{ event: 'x:viewed' }, { event: 'x:hovered' }, { event: 'x:clicked' }];

for (const via of [undefined, 'component', 'text'] as const) {
  test(`<Track> works around ${via ?? 'an element'}, also after hydration`, async ({
    stage,
    page,
  }) => {
    const scene: SceneNode[] = [gap(2000), { children: [{ via, text: 'Look', track: all }] }];
    await stage.open();
    await page.evaluate((scene) => window.hydrate(scene), scene);
    await stage.expectSent();
    await stage.scrollTo(2000);
    await stage.expectSent('x:viewed');
    await page.getByText('Look').click();
    await stage.expectSent('x:viewed', 'x:hovered', 'x:clicked');
    await expect(page.locator('span')).toHaveCount(via ? { component: 1, text: 2 }[via] : 0);
  });
}

test('a click in a portal is not the click of the element that rendered it', async ({
  stage,
  page,
}) => {
  const dialog: SceneNode = {
    id: 'ok',
    tag: 'button',
    text: 'OK',
    track: [{ event: 'ok:clicked' }],
  };
  await stage.show({ ...box({ event: 'card:clicked' }), via: 'portal', children: [dialog] });
  await page.click('#ok');
  await stage.expectSent('ok:clicked');
});

test('under Suspense, a view is sent once, when the content shows', async ({ stage, page }) => {
  await stage.show({ via: 'suspense', children: [box({ event: 'x:viewed', once: false })] });
  await stage.expectSent();
  await page.evaluate(() => window.resume());
  await stage.expectSent('x:viewed');
});

test('text that gives way to a component, out of sight, is still viewed', async ({ stage }) => {
  const track = [{ event: 'x:viewed' }];
  await stage.show(gap(2000), { via: 'text', text: 'Loading', track });
  await stage.show(gap(2000), { via: 'component', text: 'Loaded', track });
  await stage.scrollTo(2000);
  await stage.expectSent('x:viewed');
});
