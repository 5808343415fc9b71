import type { LexiconSchema } from '@trackcue/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { auditRecords, call, EXPORTED } from './exports';

const closed = (properties: Record<string, LexiconSchema>): LexiconSchema => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

async function faults(schema: LexiconSchema, record: unknown) {
  const { events } = await auditRecords([record], {
    version: 1,
    events: { 'a-b:clicked': schema },
  });
  return events[0].violations.map(({ path, code }) => `${path} ${code}`);
}

type Pair = [LexiconSchema, unknown];
const pair = (schema: LexiconSchema, value: fc.Arbitrary<unknown>) =>
  value.map((it): Pair => [schema, it]);
const leaf = fc.oneof(
  pair({ type: 'string' }, fc.constantFrom('', '42', 'true', 'a,b', 'é'.repeat(150))),
  pair({ type: 'integer' }, fc.integer()),
  pair({ type: 'number' }, fc.constantFrom(0, 1.5, -3)),
  pair({ type: 'boolean' }, fc.boolean()),
  pair({ type: ['string', 'null'] }, fc.constantFrom('a', null)),
  pair({ enum: ['1', 'two'] }, fc.constantFrom('1', 'two')),
  pair({ type: 'string', format: 'date-time' }, fc.constant(new Date(0))),
  pair({ type: 'string', pattern: 'end$' }, fc.constant(`${'x'.repeat(120)}end`)),
  pair({ type: 'array', items: { type: 'integer' } }, fc.array(fc.nat(), { maxLength: 3 })),
  pair(
    { type: 'array', items: { enum: ['a', '1'] } },
    fc.array(fc.constantFrom('a', '1'), { maxLength: 60 }),
  ),
  pair({ type: 'array', items: closed({ n: { type: 'number' } }) }, fc.constant([{ n: 1 }])),
  pair({ type: 'object' }, fc.constantFrom({}, { any: 1 })),
);
const names = fc.constantFrom(
  'plan',
  'Plan Name',
  '2fa',
  'time',
  'length',
  'user_id',
  'source',
  'event',
  'token',
);
const objectOf = (value: fc.Arbitrary<Pair>) =>
  fc
    .uniqueArray(fc.tuple(names, value), { selector: ([name]) => name, maxLength: 4 })
    .map((entries): Pair => [
      closed(Object.fromEntries(entries.map(([name, [schema]]) => [name, schema]))),
      Object.fromEntries(entries.map(([name, [, it]]) => [name, it])),
    ]);

test.for(Object.entries(EXPORTED))(
  'valid data is still valid in an export of %s',
  async ([, exported]) => {
    await fc.assert(
      fc.asyncProperty(objectOf(fc.oneof(leaf, objectOf(leaf))), async ([schema, data]) => {
        expect(await faults(schema, exported(call('a-b:clicked', data)))).toEqual([]);
      }),
      { seed: 7, numRuns: 300 },
    );
  },
);

test.for(['mixpanel', 'ga4'] as const)(
  'data with no properties comes back from %s',
  async (format) => {
    const sent = (data: unknown) => EXPORTED[format](call('a-b:clicked', data));
    expect(await faults({ type: 'string' }, sent('text'))).toEqual([]);
    expect(await faults({ type: 'string' }, sent(1.5))).toEqual([' wrong-type']);
  },
);

test("GA4's items lose BigQuery's own columns", async () => {
  const item = closed({
    item_id: { type: 'string' },
    quantity: { type: 'integer' },
    'is gift': { type: 'boolean' },
  });
  const items = [{ item_id: '7', quantity: 2, 'is gift': true }];
  const schema = closed({ items: { type: 'array', items: item } });
  expect(await faults(schema, EXPORTED.ga4(call('a-b:clicked', { items })))).toEqual([]);
});

test('real faults still show in GA4', async () => {
  const schema = closed({
    cart: closed({ total: { type: 'number' }, open: { type: 'boolean' } }),
    id: { type: 'string' },
  });
  const row = EXPORTED.ga4(call('a-b:clicked', { cart: { total: 'lots', open: 'yes', extra: 1 } }));
  expect(await faults(schema, row)).toEqual([
    'cart.extra undeclared-property',
    'cart.open wrong-type',
    'cart.total wrong-type',
    'id missing-property',
  ]);
});

test('the Lexicon can give the names that the app chose for GA4', async () => {
  const total = { type: 'number', 'x-ga4-name': 'value' };
  const schema = { ...closed({ cart: closed({ total }) }), 'x-ga4-name': 'purchase' };
  expect(await faults(schema, EXPORTED.ga4(call('purchase', { value: 9.5 })))).toEqual([]);
});

test("Mixpanel's cut text and midnight dates are no faults, but a wrong date is", async () => {
  const schema = closed({
    note: { pattern: 'end$' },
    day: { format: 'date' },
    at: { format: 'date-time' },
  });
  const properties = {
    note: 'x'.repeat(255),
    day: '2026-03-01T00:00:00',
    at: '2026-13-01T00:00:00',
  };
  expect(await faults(schema, { event: 'a-b:clicked', properties })).toEqual(['at wrong-format']);
});
