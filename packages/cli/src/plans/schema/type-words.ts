import type { LexiconSchema } from '@trackcue/core';
import { inside, splitAt } from '../text/split';
import { unquote, unquoteCode } from '../text/words';

const MAX_LENGTH = 2000;

const text = (format: string): LexiconSchema => ({ type: 'string', format });

const WORDS: [RegExp, LexiconSchema][] = [
  [/^(string|str|text|free ?text|(var)?char|enum(eration)?|categorical)s?$/, { type: 'string' }],
  [/^(int(eger)?(32|64)?|long|bigint|whole number)s?$/, { type: 'integer' }],
  [/^(number|num(eric)?|float(32|64)?|double|decimal|real|currency)s?$/, { type: 'number' }],
  [/^(bool(ean)?s?|flag|true ?\/ ?false|yes ?\/ ?no)$/, { type: 'boolean' }],
  [/^(array|list|set)$/, { type: 'array' }],
  [/^(object|obj|dict(ionary)?|map|jsonb?|record|hash)s?$|^(record|map)<.+>$/, { type: 'object' }],
  [/^(null|nil)$/, { type: 'null' }],
  [/^(any|unknown|mixed|\*)$/, {}],
  [/^(date[ _/-]?time|iso[ -]?8601)$/, text('date-time')],
  [/^timestamp(tz)?$/, { type: ['string', 'number'] }],
  [/^date$/, text('date')],
  [/^e-?mail$/, text('email')],
  [/^(url|uri)$/, text('uri')],
  [/^(uuid|guid)$/, text('uuid')],
];

const LIST =
  /^(?:array|list)(?: of (.+)| ?[<[(](.+)[>\])])$|^([^|]+)\[\]$|^\[(.+)\]$|^(\w+) (?:array|list)$/i;

/** A type as people write it: `int`, `string[]`, `text or null`. Undefined if it is not one. */
export function readType(source: string): LexiconSchema | undefined {
  if (source.length > MAX_LENGTH) return undefined;
  const plain = unquoteCode(source.replace(/[Ａ-ｚ]/g, (it) => it.normalize('NFKC')).trim());
  const words = plain.replace(/\?$| ?\| ?undefined$|^undefined ?\| ?/, '');
  const known = WORDS.find(([pattern]) => pattern.test(words.toLowerCase()));
  if (known) return structuredClone(known[1]);
  if (inside(words, '{')?.includes(':')) return { type: 'object' };

  const item = LIST.exec(words)?.slice(1).find(Boolean);
  const items = item === undefined ? undefined : readType(item);
  if (items) return Object.keys(items).length ? { type: 'array', items } : { type: 'array' };

  const listed = /^(?:enum|one of) ?[:([]?\s*(\S.*?[,|/].*?)[)\]]?$/i.exec(words)?.[1];
  const parts = splitAt(listed ?? words, /,?\s+or\s+|[,;|/\n]/gi);
  const choice = readChoice(parts, !!listed);
  if (choice) return choice;

  const nullable = /^nullable (.+)$|^(.+?) ?\(nullable\)$/i.exec(words)?.slice(1).find(Boolean);
  if (nullable) return readTypes([nullable, 'null']);
  return parts.length > 1 ? readTypes(parts) : undefined;
}

/** Values such as `'free' | 'pro' | null`. They need quotes, unless they are known to be values. */
function readChoice(parts: string[], areValues: boolean): LexiconSchema | undefined {
  const words = parts.map(unquoteCode);
  if (words.length === 2 && words.every((it) => /^(true|false)$/.test(it)))
    return { type: 'boolean' };
  const values = parts.filter((_part, at) => words[at] !== 'null');
  // Numbers alone may be sent as numbers. Beside `4g` or `year`, they are text.
  const areCodes = areValues && words.some((it) => it !== 'null' && /\p{L}/u.test(it));
  const isText = (part: string): boolean =>
    inside(unquoteCode(part), `"'“`) !== undefined ||
    (areCodes && /^[\w$][\w.:+-]*$/.test(unquoteCode(part))) ||
    ((areValues || inside(part, '`') !== undefined) &&
      /^\p{L}[\p{L}\d_. -]*$/u.test(unquoteCode(part)));
  const areTypes = !areValues && words.every((it) => /^(string|number|boolean|null)$/.test(it));
  if (!values.length || !values.every(isText) || areTypes) return undefined;
  const schema = {
    type: 'string',
    enum: [...new Set(values.map((it) => unquote(unquoteCode(it))))],
  };
  if (schema.enum.some((it) => /[<{…]|\.\.\.|^etc\b/.test(it))) return { type: 'string' };
  if (values.length < parts.length) allowNull(schema);
  return schema;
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
