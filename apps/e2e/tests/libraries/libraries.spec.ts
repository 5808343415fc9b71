import { resolve } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { serveScript } from '../../support/site';
import { BODY, expectedActs, INPUTS, Visitor } from './visitor';

const LIBRARIES = {
  Radix: 'radix.tsx',
  MUI: 'mui.tsx',
  'react-aria': 'react-aria.tsx',
  'Headless UI': 'headless-ui.tsx',
  'Angular Material': 'angular/material.ts',
};

/** Works each control with each input, and gives the callbacks that ran each time. */
async function workControls(page: Page, url: string) {
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (it) => it.text().includes('[trackcue]') && problems.push(it.text()));
  await page.goto(url);
  await page.waitForFunction(() => window.showcase);
  const read = () => page.evaluate(() => window.showcase);
  const actsOf: Record<string, string[]> = {};

  for (const [name, kind] of Object.entries((await read()).kinds)) {
    for (const input of INPUTS) {
      const step = `${name} by ${input}`;
      const before = Object.values(actsOf).flat().length;
      await new Visitor(page, input).work(name, kind);
      await expect(async () => {
        const { acted, sent } = await read();
        actsOf[step] = acted.slice(before);
        expect(actsOf[step], step).toEqual(expectedActs(kind, input) ?? actsOf[step]);
        // The whole list, so that a late second event shows at the next step.
        const events = url.includes('untracked') ? [] : acted.map((part) => `${part}:clicked`);
        expect(sent, step).toEqual(events);
      }).toPass({ intervals: [20], timeout: 15_000 });
    }
  }
  expect(problems).toEqual([]);
  return actsOf;
}

test.use({ hasTouch: true, actionTimeout: 15_000 });

for (const [library, entry] of Object.entries(LIBRARIES)) {
  test(`${library}: one event for each callback, and the same callbacks as untracked`, async ({
    context,
  }) => {
    test.slow();
    const pages = resolve(import.meta.dirname, '../../pages/libraries');
    const site = await serveScript(resolve(pages, entry), BODY);
    try {
      const [tracked, untracked] = await Promise.all(
        ['/', '/?untracked'].map(async (path) =>
          workControls(await context.newPage(), site.url + path),
        ),
      );
      expect(tracked).toEqual(untracked);
    } finally {
      await site.close();
    }
  });
}
