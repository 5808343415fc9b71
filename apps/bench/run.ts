// Usage: npm run bench -- [suite...] [--rounds 9]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser.ts';
import { SUITES } from './suites.ts';
import { compare } from './support/compare.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' } },
});
const names = positionals.length ? positionals : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown)
  throw new Error(`No suite is called "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);

const browser = await chromium.launch(await launchOptions());
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}. Medians of main-thread CPU time.`,
  );
  for (const name of names) {
    console.log(`\n${name}`);
    console.table(await compare(browser, SUITES[name]!, Number(values.rounds)));
  }
} finally {
  await browser.close();
}
