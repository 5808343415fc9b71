import { type Lexicon, validateEvent } from '@trackcue/core';
import { checkLexicon } from '@trackcue/core/internal';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { importFile } from './support';

/** A schema, and values of which it accepts some. */
type Case = [schema: z.ZodType, values: unknown[]];

const tree: z.ZodType = z.object({ name: z.string(), kids: z.array(z.lazy(() => tree)) });
const pair = z.tuple([z.string(), z.number()]).meta({ id: 'pair' });
const flipped = z.tuple([z.number(), z.string()]).meta({ id: 'flipped' });

const LEAVES: Case[] = [
  [z.string().min(1).max(3).startsWith('a'), ['a', 'abc']],
  [z.email(), ['a@example.com', "o'k@a-.example.com"]],
  [z.email({ pattern: z.regexes.unicodeEmail }), ['zoë@example.com']],
  [z.uuid(), ['00000000-0000-0000-0000-000000000000']],
  [z.iso.datetime({ offset: true }), ['2026-03-01T09:00:00+01:00']],
  [z.iso.datetime({ local: true }), ['2026-03-01T09:00']],
  [z.iso.date(), ['2024-02-29']],
  [z.iso.time(), ['09:00']],
  [z.iso.duration(), ['P1D']],
  [z.ipv6(), ['::1']],
  [z.hostname(), ['example.com.']],
  [z.base64(), ['', 'YQ==']],
  [z.int().positive(), [1, 2 ** 40]],
  [z.number().gt(0).lte(20).multipleOf(0.01), [0.07, 19.99, 20]],
  [z.enum(['a', 'b']), ['a', 'b']],
  [z.literal([1, 'a', null]), [1, 'a', null]],
  [z.literal(false), [false]],
  [z.null(), [null]],
  [z.unknown(), [{}, [1]]],
  [z.templateLiteral(['v', z.int()]), ['v2']],
  [z.xor([pair, flipped]), [['a', 1]]],
  [tree, [{ name: 'a', kids: [{ name: 'b', kids: [] }] }]],
];

const WRAPPERS: ((a: Case, b: Case) => Case)[] = [
  ([a, as]) => [a.nullable(), [...as, null]],
  ([a, as]) => [a.readonly(), as],
  ([a, as]) => [z.array(a), [[], as]],
  ([a, as], [b, bs]) => [z.union([a, b]), [...as, ...bs]],
  ([a, as], [b, bs]) => [z.tuple([a, b]), as.map((it) => [it, bs[0]])],
  ([a, as], [b, bs]) => [z.tuple([a], b), [[as[0], ...bs]]],
  ([a, as]) => [z.record(z.string(), a), as.map((it) => ({ type: it }))],
  ([a, as]) => [z.partialRecord(z.enum(['x', 'y']), a), [{}, { x: as[0] }]],
  ([a, as]) => [z.looseRecord(z.string().regex(/^x/), a), [{ x: as[0], y: 1 }]],
  ([a, as], [b, bs]) => [
    z.object({ type: a, required: b.optional() }),
    [{ type: as[0] }, { type: as.at(-1), required: bs[0] }],
  ],
  ([a, as], [b, bs]) => [z.object({ a }).catchall(b), [{ a: as[0], other: bs[0] }]],
  ([a, as], [b, bs]) => [z.object({ a }).and(z.object({ b })), [{ a: as[0], b: bs[0] }]],
  ([a, as], [b, bs]) => [
    z.discriminatedUnion('kind', [
      z.object({ kind: z.literal('a'), value: a }),
      z.object({ kind: z.literal('b'), value: b }),
    ]),
    [
      { kind: 'a', value: as[0] },
      { kind: 'b', value: bs[0] },
    ],
  ],
];

function casesOf(depth: number): fc.Arbitrary<Case> {
  if (!depth) return fc.constantFrom(...LEAVES);
  const inner = casesOf(depth - 1);
  const wrapped = fc.tuple(fc.constantFrom(...WRAPPERS), inner, inner);
  return fc.oneof(inner, { arbitrary: wrapped.map(([wrap, a, b]) => wrap(a, b)), weight: 3 });
}

