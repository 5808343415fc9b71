import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { serveScript } from '../../support/site';

const ENTRY = resolve(import.meta.dirname, '../../pages/inspector/main.ts');

// No style attributes: one test serves this under a strict Content Security Policy.
const BODY = `<br><br><button id="buy">Buy</button> <p id="help">Help</p> <input id="search">
  ${'<br>'.repeat(120)}<footer id="footer">Footer</footer>`;

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const site = await serveScript(ENTRY, BODY);
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  /** Opens the page and starts the inspector. The test fails if the page throws. */
  async open({ page, site }, use) {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(async (options = {}, url = site.url) => {
      await page.goto(url);
      await page.evaluate((options) => window.start(options), options);
    });
    expect(errors).toEqual([]);
  },
  panel: ({ page }, use) => use(page.getByRole('region', { name: 'trackcue inspector' })),
  /** The visible rows of the visible tab. */
  rows: ({ panel }, use) => use(panel.getByRole('listitem')),
});
