import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { validateEvent } from '../../src';

const ajv = addFormats(new Ajv({ strict: false, ownProperties: true }));
const key = fc.constantFrom('a', 'b', 'c');
const small = fc.integer({ min: 0, max: 3 });
const number = fc.constantFrom(-1, 0, 0.5, 1, 2, 2.5, 3);
const scalar = fc.oneof(
  number,
  fc.constantFrom(null, true, false, '', 'a', 'ab', '1', '😀😀', '2024-02-29', 'a@example.com'),
);
const type = fc.constantFrom('string', 'number', 'integer', 'boolean', 'null', 'array', 'object');

const { value, schema } = fc.letrec<Record<string, unknown>>((tie) => {
  const several = fc.array(tie('schema'), { minLength: 1, maxLength: 3 });
  const merge = (part: fc.Arbitrary<object>) =>
    fc.array(part, { maxLength: 3 }).map((parts) => Object.assign({}, ...parts));
  const oneOfThese = (keywords: Record<string, fc.Arbitrary<unknown>>) =>
    fc.oneof(...Object.entries(keywords).map(([name, it]) => it.map((one) => ({ [name]: one }))));
  const flat = oneOfThese({
    type: fc.oneof(type, fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    enum: fc.uniqueArray(scalar, { minLength: 1, maxLength: 4 }),
    const: tie('value'),
    required: fc.uniqueArray(key),
    minimum: number,
    maximum: number,
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: fc.constantFrom(0.5, 2),
    minLength: small,
    maxLength: small,
    minItems: small,
    maxItems: small,
    minProperties: small,
    maxProperties: small,
    uniqueItems: fc.boolean(),
    pattern: fc.constantFrom('^a', '\\d', '^.{2}$'),
    format: fc.constantFrom('date', 'email'),
    $ref: fc.constantFrom('#/definitions/tree', '#/definitions/a~1b'),
  });
  const nested = oneOfThese({
    properties: fc.dictionary(key, tie('schema'), { noNullPrototype: true }),
    additionalProperties: tie('schema'),
    items: tie('schema'),
    anyOf: several,
    oneOf: several,
    allOf: several,
    not: tie('schema'),
  });
  return {
    value: fc.oneof(
      { maxDepth: 2 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value'), { noNullPrototype: true }),
    ),
    schema: fc.oneof(
      { maxDepth: 3 },
      merge(flat),
      fc.boolean(),
      merge(fc.oneof(flat, nested, nested)),
      merge(nested),
    ),
  };
});

const definitions = {
  tree: { type: ['array', 'integer'], items: { $ref: '#/definitions/tree' } },
  'a/b': { type: 'string', minLength: 1 },
};

test('gives the verdict that Ajv gives, for random schemas and data', async () => {
  const verdicts = { true: 0, false: 0 };
  await fc.assert(
    fc.property(schema, fc.array(value, { minLength: 20, maxLength: 20 }), (schema, values) => {
      const event = { properties: { x: schema as object } };
      const lexicon = { version: 1, definitions, events: { event } };
      const oracle = ajv.compile({ ...event, definitions });
      for (const x of values) {
        const { valid } = validateEvent(lexicon, 'event', { x });
        expect(valid, JSON.stringify(x)).toBe(oracle({ x }));
        verdicts[`${valid}`]++;
      }
    }),
    { seed: 20260101, numRuns: 1000 },
  );
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(4000);
});

test.each(
  Object.entries({
    date: ['2024-02-29', '2023-02-29', '2024-13-01', '0001-01-01', '24-1-1'],
    time: ['10:00:00Z', '10:00:00.5+01:00', '24:00:00Z', '10:00:00', '10:00'],
    'date-time': [
      '2024-01-01T10:00:00Z',
      '2024-01-01 10:00:00+0100',
      '2024-01-01',
      '2024-01-01T10:00:00',
      '2024-02-30T10:00:00Z',
    ],
    email: [
      'a.b+c@example.com',
      'a@b',
      'a..b@example.com',
      '@example.com',
      'a@-x.com',
      'a@example.com.',
    ],
    hostname: ['example.com', 'localhost', 'a_b.com', '-a.com', ''],
    ipv4: ['127.0.0.1', '256.1.1.1', '1.1.1', '01.1.1.1', '1.1.1.1.'],
    ipv6: [
      '::1',
      '::',
      '1:2:3:4:5:6:7:8',
      '::ffff:1.2.3.4',
      '1::2::3',
      '1:2',
      '12345::',
      '1.2.3.4',
    ],
    uri: [
      'https://example.com/a?b=c#d',
      'mailto:a@example.com',
      '/path',
      'http://example.com/a b',
      'http://example.com/%zz',
    ],
    url: ['https://example.com/a', 'mailto:a@example.com', 'example.com'],
    'uri-reference': ['/path?x=1', '', 'a b'],
    uuid: ['123e4567-e89b-12d3-a456-426614174000', '123e4567e89b12d3a456426614174000'],
  }),
)('agrees with Ajv on the format %s', (format, texts) => {
  const lexicon = { version: 1, events: { event: { properties: { x: { format } } } } };
  const ours = texts.map((x) => [x, validateEvent(lexicon, 'event', { x }).valid]);
  expect(ours).toEqual(texts.map((x) => [x, ajv.validate({ format }, x)]));
});
