import { isRecord } from '../data/snapshot';
import { FORMATS } from './formats';
import { compilePattern } from './lookup';

const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];

/** What a keyword's value must be, in words, and the test for it. */
export type KeywordRule = readonly [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string';
const isSchema = (value: unknown): boolean => isRecord(value) || typeof value === 'boolean';
const isFilled = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > 0;

function isPattern(value: unknown): boolean {
  try {
    return isText(value) && !!compilePattern(value);
  } catch {
    return false;
  }
}

const anything: KeywordRule = ['anything', () => true];
const text: KeywordRule = ['a string', isText];
const flag: KeywordRule = ['true or false', (value) => typeof value === 'boolean'];
const number: KeywordRule = ['a number', (value) => Number.isFinite(value)];
const count: KeywordRule = [
  'a whole number',
  (value) => Number.isInteger(value) && Number(value) >= 0,
];
const names: KeywordRule = [
  'a list of strings',
  (value) => Array.isArray(value) && value.every(isText),
];
const schema: KeywordRule = ['one schema', isSchema];
const schemas: KeywordRule = [
  'a list of schemas',
  (value) => isFilled(value) && value.every(isSchema),
];
const schemaMap: KeywordRule = ['an object of names and their schemas', isRecord];

/** Every keyword that a schema may hold, besides annotations that start with `x-`. */
export const SCHEMA_KEYWORDS: Readonly<Record<string, KeywordRule>> = {
  type: [
    'string, number, integer, boolean, null, array or object, or a list of those',
    (value) => (isFilled(value) ? value : [value]).every((type) => TYPES.includes(type as string)),
  ],
  enum: ['a list of at least one value', isFilled],
  const: anything,
  properties: schemaMap,
  required: names,
  additionalProperties: schema,
  minProperties: count,
  maxProperties: count,
  items: schema,
  minItems: count,
  maxItems: count,
  uniqueItems: flag,
  minimum: number,
  maximum: number,
  exclusiveMinimum: number,
  exclusiveMaximum: number,
  multipleOf: ['a number above 0', (value) => Number.isFinite(value) && Number(value) > 0],
  minLength: count,
  maxLength: count,
  pattern: ['a regular expression', isPattern],
  format: [
    'date, time, date-time, email, hostname, ipv4, ipv6, uri, url, uri-reference or uuid',
    (value) => isText(value) && Object.hasOwn(FORMATS, value),
  ],
  anyOf: schemas,
  oneOf: schemas,
  allOf: schemas,
  not: schema,
  $ref: text,
  $comment: text,
  title: text,
  description: text,
  examples: ['a list', (value) => Array.isArray(value)],
  default: anything,
  owner: text,
  tags: names,
  deprecated: ['true, false or a string', (value) => isText(value) || typeof value === 'boolean'],
  sensitive: flag,
  writeOnce: flag,
};

/** What Zod and other generators write that constrains nothing, so a pasted schema may keep it. */
export const INERT_KEYWORDS: Readonly<Record<string, KeywordRule>> = {
  $schema: text,
  $id: text,
  id: text,
  readOnly: flag,
  writeOnly: flag,
  contentEncoding: text,
  contentMediaType: text,
  propertyNames: [
    '{ "type": "string" }, since names are not checked',
    (value) => JSON.stringify(value) === '{"type":"string"}',
  ],
};

export const SCOPED_KEYWORDS: Readonly<Record<string, KeywordRule>> = {
  description: text,
  properties: schemaMap,
};

export const COMMON_KEYWORDS: Readonly<Record<string, KeywordRule>> = {
  description: text,
  properties: schemaMap,
  required: names,
};

const section: KeywordRule = ['an object', isRecord];

export const ROOT_KEYWORDS: Readonly<Record<string, KeywordRule>> = {
  $schema: text,
  version: ['1 (a later version needs a newer trackcue)', (value) => value === 1],
  title: text,
  description: text,
  common: section,
  scoped: section,
  events: schemaMap,
  profile: section,
  definitions: schemaMap,
  $defs: schemaMap,
};
