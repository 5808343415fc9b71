import { gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { asTime } from '../../src/exports/time';
import { auditChunks, auditRecords, call, jsonLines, START } from './exports';

const calls = Array.from({ length: 12 }, (_, at) =>
  call('signup:clicked', { source: at % 3 ? 'café' : '"}\\' }, at),
);
const clean = jsonLines(calls);

test.for<[string, string | Buffer]>([
  ['no last line break', clean.trimEnd()],
  ['CRLF and empty lines', clean.replaceAll('\n', '\r\n\r\n')],
  ['comments and trailing commas', `// March\n${clean.replaceAll('}\n', ',},\n')}`],
  ['CR', clean.replaceAll('\n', '\r')],
  ['byte-order marks', calls.map((it) => `\ufeff${JSON.stringify(it)}\n`).join('')],
  ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
  ['Windows-1252', Buffer.from(clean, 'latin1')],
  ['joined gzip files', Buffer.concat(calls.map((it) => gzipSync(jsonLines([it]))))],
  ['an array', JSON.stringify(calls)],
  ['an indented array', JSON.stringify(calls, null, 2)],
  ['indented objects', calls.map((it) => JSON.stringify(it, null, 2)).join('\n')],
  ['request bodies', jsonLines([{ version: 1, calls }])],
])('reads %s, however it is cut into chunks', async ([, content]) => {
  const expected = await auditRecords(calls);
  expect(expected.total).toMatchObject({ valid: 8, invalid: 4 });
  const bytes = Buffer.from(content);
  await fc.assert(
    fc.asyncProperty(
      fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: bytes.length })),
      async (size) => {
        const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
          bytes.subarray(at * size, (at + 1) * size),
        );
        expect(await auditChunks(chunks)).toEqual(expected);
      },
    ),
    { seed: 3, numRuns: 6 },
  );
});

const line = JSON.stringify(calls[1]);

test('counts broken lines, says where they are, and goes on', async () => {
  const lines = [
    '{"email":"a@exa',
    line,
    'null',
    '{"type":"track"}',
    `"${'x'.repeat(11 * 2 ** 20)}"`,
    line,
  ];
  const bytes = Buffer.from(lines.join('\n'));
  const { total, broken } = await auditChunks([
    bytes.subarray(0, 2 ** 22),
    bytes.subarray(2 ** 22),
  ]);
  expect([total.valid, broken.count]).toEqual([2, 4]);
  expect(broken.examples.map((it) => `${it.line}: ${it.reason}`)).toEqual([
    '1: not JSON',
    '3: not an event of a known format',
    '4: not an event of a known format',
    '5: longer than 10 MB',
  ]);
});

test.for<[string, string, number]>([
  ['a log line that looks like an array', `[09:00] started\n${line}\n{"a":"\n${line}\n`, 2],
  ['a stray value in an array', `[${line},\nnull,\n${line}]`, 1],
  ['an array that stops short', `[${line},${line},{"type":`, 1],
])('loses no record after %s', async ([, text, count]) => {
  const { total, broken } = await auditChunks([Buffer.from(text)]);
  expect([total.valid, broken.count]).toEqual([2, count]);
});

test('refuses a cut gzip file, whose report would look whole', async () => {
  await expect(auditChunks([gzipSync(clean).subarray(0, -20)])).rejects.toThrow(
    'export is a damaged gzip file',
  );
});

test('refuses a file in which it can read nothing', async () => {
  await expect(auditChunks([Buffer.from('event,time\na,1\n')])).rejects.toThrow(
    /export:1: This line is not JSON.*JSON Lines/,
  );
});

test.for([
  START,
  START / 1000,
  START * 1000,
  String(START * 1000),
  '2026-03-01T09:00:00.000Z',
  '2026-03-01T10:00:00+01:00',
  '2026-03-01T09:00:00',
  '2026-03-01 09:00:00 UTC',
])('reads the time %j', (time) => expect(asTime(time)).toBe(START));

test.for(['', 'soon', '2026-13-45', -1, 1e30, null])('takes %j for no time', (time) =>
  expect(asTime(time)).toBeUndefined(),
);