async function importSchema(schema: unknown) {
  const { version, events, definitions } = await importFile('e.json', JSON.stringify(schema));
  return { version, events, definitions };
}

describe("importing what Zod's toJSONSchema writes", () => {
  it('accepts all that Zod accepts', async () => {
    const options = fc.record({
      target: fc.constantFrom('draft-2020-12', 'draft-07', 'draft-04'),
      io: fc.constantFrom('input', 'output'),
      reused: fc.constantFrom('inline', 'ref'),
    });
    await fc.assert(
      fc.asyncProperty(casesOf(3), options, async ([p, values], chosen) => {
        const event = z.object({ p });
        const lexicon = await importSchema(z.toJSONSchema(event, chosen));
        for (const value of values) {
          expect(event.safeParse({ p: value }).error).toBeUndefined();
          expect(validateEvent(lexicon, 'e', { p: value }).errors).toEqual([]);
        }
      }),
      { seed: 1, numRuns: 250 },
    );
  });

  it('accepts any URL, and still refuses what it can', async () => {
    const event = z.object({ url: z.url(), to: z.email(), at: z.tuple([z.int(), z.int()]) });
    const lexicon = await importSchema(z.toJSONSchema(event));
    const data = { url: 'https://example.com/thé vert', to: 'nobody', at: [1, 2, 3] };
    expect(validateEvent(lexicon, 'e', data).errors).toMatchObject([
      { path: 'to' },
      { path: 'at' },
    ]);
  });

  it('lets null through a nullable union, as OpenAPI writes it', async () => {
    const event = z.object({ p: z.union([z.literal('a'), z.int()]).nullable() });
    const lexicon = await importSchema(z.toJSONSchema(event, { target: 'openapi-3.0' }));
    const verdicts = [null, 1, 'b'].map((p) => validateEvent(lexicon, 'e', { p }).valid);
    expect(verdicts).toEqual([true, true, false]);
  });

  it('gives an event for each member of a union, a map or a registry', async () => {
    const [paid, left] = [z.object({ total: z.number() }), z.object({})];
    const registry = z.registry<{ id: string }>();
    registry.add(paid, { id: 'paid' }).add(left, { id: 'left' });
    const union = z.discriminatedUnion('event', [
      paid.extend({ event: z.literal('paid') }),
      z.object({ event: z.literal('left'), properties: left }),
    ]);
    const map = { paid: z.toJSONSchema(paid), left: z.toJSONSchema(left) };
    for (const source of [z.toJSONSchema(union), map, z.toJSONSchema(registry)]) {
      expect((await importSchema(source)).events).toEqual({
        paid: {
          properties: { total: { type: 'number' } },
          required: ['total'],
          additionalProperties: false,
        },
        left: { additionalProperties: false },
      });
    }
  });
});

describe('pasting it into a Lexicon', () => {
  const paste = (p: z.ZodType) =>
    ({ version: 1, events: { e: z.toJSONSchema(z.object({ p })) } }) as Lexicon;

  it('works where the extra keywords constrain nothing', () => {
    const lexicon = paste(z.record(z.string(), z.int()).readonly());
    expect(checkLexicon(lexicon)).toEqual([]);
    expect(validateEvent(lexicon, 'e', { p: { a: 'x' } }).errors).toMatchObject([{ path: 'p.a' }]);
  });

  it.each([
    ['a tuple', z.tuple([z.int()])],
    ['a record with listed keys', z.record(z.enum(['a']), z.int())],
    ['a record with a pattern', z.looseRecord(z.string().regex(/^a/), z.int())],
    ['another format', z.cuid2()],
    ['a recursive schema', tree],
  ])('points to import for %s', (_name, schema) => {
    const messages = checkLexicon(paste(schema)).map(({ message }) => message);
    expect(messages).not.toEqual([]);
    for (const message of messages) expect(message).toContain('trackcue import');
  });
});
