import { expect } from '@playwright/test';
import { test } from './support';

test('works by keyboard alone', async ({ page, open, panel, rows }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await open({ open: false });
  await press('Tab', 'Enter', 'Enter', 'Alt+Shift+K');
  await expect(panel.getByRole('tab', { name: 'Calls' })).toBeFocused();
  await press('ArrowRight');
  await expect(panel.getByRole('tabpanel')).toHaveAccessibleName('Coverage');
  await press('ArrowLeft', 'Tab', 'Space');
  await expect(panel.getByRole('switch')).toBeChecked();

  await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'ArrowDown', 'Enter');
  await expect(rows.last().locator('.data')).toBeVisible();
  await expect(page.locator('.spotlight')).toBeVisible();

  // A new call moves neither the focus nor what is open.
  await page.evaluate(() => kit.tracker.page());
  await expect(rows).toHaveCount(3);
  await expect(rows.last().locator('summary')).toBeFocused();
  await expect(rows.last().locator('.data')).toBeVisible();

  await press('Escape');
  await expect(panel).toBeHidden();
  await expect(page.locator('#buy')).toBeFocused();
});

test('when closed, counts calls and problems on its button', async ({ page, open, panel }) => {
  await open({ open: false });
  await page.click('#buy');
  await page.evaluate(() => kit.tracker.track('unknown'));
  const launcher = page.getByRole('button', { name: 'trackcue 2 calls 1 problem' });
  await launcher.press('Enter');
  await expect(page.locator('trackcue-inspector')).toHaveAttribute('open');
  await panel.getByRole('button', { name: 'Close' }).click();
  await expect(launcher).toBeFocused();
});

test('follows the colour scheme', async ({ page, open, panel }) => {
  await open();
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(panel).toHaveCSS('background-color', 'rgb(27, 27, 34)');
});

test('fits the narrowest phone, whatever the data', async ({ page, open, panel, rows }) => {
  await page.setViewportSize({ width: 320, height: 600 });
  await open();
  await page.evaluate(() =>
    kit.tracker.track('x'.repeat(300), { ['k'.repeat(300)]: 'v'.repeat(9000) }),
  );
  await rows.locator('summary').click();
  await expect(rows.locator('.data')).toBeVisible();
  expect(await panel.boundingBox()).toMatchObject({ x: 0, width: 320 });
  for (const part of await panel.locator('header, .toolbar:visible, .scroll:visible').all()) {
    expect(await part.evaluate((it) => it.scrollWidth - it.clientWidth)).toBe(0);
  }
});
