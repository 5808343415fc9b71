import type { Lexicon } from '@trackcue/core';
import { expect, test } from 'vitest';
import { buildCatalogue } from '../../src/commands/docs/catalogue';
import { renderPage } from '../../src/commands/docs/page/page';
import { allowedValues, rulesInWords, typeInWords } from '../../src/commands/docs/wording';

const catalogueOf = (lexicon: Omit<Lexicon, 'version'>, vendors?: string[]) =>
  buildCatalogue({ lexicon: { version: 1, ...lexicon }, scan: { events: [] }, vendors });

test('describes properties in words, through references, scopes and lists', () => {
  const [{ properties }] = catalogueOf({
    scoped: { properties: { list: { enum: ['picks', 1] } } },
    events: {
      a: {
        properties: {
          items: { type: 'array', minItems: 1, items: { $ref: '#/definitions/item' } },
          note: { anyOf: [{ type: 'string', maxLength: 9 }, { type: 'null' }] },
        },
        required: ['list'],
        oneOf: [{ required: ['items'] }, { required: ['note'] }],
      },
    },
    definitions: {
      item: {
        properties: { count: { type: 'integer' }, parent: { $ref: '#/definitions/item' } },
        required: ['count'],
      },
    },
  }).events;
  expect(
    properties.map(({ path, shape, required }) => [
      path.join('.'),
      required,
      typeInWords(shape),
      ...allowedValues(shape),
      ...rulesInWords(shape),
    ]),
  ).toEqual([
    ['items', false, 'list of objects', '1 or more items'],
    ['items[].count', true, 'whole number'],
    ['items[].parent', false, 'object'],
    ['note', false, 'text, or empty', 'length at most 9'],
    ['list', true, 'text, or number', 'picks', '1'],
  ]);
});

test('stops listing where references multiply', () => {
  const level = (at: number) => ({ $ref: `#/definitions/${at}` });
  const definitions = Object.fromEntries(
    Array.from({ length: 40 }, (_, at) => [
      at,
      at < 39 ? { properties: { a: level(at + 1), b: level(at + 1) } } : {},
    ]),
  );
  const [{ properties }] = catalogueOf({ events: { a: level(0) }, definitions }).events;
  expect([properties.length, properties.at(-1)?.path]).toEqual([201, ['b']]);
});

test("gives each event's name at the project's vendors", () => {
  const events = { 'a:clicked': {}, b: { 'x-ga4-name': 'sign_up' }, c: {}, 'page:viewed': {} };
  const names = catalogueOf({ events }, ['ga4', 'mixpanel']).events.map((event) =>
    event.names.map(({ name, vendors }) => `${vendors}: ${name}`),
  );
  expect(names).toEqual([
    ['Mixpanel: a:clicked', 'GA4: a_clicked'],
    ['Mixpanel: b', 'GA4: sign_up'],
    ['Mixpanel,GA4: c'],
    ['Mixpanel: $mp_web_page_view', 'GA4: page_view'],
  ]);
});

test('shows no example of a sensitive property, or of anything inside one', () => {
  const properties = {
    plan: { examples: ['SHOWN'] },
    email: { sensitive: true, examples: ['SECRET'] },
    address: { sensitive: true, properties: { street: { examples: ['SECRET'] } } },
  };
  const page = renderPage(catalogueOf({ events: { a: { properties } } }));
  expect(page.match(/SHOWN|SECRET/g)).toEqual(['SHOWN']);
});
