import Ajv from 'ajv';
import { expect, test } from 'vitest';
import published from '../../lexicon.schema.json';
import { validateEvent } from '../../src';
import { checkLexicon } from '../../src/lexicon/check-lexicon';
import { FORMATS } from '../../src/lexicon/formats';
import { INERT_KEYWORDS, ROOT_KEYWORDS, SCHEMA_KEYWORDS } from '../../src/lexicon/keywords';

const withProperty = (x: unknown) => ({ version: 1, events: { e: { properties: { x } } } });
const fitsPublished = new Ajv().compile(published);

test('the published schema has the keywords and formats that the validator has', () => {
  const { properties } = published.definitions.objectSchema;
  expect(Object.keys(published.properties)).toEqual(Object.keys(ROOT_KEYWORDS));
  expect(Object.keys(properties)).toEqual(Object.keys({ ...SCHEMA_KEYWORDS, ...INERT_KEYWORDS }));
  expect(properties.format.enum).toEqual(Object.keys(FORMATS));
});

test('both accept a sound Lexicon', () => {
  const lexicon = {
    ...withProperty({ $ref: '#/definitions/id', 'x-note': 1, propertyNames: { type: 'string' } }),
    definitions: { id: { type: ['string', 'null'] } },
    profile: { properties: { a: { writeOnce: true } } },
  };
  expect([checkLexicon(lexicon), fitsPublished(lexicon)]).toEqual([[], true]);
});

test.each([
  [withProperty({ if: {} }), /"if" is not a keyword.*"x-if"/],
  [withProperty({ propertyNames: { maxLength: 3 } }), /names are not checked.*trackcue import/],
  [withProperty({ minLenght: 1 }), /Did you mean "minLength"/],
  [withProperty({ type: 'int' }), /"type" must be string, number/],
  [withProperty({ format: 'phone' }), /"format" must be date/],
  [withProperty({ items: [{}] }), /"items" must be one schema/],
  [withProperty({ required: true }), /"required" must be a list/],
  [withProperty('string'), /A schema must be an object/],
  [{ version: 2, events: {} }, /newer trackcue/],
  [{ version: 1 }, /"events" is missing/],
  [{ version: 1, events: { e: null } }, /An event must be an object/],
  [{ version: 1, events: {}, scoped: { required: ['a'] } }, /"required" is not a keyword/],
  [[], /must be an object/],
])('both refuse %j', (lexicon, message) => {
  expect(() => validateEvent(lexicon as never, 'e')).toThrow(message);
  expect(fitsPublished(lexicon)).toBe(false);
});

test.each([
  [{ pattern: '(' }, /regular expression/],
  [{ $ref: '#/definitions/missing' }, /points to no schema/],
  [{ $ref: 'other.json' }, /points to no schema/],
  [{ anyOf: [{ $ref: '#/events/e/properties/x' }] }, /comes back to itself/],
])('refuses %j, and says where', (schema, message) => {
  const [problem] = checkLexicon(withProperty(schema));
  expect(problem?.message).toMatch(message);
  expect(problem?.path.slice(0, 4)).toEqual(['events', 'e', 'properties', 'x']);
});
