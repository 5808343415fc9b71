import { validateEvent } from '@trackcue/core';
import { checkLexicon } from '@trackcue/core/internal';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CliError } from '../../src/exit';
import { readType } from '../../src/plans/schema/type-words';
import { importFile, importFolder } from './support';

async function importProperty(schema: unknown) {
  const text = JSON.stringify({ title: 'e', type: 'object', properties: { p: schema } });
  const { events, omitted } = await importFile('e.json', text);
  return { schema: events.e!.properties!.p, omitted };
}

describe('type words', () => {
  it.each([
    ['Text', { type: 'string' }],
    ['INT', { type: 'integer' }],
    ['float', { type: 'number' }],
    ['bool', { type: 'boolean' }],
    ['list', { type: 'array' }],
    ['any', {}],
    ['datetime', { type: 'string', format: 'date-time' }],
    ['string[]', { type: 'array', items: { type: 'string' } }],
    ['List of numbers', { type: 'array', items: { type: 'number' } }],
    ['Array<object>', { type: 'array', items: { type: 'object' } }],
    ['string,null', { type: ['string', 'null'] }],
    ['int or text', { type: ['integer', 'string'] }],
    ["'a' | 'b/c'", { type: 'string', enum: ['a', 'b/c'] }],
    ['enum(a, b)', { type: 'string', enum: ['a', 'b'] }],
    ['money', undefined],
    ['constructor', undefined],
  ])('%s', (words, schema) => expect(readType(words)).toEqual(schema));
});

