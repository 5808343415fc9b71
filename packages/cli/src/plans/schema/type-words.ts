import type { LexiconSchema } from '@trackcue/core';
import { splitList, unquote } from './words';

const MAX_LENGTH = 2000;

const text = (format: string): LexiconSchema => ({ type: 'string', format });

const WORDS: [RegExp, LexiconSchema][] = [
  [/^(string|str|text|free ?text|(var)?char|enum(eration)?|categorical)s?$/, { type: 'string' }],
  [/^(int(eger)?(32|64)?|long|bigint|whole number)s?$/, { type: 'integer' }],
  [/^(number|num(eric)?|float(32|64)?|double|decimal|real|currency)s?$/, { type: 'number' }],
  [/^(bool(ean)?s?|flag|true ?\/ ?false|yes ?\/ ?no)$/, { type: 'boolean' }],
  [/^(array|list|set)$/, { type: 'array' }],
  [/^(object|obj|dict(ionary)?|map|json|record|hash)s?$/, { type: 'object' }],
  [/^(null|nil)$/, { type: 'null' }],
  [/^(any|unknown|mixed|\*)$/, {}],
  [/^(date[ _/-]?time|iso[ -]?8601)$/, text('date-time')],
  [/^timestamp$/, { type: ['string', 'number'] }],
  [/^date$/, text('date')],
  [/^e-?mail$/, text('email')],
  [/^(url|uri)$/, text('uri')],
  [/^(uuid|guid)$/, text('uuid')],
];

const LIST =
  /^(?:array|list)(?: of (.+)| ?[<[(](.+)[>\])])$|^([^|]+)\[\]$|^\[(.+)\]$|^(\w+) (?:array|list)$/i;

/** A type as people write it: `int`, `string[]`, `text or null`. Undefined if it is not one. */
export function readType(source: string): LexiconSchema | undefined {
  const words = unquoteCode(source.trim());
  if (words.length > MAX_LENGTH) return undefined;
  const known = WORDS.find(([pattern]) => pattern.test(words.toLowerCase()));
  if (known) return structuredClone(known[1]);

  const item = LIST.exec(words)?.slice(1).find(Boolean);
  const items = item === undefined ? undefined : readType(item);
  if (items) return Object.keys(items).length ? { type: 'array', items } : { type: 'array' };

  const listed = /^enum ?[:([]\s*(.+?)[)\]]?$/i.exec(words)?.[1];
  const parts = splitList(listed ?? words.replace(/\s+or\s+|\//gi, '|'));
  if (listed || (parts.length > 0 && parts.every((part) => unquote(part) !== part)))
    return { type: 'string', enum: splitList(listed ?? words).map(unquote) };

  const nullable = /^nullable (.+)$|^(.+?) ?\(nullable\)$/i.exec(words)?.slice(1).find(Boolean);
  if (nullable) return readTypes([nullable, 'null']);
  return parts.length > 1 ? readTypes(parts) : undefined;
}

/** Any one of several types. */
export function readTypes(words: string[]): LexiconSchema | undefined {
  const options = words.map(readType);
  if (!options.length || !options.every((option) => option !== undefined)) return undefined;
  if (options.some(({ type }) => !type)) return {};
  const types = [...new Set(options.flatMap(({ type }) => type!))];
  const solid = options.filter(({ type }) => type !== 'null');
  // A format or an item type holds only if no other option is free of it.
  const details = solid.length === 1 ? solid[0] : {};
  return { ...details, type: types.length === 1 ? types[0] : types };
}

export function allowNull(schema: LexiconSchema): void {
  // Any of these could refuse null whatever the type says, so they become one of two options.
  const rules = Object.entries(schema).filter(([key]) => /^(const|not|\$ref|...Of)$/.test(key));
  for (const [key] of rules) delete schema[key as keyof LexiconSchema];
  if (rules.length) schema.anyOf = [Object.fromEntries(rules), { type: 'null' }];
  if (schema.type) schema.type = [...new Set([schema.type, 'null'].flat())];
  if (schema.enum && !schema.enum.includes(null)) schema.enum = [...schema.enum, null];
}

function unquoteCode(words: string): string {
  return words.replace(/^`(.+)`$/, '$1');
}
