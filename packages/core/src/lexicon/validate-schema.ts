import { isRecord } from '../data/snapshot';
import { type Fault, type Faults, resultOf } from './faults';
import { own, resolveRef } from './lookup';
import { didYouMean } from './nearest';
import { prepare, type Prepared, type PreparedSchema } from './prepare-schema';
import type { Lexicon, LexiconSchema, Schema, ValidationCode, ValidationResult } from './types';
import { checkValue, type Expected, fitsValue, hasType, quote, typeOf } from './value-rules';

interface Findings extends Faults {
  /** The schemas that hold for the current object; together they say what is declared. */
  applied: PreparedSchema[];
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
  return resultOf(faultsOfSchema(lexicon, schema, data));
}

export function faultsOfSchema(lexicon: Lexicon, schema: Schema, data: unknown): Faults {
  return findFaults(lexicon, prepare(lexicon, schema), data);
}

export function findFaults(
  lexicon: Lexicon,
  schema: Prepared,
  data: unknown,
  inherited?: ReadonlySet<string>,
): Faults {
  const faults: Faults = { errors: [], warnings: [] };
  visit(schema, data, { lexicon, path: '', secret: false, inherited }, faults);
  return faults;
}

const join = (path: string, key: string): string => (path ? `${path}.${key}` : key);
const subject = (path: string): string => (path ? JSON.stringify(path) : 'The data');

function visit(schema: Prepared, value: unknown, place: Place, faults: Faults): void {
  place.secret ||= typeof schema === 'object' && schema.sensitive;
  const isObject = isRecord(value);
  if (isObject && typeof schema === 'object' && schema.isPlainObject) {
    const allDeclared = applyToProperties(schema, value, place, faults);
    if (!allDeclared) warnOfUndeclared([schema], value, place, faults);
  } else {
    const found: Findings = { errors: faults.errors, warnings: faults.warnings, applied: [] };
    apply(schema, value, place, found);
    if (isObject) warnOfUndeclared(found.applied, value, place, faults);
  }
}

function warnOfUndeclared(
  applied: PreparedSchema[],
  value: object,
  place: Place,
  { warnings }: Faults,
): void {
  if (!applied.some((one) => one.properties)) return;
  if (applied.some((one) => one.additionalProperties !== undefined)) return;
  for (const key of Object.keys(value)) {
    const isDeclared = (one: PreparedSchema): boolean =>
      one.declared.get(key) !== undefined || one.requiredKeys.has(key);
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
  if (schema.deprecated && path) {
    const explain = (): string => `${subject(path)} is deprecated.${deprecationAdvice(schema)}`;
    found.warnings.push({ code: 'deprecated-property', path, explain });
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

/** Returns whether the schema declares every property that the value has. */
function applyToProperties(
  schema: PreparedSchema,
  value: Record<string, unknown>,
  place: Place,
  faults: Faults,
): boolean {
  const { errors } = faults;
  const errorsBefore = errors.length;
  let awaited = schema.requiredCount;
  let allDeclared = true;
  for (const key in value) {
    // Written out, since engines then skip both this test and the look-up of the value.
    if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
    const item = value[key];
    let inner = schema.declared.get(key);
    if (inner === undefined) {
      if (place.inherited?.has(key)) continue;
      allDeclared = false;
      const others = schema.additionalProperties;
      if (others === false) errors.push(undeclared(key, value, [schema], place));
      if (!others) continue;
      inner = prepare(place.lexicon, others);
    } else if (typeof inner === 'object' && inner.isRequired && item !== undefined) awaited--;
    if (!plainlyFits(inner, item)) visit(inner, item, inside(place, join(place.path, key)), faults);
  }
  if (awaited) errors.splice(errorsBefore, 0, ...missing(schema, value, place));
  return allDeclared;
}

/** Most values are scalars that fit. This tells so without the objects that a visit makes. */
function plainlyFits(schema: Prepared | undefined, value: unknown): boolean {
  if (typeof schema !== 'object' || (schema.type && !hasType(value, schema.type))) return false;
  if (schema.isPlain) return true;
  if (!schema.isAlone || typeof value === 'object' || !fitsValue(schema, value)) return false;
  return !schema.$ref || plainlyFits(schema.target, value);
}

function trial(schema: Schema, value: unknown, place: Place): Findings {
  const found: Findings = { errors: [], warnings: [], applied: [] };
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
  const explain = (): string => {
    const reasons = (plausible.length ? plausible : trials)
      .slice(0, 3)
      .map(({ errors }) => errors[0]!.explain());
    return `${subject(place.path)} fits none of its ${options.length} alternatives. ${reasons.join(' Or: ')}`;
  };
  found.errors.push({ code: 'no-match', path: place.path, explain });
}

function breach(
  code: ValidationCode,
  expected: Expected,
  value: unknown,
  { path, secret }: Place,
  { errors }: Faults,
  options: readonly unknown[] = [],
): void {
  const explain = (): string => {
    const words = options.filter((option) => typeof option === 'string');
    const hint = typeof value === 'string' && !secret ? didYouMean(value, words) : '';
    return `${subject(path)} should be ${inWords(expected)}, but is ${describe(value, secret)}.${hint}`;
  };
  errors.push({ code, path, explain });
}

function inWords(expected: Expected): string {
  if (typeof expected === 'string') return expected;
  return `one of ${expected.slice(0, 10).map(quote).join(', ')}${expected.length > 10 ? ', …' : ''}`;
}

/** Objects and lists are never shown: a sensitive value could be anywhere inside. */
function describe(value: unknown, secret: boolean): string {
  if (typeOf(value) === 'null') return quote(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === 'object') return 'an object';
  return secret ? `a ${typeof value} (sensitive)` : `the ${typeof value} ${quote(value)}`;
}

function missing(
  { required }: PreparedSchema,
  value: Record<string, unknown>,
  place: Place,
): Fault[] {
  return required!
    .filter((key) => own(value, key) === undefined)
    .map((key) => {
      const path = join(place.path, key);
      const explain = (): string => `${subject(path)} is required, but is missing.`;
      return { code: 'missing-property', path, explain };
    });
}

function undeclared(key: string, value: object, applied: PreparedSchema[], place: Place): Fault {
  const path = join(place.path, key);
  const explain = (): string => {
    const declared = applied.flatMap((one) => [...one.declared.keys()]);
    const unused = declared.filter((name) => !Object.hasOwn(value, name));
    return `${subject(path)} is not declared in the Lexicon.${didYouMean(key, unused)}`;
  };
  return { code: 'undeclared-property', path, explain };
}

export function deprecationAdvice({ deprecated }: LexiconSchema): string {
  return typeof deprecated === 'string' ? ` ${deprecated}` : '';
}
