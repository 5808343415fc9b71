import { expect, it } from 'vitest';
import { safeLengthFor } from '../../src/lexicon/patterns/safe-length';

it.each([
  ['^[A-Z]{3}$', 5000],
  [String.raw`^p-\d+$`, 5000],
  [String.raw`^(?:p|sku)-\d+(-[a-z]+)?$`, 40],
  [String.raw`^[^@]+@[^@]+\.[^@]+$`, 60],
])('runs /%s/ with no time limit on a text of %i characters', (source, length) => {
  expect(safeLengthFor(source)).toBeGreaterThanOrEqual(length);
});

it.each([
  ['^(a+)+$', -1],
  ['^(a|a){30}$', -1],
  [String.raw`^(a*)\1$`, -1],
  [`^${'a?'.repeat(30)}b`, -1],
  ['a*a*a*a*a*a*b', 13],
  [String.raw`\s+$`, 445],
])('trusts /%s/ with no text longer than %i', (source, length) => {
  expect(safeLengthFor(source)).toBe(length);
});
