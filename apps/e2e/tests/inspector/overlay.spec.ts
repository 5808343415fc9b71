import { expect } from '@playwright/test';
import { test } from './support';

async function expectSameBox(mark, element) {
  await expect(async () => {
    const [drawn, real] = [await mark.boundingBox(), await element.boundingBox()];
    for (const side in real) expect(drawn[side]).toBeCloseTo(real[side], 0);
  }).toPass();
}

test('outlines tracked elements, and shows which have fired', async ({ page, open, panel }) => {
  await open();
  const [marks, labels] = [page.locator('.mark'), page.locator('.label')];
  await panel.getByRole('switch', { name: 'Outlines' }).click();
  await expect(labels).toHaveText(['buy:clicked click', 'help:hovered hover']);
  await expectSameBox(marks.first(), page.locator('#buy'));

  await page.click('#buy');
  await expect(labels.first()).toHaveText('buy:clicked click · fired');

  await page.locator('#footer').scrollIntoViewIfNeeded();
  await expect(labels).toHaveText(['footer:viewed view · fired']);
  await expectSameBox(marks, page.locator('#footer'));

  await panel.getByRole('switch').click();
  await expect(marks).toHaveCount(0);
});

test('follows elements that come and go, in shadow roots too', async ({ page, open, panel }) => {
  await open();
  await panel.getByRole('switch').click();
  await page.evaluate(() => {
    const late = Object.assign(document.createElement('p'), { textContent: 'Late' });
    document.querySelector('#help').attachShadow({ mode: 'open' }).append(late);
    kit.declare(late, 'no-suffix');
    kit.declare(late, 'old:clicked', {}, { disabled: true });
    document.querySelector('#buy').remove();
  });
  await expect(page.locator('.label')).toHaveText([
    'help:hovered hover',
    'no-suffix no trigger',
    'old:clicked click · disabled',
  ]);
});

test('pointing at a call shows its element, or where it went', async ({ page, open, rows }) => {
  await open();
  await page.click('#buy');
  await rows.hover();
  await expectSameBox(page.locator('.spotlight'), page.locator('#buy'));

  await page.evaluate(() => scrollTo(0, 500));
  await expect(page.locator('.hint')).toHaveText('buy:clicked is above ↑');
  await rows.locator('summary').click();
  await rows.getByRole('button', { name: 'Scroll to element' }).click();
  await expect(page.locator('#buy')).toBeInViewport();

  await page.mouse.move(5, 400);
  await expect(page.locator('.overlay > *')).toHaveCount(0);
  await page.evaluate(() => document.querySelector('#buy').remove());
  await rows.hover();
  await expect(page.locator('.hint')).toHaveText('buy:clicked has no element on this page');
});

test('pointing at an event under Coverage shows where it is declared', async ({
  page,
  open,
  panel,
  rows,
}) => {
  await open();
  await panel.getByRole('tab', { name: 'Coverage' }).click();
  await rows.filter({ hasText: 'help:hovered' }).hover();
  await expectSameBox(page.locator('.spotlight'), page.locator('#help'));
});

test('outlines the children of a wrapper that has no box', async ({ page, open, panel }) => {
  await open();
  await page.evaluate(() => {
    const [wrapper, search] = [document.createElement('span'), document.querySelector('#search')];
    wrapper.style.display = 'contents';
    search.replaceWith(wrapper);
    wrapper.append(search);
    kit.declare(wrapper, 'search:clicked');
  });
  await panel.getByRole('switch').click();
  await expectSameBox(page.locator('.mark').last(), page.locator('#search'));
});

test('keeps labels on the screen and off each other', async ({ page, open, panel }) => {
  await open();
  await page.evaluate(() => {
    for (const name of ['a:clicked', 'b:hovered'])
      kit.declare(document.querySelector('#buy'), name);
  });
  await panel.getByRole('switch').click();
  await expect(page.locator('.label')).toHaveCount(4);
  const boxes = await page.evaluate(() =>
    [...document.querySelector('trackcue-inspector').shadowRoot.querySelectorAll('.label')].map(
      (label) => label.getBoundingClientRect().toJSON(),
    ),
  );
  for (const a of boxes) {
    expect(Math.min(a.left, a.top)).toBeGreaterThanOrEqual(0);
    const touching = boxes.filter(
      (b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
    );
    expect(touching).toEqual([a]);
  }
});
