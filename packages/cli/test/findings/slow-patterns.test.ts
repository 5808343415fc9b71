import { expect, it } from 'vitest';
import { slowPatterns } from '../../src/findings/plan/slow-patterns';

const faultsOf = (pattern: string) =>
  slowPatterns({ version: 1, events: { a: { properties: { list: { items: { pattern } } } } } });

it.each([
  '^(a+)+$',
  '^([а-я]+ ?)+$',
  String.raw`^(\w+\s?)*$`,
  '^id-([0-9]|[0-9a-f])+$',
  String.raw`^([a-z\d]+[._-]?)+@example$`,
])('names %s', (pattern) => {
  expect(faultsOf(pattern)).toEqual([
    {
      path: ['events', 'a', 'properties', 'list', 'items', 'pattern'],
      event: 'a',
      message: expect.stringContaining(`/${pattern}/ can hang a page`),
    },
  ]);
});

it.each([
  '^[a-z]+(-[a-z]+)*$',
  String.raw`^\d+\.\d+\.\d+$`,
  '^(ab|cd)*$',
  String.raw`^\p{L}+$`,
  String.raw`a\_b`,
  '.*x.*',
])('accepts %s', (pattern) => expect(faultsOf(pattern)).toEqual([]));
