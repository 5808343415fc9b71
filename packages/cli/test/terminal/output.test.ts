import { spawnSync } from 'node:child_process';
import { existsSync, openSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLI, makeFolder, trackcue } from '../support/cli';

const NAMES = ['##[warning]a', '##vso[task.complete]b', '::error::c'];
const FILES = {
  'lexicon.json': { version: 1, events: { other: {} } },
  'plan.json': { version: 1, events: Object.fromEntries(NAMES.map((name) => [name, {}])) },
  'export.jsonl': NAMES.map((event) => JSON.stringify({ type: 'track', event })).join('\n'),
  'app.ts': NAMES.map((name) => `mixpanel.track('${name}')`).join('\n'),
};

test.for(['audit export.jsonl', 'import plan.json --dry-run', 'scan'])(
  'no name is a CI command in the output of %s',
  async (command) => {
    const { stdout, stderr } = await trackcue(makeFolder(FILES), command.split(' '));
    expect(stdout).toContain('\\u0023#[warning]a');
    expect(stdout + stderr).not.toMatch(/##\w*\[|^\s*::/m);
  },
);

test('nor in JSON, which still holds the same names', async () => {
  const { stdout } = await trackcue(makeFolder(FILES), ['scan', '--format', 'json']);
  expect(stdout).not.toContain('##');
  expect(JSON.parse(stdout).events.map((it: { name: string }) => it.name)).toEqual(NAMES);
});

test.skipIf(!existsSync('/dev/full'))('a full disk is one line, and no verdict', () => {
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'audit', 'export.jsonl'], {
    cwd: makeFolder(FILES),
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([
    2,
    'trackcue: Cannot write to standard output: the disk is full.\n',
  ]);
});
