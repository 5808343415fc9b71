import { didYouMean, isRecord, own } from '@trackcue/core/internal';
import { properties as published } from '../../config.schema.json';
import type { DataPath } from '../files/document';
import { CONVENTIONS, patternOf } from '../lexicon/conventions';
import type { Fault } from './faults';

export const VENDORS = ['mixpanel', 'ga4', 'segment', 'posthog', 'amplitude'] as const;
export const RULE_LEVELS = ['error', 'warning', 'off'] as const;

// Not from the scanner, whose parser every command would then have to load.
const SDK_NAMES = published.sdks.propertyNames.enum;

type Check = (value: unknown, path: DataPath) => Fault[];

function mustBe(expected: string, path: DataPath, hint = ''): Fault[] {
  const key = path.findLast((step) => typeof step === 'string');
  const name = key === undefined ? 'The config' : JSON.stringify(key);
  const subject = typeof path.at(-1) === 'number' ? `Each item of ${name}` : name;
  return [{ path, message: `${subject} must be ${expected}.${hint}` }];
}

const text: Check = (value, path) =>
  typeof value === 'string' && value.trim() ? [] : mustBe('a string that is not empty', path);

const argument: Check = (value, path) =>
  typeof value === 'string' && /^\d+(\.[^.]+)*$/.test(value)
    ? []
    : mustBe('a string with an argument\'s index, then any keys, such as "0" or "0.type"', path);

const flag: Check = (value, path) =>
  typeof value === 'boolean' ? [] : mustBe('true or false', path);

const oneOf =
  (options: readonly string[]): Check =>
  (value, path) =>
    options.includes(value as string)
      ? []
      : mustBe(`one of ${options.join(', ')}`, path, didYouMean(String(value), options));

const convention: Check = (value, path) => {
  if (typeof value === 'string' && patternOf(value)) return [];
  const names = Object.keys(CONVENTIONS);
  const expected = `a /regular expression/, or one of ${names.join(', ')}`;
  return mustBe(expected, path, didYouMean(String(value), names));
};

const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value)
      ? value.flatMap((item, at) => check(item, [...path, at]))
      : mustBe('a list, in square brackets', path);

const mapOf =
  (checkFor: (key: string) => Check): Check =>
  (value, path) =>
    isRecord(value)
      ? Object.entries(value).flatMap(([key, item]) => checkFor(key)(item, [...path, key]))
      : mustBe('an object', path);

function shape(fields: Record<string, Check>, required: string[] = []): Check {
  const names = Object.keys(fields);
  const unknown: Check = (_value, path) => {
    const key = String(path.at(-1));
    const hint = didYouMean(key, names) || ` The settings are ${names.join(', ')}.`;
    return [{ path, message: `${JSON.stringify(key)} is not a setting.${hint}` }];
  };
  const checkFields = mapOf((key) => own(fields, key) ?? unknown);
  return (value, path) => [
    ...checkFields(value, path),
    ...required
      .filter((key) => isRecord(value) && !Object.hasOwn(value, key))
      .map((key) => ({ path: [...path, key], message: `"${key}" is missing.` })),
  ];
}

/** The name `*` is the last key of a path, so the callee must have a `*` for it to stand for. */
const call: Check = (value, path) => {
  const isLastKey = isRecord(value) && value.name === '*' && String(value.callee).endsWith('.*');
  const fields = {
    callee: text,
    topic: text,
    name: isLastKey ? text : argument,
    data: argument,
    in: listOf(text),
  };
  return shape(fields, ['callee', 'name'])(value, path);
};

const config = shape({
  $schema: text,
  lexicon: text,
  include: listOf(text),
  exclude: listOf(text),
  calls: listOf(call),
  elements: listOf(shape({ tag: text, name: text, data: text }, ['tag', 'name'])),
  ignoreCalls: listOf(text),
  sdks: shape(Object.fromEntries(SDK_NAMES.map((it) => [it, flag]))),
  naming: shape({ events: convention, properties: convention }),
  vendors: listOf(oneOf(VENDORS)),
  // The rules' names are left to `check`, which has the rules.
  rules: mapOf(() => oneOf(RULE_LEVELS)),
});

export function checkConfig(value: unknown): Fault[] {
  return config(value, []);
}
