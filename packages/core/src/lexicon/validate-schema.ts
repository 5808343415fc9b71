import { isRecord } from '../data/snapshot';
import { own, resolveRef } from './lookup';
import { didYouMean } from './nearest';
import { prepare, type Prepared, type PreparedSchema } from './prepare-schema';
import type { Lexicon, LexiconSchema, Schema, ValidationIssue, ValidationResult } from './types';
import { checkValue, fitsValue, hasType, quote, typeOf } from './value-rules';

interface Findings {
  errors: ValidationIssue[];
  warnings: ValidationIssue[];
  /** The schemas that hold for the current object; together they say what is declared. */
  applied: PreparedSchema[];
  /** One of them declares every property by itself, so there is none to warn of. */
  allDeclared: boolean;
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
export function validateSchema(lexicon: Lexicon, schema: Schema, data: unknown): ValidationResult {
  return validatePrepared(lexicon, prepare(lexicon, schema), data);
}

export function validatePrepared(
  lexicon: Lexicon,
  schema: Prepared,
  data: unknown,
  inherited?: ReadonlySet<string>,
): ValidationResult {
  const found: Findings = { errors: [], warnings: [], applied: [], allDeclared: false };
  visit(schema, data, { lexicon, path: '', secret: false, inherited }, found);
  return { valid: !found.errors.length, errors: found.errors, warnings: found.warnings };
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);
const subject = (path: string): string => (path ? JSON.stringify(path) : 'The data');

function visit(schema: Prepared, value: unknown, place: Place, found: Findings): void {
  place.secret ||= typeof schema === 'object' && schema.sensitive;
  if (typeof value !== 'object' || !isRecord(value)) return apply(schema, value, place, found);
  const { errors, warnings } = found;
  const applied: PreparedSchema[] = [];
  const inObject: Findings = { errors, warnings, applied, allDeclared: false };
  apply(schema, value, place, inObject);
  if (inObject.allDeclared || !applied.some((one) => one.properties)) return;
  if (applied.some((one) => one.additionalProperties !== undefined)) return;
  for (const key of Object.keys(value)) {
    const isDeclared = (one: PreparedSchema): boolean =>
      one.declared.get(key) !== undefined || !!one.required?.includes(key);
    if (!applied.some(isDeclared) && !place.inherited?.has(key)) {
      warnings.push(undeclared(key, value, applied, place));
    }
  }
}

function apply(schema: Prepared, value: unknown, place: Place, found: Findings): void {
  if (schema === true) return;
  if (schema === false) return breach('no-match', 'absent', value, place, found);
  const { lexicon, path } = place;
  const isObject = typeof value === 'object' && isRecord(value);
  if (isObject) found.applied.push(schema);
  if (isObject && schema.isPlainObject) return applyToProperties(schema, value, place, found);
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
  if (isObject) applyToProperties(schema, value, place, found);
  else if (schema.items !== undefined && Array.isArray(value)) {
    const items = prepare(lexicon, schema.items);
    value.forEach((item, at) => visit(items, item, inside(place, `${path}[${at}]`), found));
  }
  if (schema.$ref) {
    schema.target ??= prepare(lexicon, resolveRef(lexicon, schema.$ref) ?? true);
    apply(schema.target, value, place, found);
  }
  if (schema.allOf) for (const it of schema.allOf) apply(prepare(lexicon, it), value, place, found);
  if (schema.anyOf) applyChoice(schema.anyOf, false, value, place, found);
  if (schema.oneOf) applyChoice(schema.oneOf, true, value, place, found);
  if (schema.not !== undefined && !trial(schema.not, value, place).errors.length) {
    breach('no-match', 'something that its "not" schema does not match', value, place, found);
  }
}

function inside({ lexicon, secret }: Place, path: string): Place {
  return { lexicon, path, secret, inherited: undefined };
}

function applyToProperties(
  schema: PreparedSchema,
  value: Record<string, unknown>,
  place: Place,
  found: Findings,
): void {
  const { required, additionalProperties: others } = schema;
  for (const key of required ?? []) {
    if (own(value, key) !== undefined) continue;
    const path = join(place.path, key);
    found.errors.push({
      code: 'missing-property',
      path,
      message: `${subject(path)} is required, but is missing.`,
    });
  }
  let allDeclared = true;
  for (const key in value) {
    // Written out, since engines then skip both this test and the look-up of the value.
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
    let inner = schema.declared.get(key);
    if (inner === undefined) {
      if (place.inherited?.has(key)) continue;
      allDeclared = false;
      if (others === false) found.errors.push(undeclared(key, value, [schema], place));
      if (!others) continue;
      inner = prepare(place.lexicon, others);
    }
    const item = value[key];
    if (!plainlyFits(inner, item)) visit(inner, item, inside(place, join(place.path, key)), found);
  }
  found.allDeclared ||= allDeclared;
}

/** Most values are scalars that fit. This tells so without the objects that a visit makes. */
function plainlyFits(schema: Prepared | undefined, value: unknown): boolean {
  if (typeof schema !== 'object' || (schema.type && !hasType(value, schema.type))) return false;
  if (schema.isPlain) return true;
  if (!schema.isAlone || typeof value === 'object' || !fitsValue(schema, value)) return false;
  return !schema.$ref || plainlyFits(schema.target, value);
}

function trial(schema: Schema, value: unknown, place: Place): Findings {
  const found: Findings = { errors: [], warnings: [], applied: [], allDeclared: false };
  apply(prepare(place.lexicon, schema), value, place, found);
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
  applied: PreparedSchema[],
  place: Place,
): ValidationIssue {
  const unused: string[] = [];
  for (const one of applied)
    for (const name of one.declared.keys()) if (!Object.hasOwn(value, name)) unused.push(name);
  const path = join(place.path, key);
  const message = `${subject(path)} is not declared in the Lexicon.${didYouMean(key, unused)}`;
  return { code: 'undeclared-property', path, message };
}

export function deprecationAdvice({ deprecated }: LexiconSchema): string {
  return typeof deprecated === 'string' ? ` ${deprecated}` : '';
}
