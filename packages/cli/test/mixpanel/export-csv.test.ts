import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { KeySet } from '../../src/commands/mixpanel/download/key-set';
import { csvLines } from '../../src/files/csv';
import { jsonLines, START } from '../audit/exports';
import { LEXICON, MARCH, setUp } from './support';

const HEADER =
  'event,time,distinct_id,$insert_id,buyer,properties.event,is_automated_test,plan,session_id,text,time_,total,other_properties\n';

const sent = (event: string, properties: object = {}) => ({
  event,
  properties: { time: START + 5, distinct_id: 'u1', $insert_id: 'i1', ...properties },
});

async function exported(
  events: object[] | string,
  args: string[] = [],
  lexicon: object | null = LEXICON,
) {
  const { mixpanel, run } = await setUp(lexicon ? { 'lexicon.json': lexicon } : {});
  mixpanel.events = typeof events === 'string' ? events : jsonLines(events);
  const result = await run('export', ...MARCH, '--format', 'csv', ...args);
  return { ...result, rows: () => parse<Record<string, string>>(result.stdout, { columns: true }) };
}

describe('export --format csv', () => {
  it('has the same columns on a day with no events', async () => {
    expect((await exported([])).stdout).toBe(HEADER);
  });

  it('keeps what is not declared in the last column', async () => {
    const { stdout } = await exported([
      sent('order:paid', { total: -5.5, time_: 'noon', $city: 'Oslo', tags: ['a'] }),
      sent('note:saved', { text: 'a "b",\nc', event: 'fair' }),
    ]);
    expect(stdout).toBe(
      `${HEADER}order:paid,2026-03-01T09:00:00.005Z,u1,i1,,,,,,,noon,-5.5,"{""$city"":""Oslo"",""tags"":[""a""]}"\n` +
        'note:saved,2026-03-01T09:00:00.005Z,u1,i1,,fair,,,,"a ""b"",\nc",,,\n',
    );
  });

  it('has only the columns of the events that are asked for', async () => {
    expect((await exported([], ['--event', 'note:saved'])).stdout).not.toContain('total');
  });

  it('works with no Lexicon', async () => {
    const { rows, stderr } = await exported([sent('a', { b: 1 })], [], null);
    expect(rows()).toEqual([
      {
        event: 'a',
        time: '2026-03-01T09:00:00.005Z',
        distinct_id: 'u1',
        $insert_id: 'i1',
        other_properties: '{"b":1}',
      },
    ]);
    expect(stderr).toContain('There is no Lexicon');
  });

  it('refuses a broken Lexicon, which may mark something as sensitive', async () => {
    expect(await exported([sent('a')], [], { version: 1 })).toMatchObject({
      stdout: '',
      error: expect.any(String),
    });
  });

  it('leaves out sensitive values wherever they come, unless asked', async () => {
    const data = {
      email: 'private-1',
      $email: 'private-2',
      buyer: { phone: 'private-3', city: 'Oslo' },
    };
    const events = [sent('order:paid', data), sent('order:payed', data), sent('note:saved', data)];
    const { stdout } = await exported(events);
    expect(stdout).not.toMatch(/private|email/);
    expect(stdout.match(/Oslo/g)).toHaveLength(3);
    expect((await exported(events, ['--include-sensitive'])).stdout.match(/private/g)).toHaveLength(
      9,
    );
  });

  it('leaves them out of a list sent for an object, the reverse, and data that is a list', async () => {
    const person = { properties: { phone: { sensitive: true } } };
    const events = {
      a: { properties: { one: person, many: { items: person } } },
      b: { items: person },
    };
    const ann = { phone: 'private', city: 'Oslo' };
    const rows = [sent('a', { one: [ann], many: ann }), sent('b', { value: [ann] })];
    const { stdout } = await exported(rows, [], { version: 1, events });
    expect(stdout).not.toContain('private');
    expect(stdout.match(/Oslo/g)).toHaveLength(3);
  });

  it('keeps every digit of a long id', async () => {
    const { rows } = await exported(
      '{"event":"a","properties":{"distinct_id":9007199254740993}}\n',
    );
    expect(rows()[0]!.distinct_id).toBe('9007199254740993');
  });

  it('ends a broken pipe in a line that CSV readers refuse', async () => {
    const { mixpanel, run } = await setUp();
    mixpanel.events = `${jsonLines([sent('a')])}{"event":`;
    const { stdout, error } = await run('export', ...MARCH, '--format', 'csv');
    expect(error).toContain('The export broke off');
    expect(() => parse(stdout, { relax_column_count: true })).toThrow('Quote Not Closed');
  });

  it('escapes CI commands on standard output, and not in a file', async () => {
    const { mixpanel, run, path } = await setUp();
    mixpanel.events = jsonLines([sent('a\n::error::b ##[c]')]);
    expect((await run('export', ...MARCH, '--format', 'csv')).stdout).not.toMatch(/^::|##\[/m);
    await run('export', ...MARCH, '--format', 'csv', '--out', path('a.csv'));
    expect(readFileSync(path('a.csv'), 'utf8')).toContain('a\n::error::b ##[c]');
  });
});

describe('cells', () => {
  it.each([
    ['=1+1', "'=1+1"],
    ['+4712345678', "'+4712345678"],
    ['-2+3', "'-2+3"],
    ['@SUM(A1)', "'@SUM(A1)"],
    ['  =1', "'  =1"],
    ['\t1', `"'\t1"`],
    ["'=1", "''=1"],
    ['a;=1', '"a;=1"'],
    ['-2', '-2'],
    [-2e-9, '-2e-9'],
    [false, 'false'],
  ])('writes %j as %s', (value, cell) => {
    expect(csvLines([[value]])).toBe(`${cell}\n`);
  });

  it('come back as they were, but for one quote', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\'"=-1a,;\n\r\t é') });
    fc.assert(
      fc.property(text, (it) => {
        const [[cell]] = parse(csvLines([[it, 'x']])) as [[string]];
        expect([it, `'${it}`]).toContain(cell);
        expect(cell).not.toMatch(/^\s*=/);
      }),
      { seed: 1 },
    );
  });
});

describe('--dedupe', () => {
  it("drops only what Mixpanel's rule takes for a repeat", async () => {
    const others = [
      { $insert_id: 'i2' },
      { distinct_id: 'u2' },
      { time: START },
      { $insert_id: undefined },
    ];
    const distinct = [sent('a'), sent('b'), ...others.map((it) => sent('a', it))];
    const { rows, stderr } = await exported([...distinct, ...distinct], ['--dedupe']);
    expect(rows()).toHaveLength(7);
    expect(stderr).toContain('Left out 5 duplicates.');
  });

  it('takes an id that is an object', async () => {
    const event = sent('a', { distinct_id: { toString: 1 } });
    expect((await exported([event, event], ['--dedupe'])).rows()).toHaveLength(1);
  });

  it('remembers every key while its file grows', () => {
    const set = new KeySet();
    const keys = Array.from({ length: 3000 }, (_, at) => String(at));
    expect(keys.filter((it) => set.add(it))).toEqual(keys);
    expect(keys.filter((it) => set.add(it))).toEqual([]);
    set.close();
  });
});
