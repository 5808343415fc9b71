import { isRecord } from '../data/snapshot';
import { isSensitive, own, resolveRef } from './lookup';
import { didYouMean } from './nearest';
import type { Lexicon, LexiconSchema, Schema, ValidationIssue, ValidationResult } from './types';
import { checkValue, hasType, quote, typeOf } from './value-rules';

interface Findings {
  errors: ValidationIssue[];
  warnings: ValidationIssue[];
  /** The schemas that hold for the current value; together they say what is declared. */
  applied: LexiconSchema[];
}

interface Place {
  lexicon: Lexicon;
  path: string;
  /** No message may show a value here. */
  secret: boolean;
  /** Names that are allowed here whatever the schema says. */
  inherited?: ReadonlySet<string>;
}

/** Holds JSON data to a schema of a Lexicon that `checkLexicon` has accepted. */
export function validateSchema(
  lexicon: Lexicon,
  schema: Schema,
  data: unknown,
  inherited?: ReadonlySet<string>,
): ValidationResult {
  const found: Findings = { errors: [], warnings: [], applied: [] };
  visit(schema, data, { lexicon, path: '', secret: false, inherited }, found);
  return { valid: !found.errors.length, errors: found.errors, warnings: found.warnings };
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);
const subject = (path: string): string => (path ? JSON.stringify(path) : 'The data');

function visit(schema: Schema, value: unknown, place: Place, { errors, warnings }: Findings): void {
  place.secret ||= isSensitive(place.lexicon, schema);
  const applied: LexiconSchema[] = [];
  apply(schema, value, place, { errors, warnings, applied });
  const listsProperties = applied.some((one) => one.properties);
  if (!listsProperties || applied.some((one) => one.additionalProperties !== undefined)) return;
  if (!isRecord(value)) return;
  for (const key of Object.keys(value)) {
    const isDeclared = (one: LexiconSchema): boolean =>
      own(one.properties, key) !== undefined || !!one.required?.includes(key);
    if (!applied.some(isDeclared) && !place.inherited?.has(key)) {
      warnings.push(undeclared(key, value, applied, place));
    }
  }
}

function apply(schema: Schema, value: unknown, place: Place, found: Findings): void {
  if (schema === true) return;
  const { path } = place;
  if (schema === false) return breach('no-match', 'absent', value, place, found);
  found.applied.push(schema);
  if (schema.deprecated && path) {
    const message = `${subject(path)} is deprecated.${deprecationAdvice(schema)}`;
    found.warnings.push({ code: 'deprecated-property', path, message });
  }
  if (schema.type && !hasType(value, schema.type)) {
    return breach('wrong-type', [schema.type].flat().join(' or '), value, place, found);
  }
  checkValue(schema, value, (code, expected) => {
    const options = code === 'wrong-value' ? (schema.enum ?? [schema.const]) : [];
    breach(code, expected, value, place, found, options);
  });
  if (isRecord(value)) applyToProperties(schema, value, place, found);
  else if (schema.items !== undefined && Array.isArray(value)) {
    value.forEach((item, at) => visit(schema.items!, item, inside(place, `${path}[${at}]`), found));
  }
  if (schema.$ref) apply(resolveRef(place.lexicon, schema.$ref) ?? true, value, place, found);
  if (schema.allOf) for (const part of schema.allOf) apply(part, value, place, found);
  if (schema.anyOf) applyChoice(schema.anyOf, false, value, place, found);
  if (schema.oneOf) applyChoice(schema.oneOf, true, value, place, found);
  if (schema.not !== undefined && !trial(schema.not, value, place).errors.length) {
    breach('no-match', 'something that its "not" schema does not match', value, place, found);
  }
}

function inside({ lexicon, secret }: Place, path: string): Place {
  return { lexicon, path, secret };
}

function applyToProperties(
  schema: LexiconSchema,
  value: Record<string, unknown>,
  place: Place,
  found: Findings,
): void {
  const { properties, required, additionalProperties: others } = schema;
  for (const key of required ?? []) {
    if (own(value, key) !== undefined) continue;
    const path = join(place.path, key);
    found.errors.push({
      code: 'missing-property',
      path,
      message: `${subject(path)} is required, but is missing.`,
    });
  }
  for (const key of Object.keys(value)) {
    const declared = own(properties, key);
    if (declared === undefined && (others === undefined || place.inherited?.has(key))) continue;
    if (declared === undefined && others === false)
      found.errors.push(undeclared(key, value, [schema], place));
    else visit(declared ?? others ?? true, value[key], inside(place, join(place.path, key)), found);
  }
}

function trial(schema: Schema, value: unknown, place: Place): Findings {
  const found: Findings = { errors: [], warnings: [], applied: [] };
  apply(schema, value, place, found);
  return found;
}

function applyChoice(
  options: readonly Schema[],
  exactlyOne: boolean,
  value: unknown,
  place: Place,
  found: Findings,
): void {
  const trials = options.map((option) => trial(option, value, place));
  const matches = trials.filter(({ errors }) => !errors.length);
  for (const { applied } of matches.length ? matches : trials) found.applied.push(...applied);
  if (exactlyOne && matches.length > 1) {
    return breach(
      'no-match',
      `exactly one of its alternatives, not ${matches.length}`,
      value,
      place,
      found,
    );
  }
  if (matches[0]) return void found.warnings.push(...matches[0].warnings);
  // Where only one alternative has the value's type, its own errors say the most.
  const plausible = trials.filter(
    ({ errors }) => !errors.some((it) => it.code === 'wrong-type' && it.path === place.path),
  );
  if (plausible.length === 1) return void found.errors.push(...plausible[0]!.errors);
  const reasons = (plausible.length ? plausible : trials)
    .slice(0, 3)
    .map(({ errors }) => errors[0]!.message);
  const message = `${subject(place.path)} fits none of its ${options.length} alternatives. ${reasons.join(' Or: ')}`;
  found.errors.push({ code: 'no-match', path: place.path, message });
}

function breach(
  code: ValidationIssue['code'],
  expected: string,
  value: unknown,
  { path, secret }: Place,
  found: Findings,
  options: readonly unknown[] = [],
): void {
  const words = options.filter((option) => typeof option === 'string');
  const hint = typeof value === 'string' && !secret ? didYouMean(value, words) : '';
  const message = `${subject(path)} should be ${expected}, but is ${describe(value, secret)}.${hint}`;
  found.errors.push({ code, path, message });
}

/** Objects and lists are never shown: a sensitive value could be anywhere inside. */
function describe(value: unknown, secret: boolean): string {
  if (typeOf(value) === 'null') return quote(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'object') return 'an object';
  return secret ? `a ${typeof value} (sensitive)` : `the ${typeof value} ${quote(value)}`;
}

function undeclared(
  key: string,
  value: object,
  schemas: LexiconSchema[],
  place: Place,
): ValidationIssue {
  const unused = schemas
    .flatMap((one) => Object.keys(one.properties ?? {}))
    .filter((name) => !Object.hasOwn(value, name));
  const path = join(place.path, key);
  const message = `${subject(path)} is not declared in the Lexicon.${didYouMean(key, unused)}`;
  return { code: 'undeclared-property', path, message };
}

export function deprecationAdvice({ deprecated }: LexiconSchema): string {
  return typeof deprecated === 'string' ? ` ${deprecated}` : '';
}