describe('a schema', () => {
  it.each([
    [
      { oneOf: [{ const: 'a', description: 'First' }, { const: 'b' }] },
      { enum: ['a', 'b'], 'x-enumDescriptions': { a: 'First' } },
    ],
    [{ minimum: 0, exclusiveMinimum: true }, { exclusiveMinimum: 0 }],
    [
      { type: 'string', enum: ['a'], nullable: true },
      { type: ['string', 'null'], enum: ['a', null] },
    ],
    [
      { id: '/p', description: '', pii: 'yes', 'x-unit': 'ms' },
      { sensitive: true, 'x-unit': 'ms' },
    ],
  ])('%j is carried over', async (source, schema) => {
    expect(await importProperty(source)).toEqual({ schema, omitted: [] });
  });

  it.each([
    [{ type: 'money' }, {}, 'The unknown type "money"'],
    [{ type: 'string', format: 'phone' }, { type: 'string' }, '"format" "phone"'],
    [{ pattern: '(' }, {}, 'must be a regular expression'],
    [{ items: [{}, {}] }, {}, '"items"'],
    [{ $ref: 'https://example.com/a.json' }, {}, 'not in the plan'],
    [{ required: 'sometimes' }, {}, 'neither yes nor no'],
    // What is left must never refuse more than the original did.
    [{ patternProperties: { '^a': {} }, additionalProperties: false }, {}, '"patternProperties"'],
    [{ not: { contains: { const: 1 } } }, {}, '"contains"'],
    [
      { oneOf: [{ contains: { const: 1 } }, { maxItems: 0 }] },
      { anyOf: [{}, { maxItems: 0 }] },
      '"contains"',
    ],
  ])('%j loses a part, and says so', async (source, schema, note) => {
    const result = await importProperty(source);
    expect(result.schema).toEqual(schema);
    expect(result.omitted[0]).toContain(note);
  });

  it('may use any name', async () => {
    const text =
      '{ "__proto__": { "required": ["__proto__"], "optional": ["constructor", "type"] } }';
    const { events } = await importFile('plan.json', text);
    expect(JSON.stringify(events)).toBe(
      '{"__proto__":{"properties":{"__proto__":{},"constructor":{},"type":{}},"required":["__proto__"]}}',
    );
  });

  it('of any shape gives a usable Lexicon or a plain refusal', async () => {
    const key = fc.constantFrom(
      ...'type properties required optional items enum oneOf not $ref name key rules events entries schemaJson jsonSchema description tags metadata __proto__'.split(
        ' ',
      ),
    );
    const leaf = fc.constantFrom('string', 'TRACK', '#', '#/properties', '', 1, true, null);
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 5 },
        leaf,
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(key, tie('value'), { maxKeys: 5 }),
      ),
    }));
    const plans = value.chain((it) =>
      fc.constantFrom<unknown>(
        it,
        { events: { a: it } },
        [{ name: 'a', schemaJson: it }],
        [{ key: 'a', jsonSchema: it }],
        { events: [{ name: 'a', rules: { properties: it } }] },
      ),
    );
    await fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const result = await importFile('plan.json', JSON.stringify(plan)).catch(
          (error: unknown) => error,
        );
        if (result instanceof Error) return void expect(result).toBeInstanceOf(CliError);
        const { format, omitted, remarks, ...lexicon } = result as Awaited<
          ReturnType<typeof importFile>
        >;
        expect(checkLexicon(lexicon)).toEqual([]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('references', () => {
  const event = (p: unknown, definitions?: unknown) => ({
    type: 'object',
    properties: { p },
    definitions,
  });

  it('move to the root, across files, and keep different targets apart', async () => {
    const local = { $ref: '#/definitions/id' };
    const { events, definitions } = await importFolder({
      'a.json': event(local, { id: { type: 'string' } }),
      'b.json': event(local, { id: { type: 'integer' } }),
      'c.json': event(local, { id: { type: 'string' } }),
      'd.json': event({ $ref: 'parts/price.json' }),
      'parts/price.json': event({ type: 'number' }),
    });
    expect(Object.values(events).map(({ properties }) => properties!.p)).toEqual(
      ['id', 'id_2', 'id', 'price'].map((name) => ({ $ref: `#/definitions/${name}` })),
    );
    expect(definitions).toMatchObject({ id: { type: 'string' }, id_2: { type: 'integer' } });
  });

  it('may be recursive', async () => {
    const node = { type: 'object', properties: { next: { $ref: '#/definitions/node' } } };
    const { events, definitions } = await importFile(
      'a.json',
      event(node.properties.next, { node }),
    );
    const { errors } = validateEvent({ version: 1, events, definitions }, 'a', {
      p: { next: { next: 1 } },
    });
    expect(errors).toMatchObject([{ path: 'p.next.next' }]);
  });

  it('are not multiplied out', async () => {
    const pair = (n: number) => ({
      properties: { a: { $ref: `#/definitions/${n}` }, b: { $ref: `#/definitions/${n}` } },
    });
    const chain = Object.fromEntries(
      Array.from({ length: 60 }, (_, n) => [n, n ? pair(n - 1) : {}]),
    );
    const { definitions } = await importFile('a.json', event(pair(59), chain));
    expect(Object.keys(definitions!)).toHaveLength(60);
  });

  it('are refused if they only lead to themselves', async () => {
    const loop = { $ref: '#/definitions/loop' };
    await expect(importFile('a.json', event(loop, { loop }))).rejects.toThrow(
      'comes back to itself',
    );
  });
});

describe('one schema that holds several events', () => {
  const object = (properties: object) => ({ type: 'object', properties });
  const data = object({ colour: { type: 'string' } });
  const message = (name: string) => object({ event: { const: name }, params: data });

  it.each(
    Object.entries({
      'a map': object({ lid_opened: data, lid_closed: data }),
      'a map under "events"': object({
        events: object({ lid_opened: object({ params: data }), lid_closed: data }),
      }),
      'a choice of definitions': {
        type: 'object',
        oneOf: [{ $ref: '#/$defs/a' }, { $ref: '#/$defs/b' }],
        $defs: { a: message('lid_opened'), b: message('lid_closed') },
      },
      'a choice of names': object({ event: { enum: ['lid_opened', 'lid_closed'] }, params: data }),
    }),
  )('is read from %s', async (_name, schema) => {
    const { events } = await importFile('plan.json', { title: 'Our events', ...schema });
    const event = { properties: data.properties };
    expect(events).toEqual({ lid_opened: event, lid_closed: event });
  });
});
