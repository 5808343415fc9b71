import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { type CodeVersion, versionReader } from '../src';
import { SharedFiles } from '../src/codebase/shared-files';
import { readCode } from '../src/survey';
import { component, makeApp, reader } from './support';

const page = (members: string) =>
  component('', members, `import { PAID } from './names';`)['page.ts'];
const CALLER = `import { pay } from './pay'; pay({ id: 1 });`;

/** What each file may be. Most mean something else when another changes. */
const CHOICES = {
  'names.ts': [
    `export const PAID = 'paid'; export type Sum = number;`,
    `export const PAID = 'bought'; export type Sum = string;`,
    `export * from './more';`,
  ],
  'more.ts': [`export const PAID = 'ordered'; export type Sum = boolean;`, `export {`],
  'log.ts': [
    `export const log = (name, data) => mixpanel.track(name, data);`,
    `export const log = (name, data) => mixpanel.track('app ' + name, { ...data, v: 2 });`,
  ],
  'pay.ts': [
    `import { log } from './log'; import { PAID, Sum } from './names';
    declare const sum: Sum; export const pay = (more) => log(PAID, { sum, ...more });`,
  ],
  'a/use.ts': [CALLER.replace('./', '../'), ''],
  'b/use.ts': [CALLER.replace('./', '../'), `import { pay } from '../pay'; pay({ via: 'nav' });`],
  'page.ts': [page(`name = PAID + ':clicked'; data = { a: 1 };`), page(`name = 'x:viewed';`)],
  'page.html': [`<a [trackEvent]="name" [trackData]="data"></a>`, `<a [trackEvent]="name"></a>`],
};

const version = fc.record(
  Object.fromEntries(Object.entries(CHOICES).map(([name, it]) => [name, fc.constantFrom(...it)])),
);

const optionsFor = (root: string) => ({ root, isProject: true, config: {}, paths: [], reader });

const factsOf = (code: CodeVersion) => ({
  sites: code.sites().map((it) => [it.name, it.place, it.trigger, it.outlines(), it.holders()]),
  unresolved: code.gaps().unresolved,
  unparsed: code.gaps().unparsed,
});

it('reads two versions that share files as it reads each alone', async () => {
  await fc.assert(
    fc.asyncProperty(version, version, async (one, other) => {
      const [first, second] = [optionsFor(makeApp(one)), optionsFor(makeApp(other))];
      const read = versionReader();
      const together = [await read(first), await read(second)];
      const alone = [await versionReader()(first), await versionReader()(second)];
      expect(together.map(factsOf)).toEqual(alone.map(factsOf));
    }),
    { seed: 1, numRuns: 25 },
  );
});

it('parses a file once for both', async () => {
  const shared = new SharedFiles();
  const treeOf = async (root: string) => {
    const { codebase } = await readCode(optionsFor(root), shared);
    return codebase.script(join(root, 'app.ts')).root;
  };
  const files = { 'app.ts': `mixpanel.track('a');` };
  expect(await treeOf(makeApp(files))).toBe(await treeOf(makeApp(files)));
});
