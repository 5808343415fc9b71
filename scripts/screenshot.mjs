// Makes docs/images/inspector.png from the built React shop: `pnpm exec node scripts/screenshot.mjs`.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { launchOptions } from '../apps/e2e/support/browser.ts';
import { startCollector } from '../apps/e2e/support/collector.ts';
import { serveShop } from '../apps/shop/serve.mjs';

const ROOT = join(import.meta.dirname, '..');
const { chromium } = createRequire(join(ROOT, 'apps/e2e/'))('@playwright/test');

const collector = await startCollector();
const shop = await serveShop('react', { collector: collector.url });
const browser = await chromium.launch(await launchOptions());
try {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 720 },
    deviceScaleFactor: 1.5,
  });
  const button = (name) => page.getByRole('button', { name }).first();
  await page.clock.setFixedTime('2026-01-05T10:30:00');
  await page.goto(shop.url);
  await button('Allow').click();
  // Not with the mouse, which would scroll down to it.
  await button('Send an invalid event').dispatchEvent('click');
  await page.getByText('Free shipping').hover();
  await button('Add to cart').click();
  await page.getByText('Waiting').first().waitFor({ state: 'detached' });
  await page.getByRole('switch', { name: 'Outlines' }).click();
  await page.locator('summary').first().click();
  await page.locator('.mark.spotlight').waitFor();
  await page.screenshot({ path: join(ROOT, 'docs/images/inspector.png') });
} finally {
  await browser.close();
  shop.close();
  await collector.close();
}
