// Usage: npm run bench -- [suite...] [--rounds 9] [--peer <checkout of ng-track-event-directive>]
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/support/browser.ts';
import { SUITES } from './suites.ts';
import { compare, type Options } from './support/compare.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, peer: { type: 'string' } },
});
const names = positionals.length ? positionals : Object.keys(SUITES);
const unknown = names.find((name) => !Object.hasOwn(SUITES, name));
if (unknown)
  throw new Error(`No suite is called "${unknown}". There are: ${Object.keys(SUITES).join(', ')}.`);

const options: Options = {
  rounds: Number(values.rounds),
  // npm runs a script in the package's folder, not in the user's.
  peer: values.peer && resolve(process.env.INIT_CWD ?? '', values.peer),
};

const browser = await chromium.launch(await launchOptions());
try {
  console.log(
    `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}. Medians of main-thread CPU time.`,
  );
  if (names.includes('angular-views'))
    console.log(`PeerView is ${options.peer ?? 'a stand-in, as no --peer was given'}.`);
  for (const name of names) {
    console.log(`\n${name}`);
    console.table(await compare(browser, SUITES[name]!, options));
  }
} finally {
  await browser.close();
}
