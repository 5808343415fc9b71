import { resolve } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { REACT_18 } from '../../../react-18/aliases';
import type { Form } from '../../pages/parents/page';
import { serveScript } from '../../support/site';

const ENTRY = resolve(import.meta.dirname, '../../pages/parents/libraries.tsx');

/** Clicks the child. Gives the markup that it stood in, and the events sent. */
async function work(page: Page, name: string, form: Form, opener?: string) {
  await page.mouse.move(900, 600);
  await page.evaluate(({ name, form }) => window.parents.show(name, form), { name, form });
  if (opener) await page.getByText(opener).click();
  const child = page.getByText('Go', { exact: true });
  await child.waitFor();
  // Ids are counted up, and MUI adds its ripple when it sees fit.
  const markup = await child.evaluate((it) =>
    it
      .parentElement!.outerHTML.replace(/(:r|_r_|react-aria-?\d+)[\w:-]*/g, 'id')
      .replace(/<span class="MuiTouchRipple.*?<\/span>/g, ''),
  );
  await child.click();
  await expect(page.getByText('Done'), `${name}, ${form}`).toBeVisible();
  return { markup, sent: await page.evaluate(() => window.parents.sent) };
}

test.use({ actionTimeout: 15_000 });

for (const [major, alias] of Object.entries({ 18: REACT_18, 19: {} })) {
  test(`React ${major}: a tracked child leaves its parent as it is untracked`, async ({ page }) => {
    test.slow();
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (it) => /error|warning/.test(it.type()) && problems.push(it.text()));
    const site = await serveScript(ENTRY, '<main></main>', alias);
    try {
      await page.goto(site.url);
      const { version, all } = await page.evaluate(() => window.parents);
      expect(version.split('.')[0]).toBe(major);
      for (const [name, { opener, needsTracked }] of Object.entries(all)) {
        const { markup } = await work(page, name, 'untracked', opener);
        const forms: Form[] = needsTracked ? ['tracked'] : ['Track', 'tracked'];
        for (const form of forms) {
          expect(await work(page, name, form, opener), `${name}, ${form}`).toEqual({
            markup,
            sent: [['go:clicked', { name }]],
          });
        }
      }
      expect(problems).toEqual([]);
    } finally {
      await site.close();
    }
  });
}
