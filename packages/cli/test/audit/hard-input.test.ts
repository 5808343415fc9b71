import { brotliCompressSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { call, EXPORTED, jsonLines } from './exports';
import { reportOn, runAudit, times } from './support';

const good = jsonLines([call('signup:completed')]);
const planOf = (value: object) => ({ version: 1, events: { a: { properties: { value } } } });

describe('an export that is mostly unreadable', () => {
  const text = `${good}${'oops\n'.repeat(3)}`;

  it('fails', async () => {
    const { status, stdout } = await runAudit(text);
    expect(status).toBe(1);
    expect(stdout).toContain('Unreadable: 3 of 4 records (75%). --max-broken allows 50%.');
  });

  it('passes where that is allowed', async () => {
    expect((await runAudit(text, { maxBroken: 0.75 })).status).toBe(0);
  });
});

it('does not pass a download that says that it broke off', async () => {
  await expect(
    runAudit(`${good.repeat(3)}INCOMPLETE: this export broke off here.\n`),
  ).rejects.toThrow('export.jsonl:4: The download broke off here');
});

describe('no record hangs or ends the run', () => {
  const slow = call('a', { value: `${'a'.repeat(60)}!` });

  it.each(['^(a+)+$', '^a*a*a*a*a*a*a*a*a*$', '^(?=a)(a+)+$'])(
    'with the pattern %s',
    async (pattern) => {
      const records = [...times(3, slow), call('a', { value: 'aaa' })];
      const { total } = await reportOn(records, { plan: planOf({ pattern }) });
      expect(total).toMatchObject({ valid: 1, invalid: 3 });
    },
  );

  it('with an object that cannot be made a number', async () => {
    const row = {
      event_name: 'a',
      event_params: [{ key: 'value', value: { int_value: { toString: 1 } } }],
    };
    const { total, broken } = await reportOn([row, call('a')], { plan: planOf({}) });
    expect([total.valid, broken.count]).toEqual([1, 1]);
  });

  it('with deep nesting', async () => {
    const deep = `{"type":"track","event":"a","data":{"value":${'['.repeat(50_000)}${']'.repeat(50_000)}}}\n`;
    const { total, broken } = await reportOn(deep + jsonLines([call('a')]), { plan: planOf({}) });
    expect(total.valid).toBe(1);
    expect(broken.examples).toMatchObject([{ line: 1, reason: 'nested too deeply' }]);
  });

  it('with 50,000 undeclared properties that hold an address', async () => {
    const data = Object.fromEntries(
      Array.from({ length: 50_000 }, (_, at) => [`k${at}`, 'a@example.com']),
    );
    const { events } = await reportOn([call('a', data)], { plan: planOf({}) });
    expect(events[0].violations).toHaveLength(101);
  });

  it('with 50,000 objects that must all differ', async () => {
    const value = Array.from({ length: 50_000 }, (_, id) => ({ id, size: 1 }));
    const records = [value, [...value, { size: 1, id: 7 }]].map((it) => call('a', { value: it }));
    const { total } = await reportOn(records, { plan: planOf({ uniqueItems: true }) });
    expect(total).toMatchObject({ valid: 1, invalid: 1 });
  });
});

describe("vendors' packing", () => {
  it("reads Amplitude's zip of gzip files, and PostHog's Brotli", async () => {
    const row = gzipSync(jsonLines([EXPORTED.amplitude(call('signup:completed'))]));
    const zip = zipSync({ '1/1_2026-03-01_9#0.json.gz': row, '1/1_2026-03-01_10#0.json.gz': row });
    expect((await reportOn(zip, { name: 'export.zip' })).total.valid).toBe(2);
    expect((await reportOn(brotliCompressSync(good), { name: 'a.jsonl.br' })).total.valid).toBe(1);
  });

  it('names Parquet', async () => {
    await expect(runAudit('PAR1\0\0')).rejects.toThrow('is a Parquet file');
  });

  it('puts back the objects that Amplitude flattens', async () => {
    const plan = planOf({ properties: { total: { type: 'number' } }, required: ['total'] });
    const rows = [5, '5'].map((it) => EXPORTED.amplitude(call('a', { 'value.total': it })));
    const { events } = await reportOn(rows, { plan });
    expect(events).toMatchObject([
      { valid: 1, violations: [{ path: 'value.total', code: 'wrong-type' }] },
    ]);
  });
});

describe('profiles', () => {
  const profile = { properties: { plan: { enum: ['free', 'pro'] } }, required: ['plan'] };
  const stored = [{ plan: 'pro', $city: 'Oslo' }, { plan: 'gold' }, {}].map(($properties, at) => ({
    $distinct_id: at,
    $properties,
  }));

  it("are held to the Lexicon's profile", async () => {
    const { profiles, failures } = await reportOn(stored, {
      plan: { version: 1, events: {}, profile },
    });
    expect(profiles).toMatchObject({ count: 3, valid: 1 });
    expect(profiles.violations.map((it: { code: string }) => it.code).sort()).toEqual([
      'missing-property',
      'wrong-value',
    ]);
    expect(failures).toEqual([expect.stringContaining('2 of 3 profiles')]);
  });

  it('do not pass where there is none', async () => {
    expect((await reportOn(stored)).failures).toEqual([
      expect.stringContaining('has no "profile"'),
    ]);
  });
});
