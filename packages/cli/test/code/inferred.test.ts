import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';
import { check } from './support';

const APP = {
  'package.json': {},
  'a.ts': `trackEvent('paid', { total: 1 });\ntrackEvent('left');\nmixpanel.track('opened');`,
};
const ENTRY = { callee: 'trackEvent', name: '0', data: '1' };
const LINE = '{ "callee": "trackEvent", "name": "0", "data": "1" }';
const textOf = (folder: string, name: string) => readFileSync(join(folder, name), 'utf8');
const jsonOf = (folder: string, name: string) => JSON.parse(textOf(folder, name));

it.each(['init', 'scan'])(
  '%s says which calls look like analytics and gave no event',
  async (command) => {
    const folder = makeFolder({ 'package.json': {}, 'a.ts': 'trackEvent(next());\n'.repeat(4) });
    expect((await trackcue(folder, [command])).stdout).toContain(
      'trackEvent: 4 calls, such as at a.ts:1:1',
    );
  },
);

describe('a sink that is only inferred', () => {
  it('is marked by scan', async () => {
    const folder = makeFolder(APP);
    const [text, json] = await Promise.all([
      trackcue(folder, ['scan']),
      trackcue(folder, ['scan', '--format=json']),
    ]);
    expect(text.stdout).toContain('opened\n  a.ts:3:1\npaid\n  a.ts:1:1  inferred\n');
    expect(text.stdout).toContain('3 events at 3 places in 1 file, 2 inferred, 0 unresolved.');
    const { events, inferred } = JSON.parse(json.stdout);
    expect(events.map((it) => [it.name, it.inferred, it.sites[0].inferred])).toEqual([
      ['left', true, true],
      ['opened', undefined, undefined],
      ['paid', true, true],
    ]);
    expect(inferred).toMatchObject([{ entry: ENTRY, count: 2, example: 'paid' }]);
  });

  it('is written to the config by init, after which check reads it', async () => {
    const folder = makeFolder(APP);
    const { stdout } = await trackcue(folder, ['init']);
    expect(stdout).toContain(`calls: ${LINE}\n    2 events, such as "paid" at a.ts:1:1`);
    expect(jsonOf(folder, 'trackcue.config.json')).toEqual({
      lexicon: 'lexicon.json',
      calls: [ENTRY],
    });
    expect(jsonOf(folder, 'lexicon.json').events.paid.required).toEqual(['total']);
    expect((await trackcue(folder, ['check'])).stdout).toContain(
      '3 events in 1 file: 0 errors, 0 warnings',
    );
  });

  it('is added to a config that exists, which loses nothing', async () => {
    const config = '{\n  // ours\n  "calls": [{ "callee": "note", "name": "0" }]\n}\n';
    const folder = makeFolder({ ...APP, 'trackcue.config.json': config });
    await trackcue(folder, ['init']);
    expect(textOf(folder, 'trackcue.config.json')).toMatch(/\/\/ ours.*"note".*"trackEvent"/s);
  });

  it('is one warning from check, and no error', async () => {
    const files = { ...APP, 'package.json': { dependencies: { 'posthog-js': '1' } } };
    expect(await check(files, { events: { opened: {} } })).toMatchObject([
      {
        rule: 'unread-call',
        severity: 'warning',
        file: 'a.ts',
        message: expect.stringContaining(`Add ${LINE} to "calls"`),
      },
      {
        rule: 'unread-call',
        file: 'package.json',
        message: expect.stringContaining('"posthog-js" is installed'),
      },
    ]);
  });
});

it.each([
  ['@trackcue/core/lexicon.schema.json', '@trackcue/cli/config.schema.json'],
  ['trackcue/dist/core/lexicon.schema.json', 'trackcue/dist/cli/config.schema.json'],
])('init links an editor to %s', async (lexicon, config) => {
  const folder = makeFolder({
    ...APP,
    [`node_modules/${lexicon}`]: {},
    [`node_modules/${config}`]: {},
  });
  await trackcue(folder, ['init', '--lexicon', 'plan/events.json']);
  expect(jsonOf(folder, 'plan/events.json').$schema).toBe(`../node_modules/${lexicon}`);
  expect(jsonOf(folder, 'trackcue.config.json').$schema).toBe(`./node_modules/${config}`);
});
