import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { splitEventNames } from '../../src/commands/audit/event-names';
import { formatShare, parseShare } from '../../src/terminal/units';
import { makeFolder, trackcue } from '../support/cli';
import { call, EXPORTED, jsonLines, LEXICON } from './exports';

const valid = call('signup:clicked', { source: 'nav' });
const oneBadInFour = jsonLines([valid, valid, valid, call('signup:clicked')]);

function audit(args: string, input?: string | Uint8Array, files = {}) {
  const folder = makeFolder({ 'lexicon.json': LEXICON, ...files });
  return trackcue(folder, ['audit', ...args.split(' ').filter(Boolean)], { input });
}

test('prints a report', async () => {
  const calls = [
    valid,
    call('signup:clicked', { source: 'nva' }, 5),
    call('signup:completed', {}, 9),
    call('a\x1b[2J'),
    call('a', {}, 0, 'test-1'),
  ];
  const { status, stdout } = await audit(
    '--funnel signup:clicked,signup:completed --window 1h',
    `${jsonLines(calls)}{`,
  );
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "4 events, 2026-03-01 09:00 to 2026-03-01 09:09 UTC
    2 valid (50%), 1 invalid (25%), 1 unplanned (25%)
    Not judged: 1 broken line
    Left out: 1 record of test traffic

          Volume   Valid  Event
               2     50%  signup:clicked
                            source
                              error "source" should be one of "hero", "nav", "café", but is the string "nva". Did you mean "nav"?
                              1 event, 2026-03-01 09:05
               1    100%  signup:completed

    Unplanned (1)
               1  a\\u001b[2J  2026-03-01 09:00

    Planned, but never came (1)
      - order:paid

    Broken lines (1)
      - standard input:6: not JSON

    Funnel: users, within 1h
               1    100%  ████████████████████  signup:clicked
               1    100%  ████████████████████  signup:completed  100% of the step before, median 4m

    Failed
      ✗ Invalid or unplanned: 2 of 4 events (50%). --max-invalid allows 0%.
    "
  `);
});

test('reads files, folders and gzip on standard input in one run', async () => {
  const { status, stdout } = await audit(
    'mixpanel.jsonl archive - --format json',
    gzipSync(jsonLines([valid])),
    {
      'mixpanel.jsonl': jsonLines([EXPORTED.mixpanel(valid)]),
      'archive/day-1/a.gz': gzipSync(jsonLines([EXPORTED.segment(valid)])),
      'archive/.DS_Store': 'x',
    },
  );
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    { version: 1, total: { valid: 3 }, broken: { count: 0 }, failures: [] },
  ]);
});

test.for<[string, string[]]>([
  ['--max-invalid 25% --expect signup:clicked', []],
  ['--max-invalid 0.2', ['Invalid or unplanned: 1 of 4 events (25%). --max-invalid allows 20%.']],
  [
    '--max-invalid 100% --expect signup:clicked,order:paid',
    ['"order:paid" is expected, but never came.'],
  ],
  [
    '--max-invalid 100% --expect-all',
    ['order:paid', 'signup:completed'].map((name) => `"${name}" is expected, but never came.`),
  ],
])('gates a job with %s', async ([args, failures]) => {
  const { status, stdout } = await audit(`${args} --format json`, oneBadInFour);
  expect([status, JSON.parse(stdout).failures]).toEqual([failures.length ? 1 : 0, failures]);
});

test.for([
  ['gone.jsonl', 'Cannot read gone.jsonl: there is no such file.'],
  ['--expect order:payd', 'Did you mean "order:paid"?'],
  ['--funnel order:paid', 'two steps or more'],
  ['--window 7', 'a number and a unit'],
  ['--max-invalid 1', 'such as 2%'],
])('cannot run with %s', async ([args, message]) => {
  expect(await audit(args, oneBadInFour)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('fails on an empty export', async () => {
  expect(await audit('', '')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('The export is empty'),
  });
});

test('an event name in a list may hold a comma', () => {
  expect(
    splitEventNames(
      '--funnel',
      'Saved, then shared, Paid',
      new Set(['Saved', 'Saved, then shared', 'Paid']),
    ),
  ).toEqual(['Saved, then shared', 'Paid']);
});

test('shares are exact at the limit, and never rounded to all or none', () => {
  expect(parseShare('0.7%')).toBe(7 / 1000);
  expect([0, 1, 999_999, 1_000_000].map((part) => formatShare(part, 1_000_000))).toEqual([
    '0%',
    '<0.1%',
    '>99.9%',
    '100%',
  ]);
});
