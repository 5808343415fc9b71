import { isRecord } from '../data/snapshot';
import { FORMATS } from './formats';
import { matchesPattern } from './lookup';
import type { LexiconSchema, ValidationCode } from './types';

/** In words, or as the values that are allowed. */
export type Expected = string | readonly unknown[];

/** A rule that a value breaks, and what was expected in its place. */
type Breach = (code: ValidationCode, expected: Expected) => void;

export function typeOf(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

export function hasType(value: unknown, type: string | readonly string[]): boolean {
  if (typeof type !== 'string') return type.some((one) => hasType(value, one));
  return type === 'integer' ? Number.isInteger(value) : type === typeOf(value);
}

/** A text that two values share exactly when they would be sent as equal. */
function fingerprint(value: unknown): string {
  const inOrder = (_key: string, it: unknown): unknown =>
    isRecord(it) ? Object.fromEntries(Object.entries(it).sort(([a], [b]) => (a < b ? -1 : 1))) : it;
  return JSON.stringify(value, inOrder);
}

function same(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    ((typeof a === 'object' || typeof b === 'object') &&
      typeOf(a) === typeOf(b) &&
      fingerprint(a) === fingerprint(b))
  );
}

function isAmong(options: readonly unknown[], value: unknown): boolean {
  for (const option of options) if (same(option, value)) return true;
  return false;
}

export function quote(value: unknown): string {
  const text = typeof value === 'number' ? String(value) : JSON.stringify(value);
  return text.length > 60 ? `${text.slice(0, 57)}…` : text;
}

function checkSize(
  size: number,
  min: number | undefined,
  max: number | undefined,
  unit: string,
  breach: Breach,
): void {
  if (min !== undefined && size < min) breach('out-of-range', `at least ${min}${unit}`);
  if (max !== undefined && size > max) breach('out-of-range', `at most ${max}${unit}`);
}

function checkNumber(schema: LexiconSchema, value: number, breach: Breach): void {
  const { exclusiveMinimum: above, exclusiveMaximum: below, multipleOf } = schema;
  checkSize(value, schema.minimum, schema.maximum, '', breach);
  if (above !== undefined && value <= above) breach('out-of-range', `more than ${above}`);
  if (below !== undefined && value >= below) breach('out-of-range', `less than ${below}`);
  // With a tolerance, or 19.99 would be no multiple of 0.01.
  if (multipleOf && !Number.isInteger(Number((value / multipleOf).toPrecision(15)))) {
    breach('out-of-range', `a multiple of ${multipleOf}`);
  }
}

function checkString(schema: LexiconSchema, value: string, breach: Breach): void {
  const { minLength, maxLength, pattern, format } = schema;
  if (minLength !== undefined || maxLength !== undefined) {
    checkSize([...value].length, minLength, maxLength, ' characters', breach);
  }
  if (pattern && !matchesPattern(pattern, value))
    breach('wrong-format', `text that matches /${pattern}/`);
  if (format && !FORMATS[format]?.(value)) breach('wrong-format', `the format ${format}`);
}

/** The rules that look at a value itself, and not into it. */
export function checkValue(schema: LexiconSchema, value: unknown, breach: Breach): void {
  if (schema.enum && !isAmong(schema.enum, value)) breach('wrong-value', schema.enum);
  if (schema.const !== undefined && !same(schema.const, value))
    breach('wrong-value', quote(schema.const));
  if (typeof value === 'string') checkString(schema, value, breach);
  else if (typeOf(value) === 'number') checkNumber(schema, value as number, breach);
  else if (Array.isArray(value)) {
    checkSize(value.length, schema.minItems, schema.maxItems, ' items', breach);
    if (schema.uniqueItems && new Set(value.map(fingerprint)).size < value.length) {
      breach('wrong-value', 'items that all differ');
    }
  } else if ((schema.minProperties ?? schema.maxProperties) !== undefined && isRecord(value)) {
    checkSize(
      Object.keys(value).length,
      schema.minProperties,
      schema.maxProperties,
      ' properties',
      breach,
    );
  }
}

let breaches = 0;
const countBreach: Breach = () => void breaches++;

export function fitsValue(schema: LexiconSchema, value: unknown): boolean {
  const before = breaches;
  checkValue(schema, value, countBreach);
  return breaches === before;
}
