import { expect, test } from 'vitest';
import { type Lexicon, type LexiconSchema, validateEvent } from '../../src';

const check = (event: LexiconSchema, data?: unknown, rest: Partial<Lexicon> = {}) =>
  validateEvent({ version: 1, events: { e: event }, ...rest }, 'e', data);
const checkProperty = (x: LexiconSchema, value: unknown) =>
  check({ properties: { x } }, { x: value });

test('says what was expected, what came and what was meant', () => {
  expect(checkProperty({ enum: ['hero', 'nav'] }, 'hreo').errors).toEqual([
    {
      code: 'wrong-value',
      path: 'x',
      message: '"x" should be one of "hero", "nav", but is the string "hreo". Did you mean "hero"?',
    },
  ]);
  expect(
    checkProperty({ items: { properties: { price: { type: 'number' } } } }, [{ price: '9' }])
      .errors,
  ).toEqual([
    {
      code: 'wrong-type',
      path: 'x[0].price',
      message: '"x[0].price" should be number, but is the string "9".',
    },
  ]);
});

test('suggests a near event name, and none for a far one', () => {
  const lexicon = { version: 1, events: { 'signup:clicked': {} } };
  expect(validateEvent(lexicon, 'singup:clicked').errors[0]?.message).toMatch(
    /Did you mean "signup:clicked"/,
  );
  expect(validateEvent(lexicon, 'cart:clicked').errors[0]?.message).toBe(
    '"cart:clicked" is not in the Lexicon.',
  );
});

test('judges data as it will be sent', () => {
  expect(checkProperty({ type: 'string', format: 'date-time' }, new Date()).valid).toBe(true);
  expect(checkProperty({ type: 'string' }, new URL('https://example.com')).valid).toBe(true);
  expect(checkProperty({ type: 'number' }, undefined).valid).toBe(true);
  expect(check({ required: ['x'] }, { x: undefined }).errors[0]?.code).toBe('missing-property');
  expect(checkProperty({ type: 'number' }, NaN).errors[0]?.message).toBe(
    '"x" should be number, but is NaN.',
  );
  expect(checkProperty({ type: ['number', 'null'] }, Infinity).valid).toBe(true);
  expect(checkProperty({ multipleOf: 0.01 }, 19.99).valid).toBe(true);
});

test('data that is no object fails only an event that declares properties', () => {
  expect(check({}, 'text').valid).toBe(true);
  expect(check({ required: ['x'] }, 'text').errors[0]?.code).toBe('wrong-type');
});

test('an undeclared property is a warning, an error or allowed', () => {
  const properties = { source: {} };
  expect(check({ properties }, { sorce: 1 })).toMatchObject({
    valid: true,
    warnings: [
      { code: 'undeclared-property', message: expect.stringContaining('Did you mean "source"') },
    ],
  });
  expect(check({ properties, additionalProperties: false }, { z: 1 })).toMatchObject({
    valid: false,
    warnings: [],
  });
  expect(check({ properties, additionalProperties: true }, { z: 1 })).toMatchObject({
    valid: true,
    warnings: [],
  });
  expect(
    check({ allOf: [{ properties }, { properties: { z: {} } }] }, { source: 1, z: 1 }).warnings,
  ).toEqual([]);
});

test('common, scoped and the kit’s own properties are allowed on a closed event', () => {
  const rest = {
    common: { properties: { v: { type: 'string' } }, required: ['v'] },
    scoped: { properties: { list: { type: 'string' } } },
  };
  const closed = { additionalProperties: false };
  expect(check(closed, { v: '1', list: 'a', session_id: 's', duration_ms: 1 }, rest)).toEqual({
    valid: true,
    errors: [],
    warnings: [],
  });
  expect(check(closed, { list: 1 }, rest).errors.map((it) => it.path)).toEqual(['v', 'list']);
  expect(check({ required: ['list'] }, { v: '1' }, rest).errors[0]?.path).toBe('list');
});

test('a page view needs no entry', () => {
  expect(validateEvent({ version: 1, events: {} }, 'page:viewed', { any: 1 })).toEqual({
    valid: true,
    errors: [],
    warnings: [],
  });
});

test.each(['constructor', '__proto__', 'toString'])('%s is an ordinary name', (name) => {
  const lexicon = JSON.parse(
    `{"version":1,"events":{"e":{},"${name}":{"properties":{"${name}":{"type":"number"}},"required":["${name}"]}}}`,
  );
  const data = (value: string) => JSON.parse(`{"${name}":${value}}`);
  expect(validateEvent({ version: 1, events: {} }, name).errors[0]?.code).toBe('unknown-event');
  expect(validateEvent(lexicon, name, data('1')).valid).toBe(true);
  expect(validateEvent(lexicon, name, data('"1"')).errors[0]?.code).toBe('wrong-type');
  expect(validateEvent(lexicon, name, {}).errors[0]?.code).toBe('missing-property');
  expect(validateEvent(lexicon, 'e', data('1')).warnings[0]?.path).toBe(name);
});

test('never shows a sensitive value', () => {
  const secret = {
    sensitive: true,
    anyOf: [{ type: 'number' }, { properties: { y: { enum: ['secrets'] } } }],
  };
  const result = checkProperty(secret, { y: 'secret1' });
  expect(result.valid).toBe(false);
  expect(JSON.stringify(result)).not.toMatch(/secret1|Did you mean/);
});

test('warns of a deprecated event, with what to use instead', () => {
  expect(check({ deprecated: 'Use f.' }).warnings).toEqual([
    { code: 'deprecated-event', path: '', message: '"e" is deprecated. Use f.' },
  ]);
});
