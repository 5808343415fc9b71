// JSON Schema in words, for readers who do not write code.
import type { LexiconSchema } from '@trackcue/core';
import type { Shape } from '../../exports/shape';

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'list',
  null: 'empty',
};

const RULE_WORDS: [keyof LexiconSchema, (value: unknown) => string][] = [
  ['format', (it) => `format: ${it}`],
  ['pattern', (it) => `matches /${it}/`],
  ['minimum', (it) => `at least ${it}`],
  ['exclusiveMinimum', (it) => `more than ${it}`],
  ['maximum', (it) => `at most ${it}`],
  ['exclusiveMaximum', (it) => `less than ${it}`],
  ['multipleOf', (it) => `a multiple of ${it}`],
  ['minLength', (it) => `length at least ${it}`],
  ['maxLength', (it) => `length at most ${it}`],
  ['minItems', (it) => `${it} or more items`],
  ['maxItems', (it) => `${it} or fewer items`],
  ['uniqueItems', () => 'no repeats'],
  ['writeOnce', () => 'set once'],
];

function typeWord(type: string, { schemas }: Shape): string {
  const named = schemas.flatMap((schema) => schema.type ?? []);
  const isWhole = type === 'number' && named.includes('integer') && !named.includes('number');
  return isWhole ? 'whole number' : (TYPE_WORDS[type] ?? type);
}

export function typeInWords(shape: Shape): string {
  const words = [...shape.types].map((type) => {
    const items = type === 'array' ? [...shape.items.types] : [];
    const inner = items
      .map((it) => typeWord(it, shape.items).replace(/(number|object|list)$/, '$1s'))
      .join(' or ');
    return inner ? `list of ${inner}` : typeWord(type, shape);
  });
  return words.join(', or ') || 'anything';
}

export function rulesInWords(shape: Shape): string[] {
  const words = [...shape.schemas, ...shape.items.schemas].flatMap((schema) =>
    RULE_WORDS.flatMap(([rule, say]) =>
      schema[rule] === undefined || schema[rule] === false ? [] : say(schema[rule]),
    ),
  );
  return [...new Set(words)];
}

const show = (value: unknown): string =>
  typeof value === 'string' && value ? value : JSON.stringify(value);

/** The values that it, or each item of it, may have. */
export function allowedValues(shape: Shape): string[] {
  const values = [...shape.schemas, ...shape.items.schemas].flatMap(
    (schema) => schema.enum ?? (schema.const === undefined ? [] : [schema.const]),
  );
  return [...new Set(values.map(show))];
}

export function examplesOf(shape: Shape): string[] {
  return (shape.keyword('examples') ?? []).map(show);
}
