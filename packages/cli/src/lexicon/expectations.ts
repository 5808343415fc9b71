import type { Lexicon, LexiconSchema, ValidationIssue } from '@trackcue/core';
import { didYouMean, eventRules, isRecord, own } from '@trackcue/core/internal';
import { CliError } from '../exit';

// What `init` expects of the code but cannot promise of the data. Only `check` reads these
// keywords, so they never make `validate` or `audit` reject a real event.

/** On an event, or an object in it: the sets of keys that sites write, whatever their values turn out to be. */
export const WRITTEN = 'x-written';
/** On a property: a guess at a type that the source does not show. */
export const LIKELY_TYPE = 'x-likely-type';

/** On a property that tells one action from another, as a name does: the texts that sites give it. */
export const WRITTEN_VALUES = 'x-written-values';
/** On an event whose wrapper hides what it sends: the object that sites pass, in these keywords. */
export const PASSED = 'x-passed';

export interface Shortfall extends ValidationIssue {
  /** It rests on a guess, so the site may well be right. */
  isHint?: boolean;
}

type Data = Record<string, unknown>;

const TYPES: unknown[] = ['string', 'number', 'boolean', 'array', 'object'];

const quote = (text: unknown): string => JSON.stringify(text);
const withArticle = (type: string): string => `${/^[ao]/.test(type) ? 'an' : 'a'} ${type}`;
const isTextList = (it: unknown): it is string[] =>
  Array.isArray(it) && it.every((key) => typeof key === 'string');

function refuse(event: string, keyword: string, found: unknown, expected: string): never {
  throw new CliError(
    `In the Lexicon, ${quote(event)} has "${keyword}": ${quote(found)}. It must be ${expected}.`,
  );
}

/** A key that has since been removed or deprecated is no longer expected. */
function keySetsOf(event: string, schema: LexiconSchema): string[][] {
  const sets = schema[WRITTEN] ?? [];
  if (!Array.isArray(sets) || !sets.every(isTextList))
    refuse(event, WRITTEN, sets, 'a list of lists of property names');
  const isCurrent = (key: string): boolean => {
    const property = own(schema.properties, key);
    return isRecord(property) ? !property.deprecated : !!property;
  };
  return sets.map((it) => it.filter(isCurrent));
}

/** The keys that every set has and the data lacks, or else one that would complete a set. */
function unwrittenKeys(sets: string[][], data: Data, prefix: string): Shortfall[] {
  const isGiven = (key: string): boolean => own(data, key) !== undefined;
  const [first = []] = sets;
  const dropped = first.filter((key) => !isGiven(key) && sets.every((it) => it.includes(key)));
  if (dropped.length) {
    return dropped.map((key) => ({
      code: 'missing-property',
      path: prefix + key,
      message:
        `${quote(prefix + key)} is missing, though every place that sent this event had it. ` +
        `Pass it, or take it out of the event's "${WRITTEN}" in the Lexicon.`,
    }));
  }
  const given = [...new Set(sets.flat())].filter(isGiven);
  const gaps = sets
    .filter((it) => given.every((key) => it.includes(key)))
    .map((it) => it.filter((key) => !isGiven(key)));
  const paths = gaps.flatMap((it) => (it.length === 1 ? prefix + it[0] : []));
  if (!paths.length || gaps.some((it) => !it.length)) return [];
  const message =
    `${paths.map(quote).join(' or ')} may be missing: places that sent such data had it. ` +
    `Pass it, or add ${quote(given)} to the event's "${WRITTEN}" in the Lexicon.`;
  return [{ code: 'missing-property', path: paths[0]!, message, isHint: true }];
}

function unlikelyType(
  event: string,
  schema: LexiconSchema,
  value: unknown,
  path: string,
): Shortfall[] {
  const likely = [schema[LIKELY_TYPE] ?? []].flat() as string[];
  if (!likely.every((it) => TYPES.includes(it)))
    refuse(event, LIKELY_TYPE, schema[LIKELY_TYPE], `one or a list of ${TYPES.join(', ')}`);
  const type = Array.isArray(value) ? 'array' : typeof value;
  if (schema.type || value === null || !likely.length || likely.includes(type)) return [];
  const message =
    `${quote(path)} is ${withArticle(type)}, but the Lexicon guesses ${likely.map(withArticle).join(' or ')}. ` +
    `Correct the value, or replace the property's "${LIKELY_TYPE}" with a "type".`;
  return [{ code: 'wrong-type', path, message, isHint: true }];
}

/** An `enum` says more, and takes the keyword's place. */
export function writtenValuesIn(event: string, schema: LexiconSchema): string[] | undefined {
  const known = schema[WRITTEN_VALUES];
  if (known === undefined || schema.enum) return undefined;
  return isTextList(known) ? known : refuse(event, WRITTEN_VALUES, known, 'a list of strings');
}

function unwrittenValue(
  event: string,
  schema: LexiconSchema,
  value: unknown,
  path: string,
): Shortfall[] {
  const known = writtenValuesIn(event, schema);
  if (!known || typeof value !== 'string' || !value || known.includes(value)) return [];
  const message =
    `${quote(path)} is ${quote(value)}, which is not among its "${WRITTEN_VALUES}".` +
    `${didYouMean(value, known)} If it is new, run "trackcue sync".`;
  return [{ code: 'wrong-value', path, message, isHint: true }];
}

/** `prefix` is the path to the data, with its last dot. */
function shortfallsIn(
  event: string,
  schema: LexiconSchema,
  data: Data,
  prefix: string,
): Shortfall[] {
  const inside = Object.entries(data).flatMap(([key, value]) => {
    const inner = own(schema.properties, key);
    if (!isRecord(inner)) return [];
    const path = prefix + key;
    const deeper = isRecord(value) ? shortfallsIn(event, inner, value, `${path}.`) : [];
    return [
      ...unlikelyType(event, inner, value, path),
      ...unwrittenValue(event, inner, value, path),
      ...deeper,
    ];
  });
  return [...unwrittenKeys(keySetsOf(event, schema), data, prefix), ...inside];
}

/** Where an event's data, as a site writes it, falls short of those keywords. */
export function shortfallsOf(
  event: string,
  schema: LexiconSchema | undefined,
  data: unknown,
): Shortfall[] {
  return schema && isRecord(data) ? shortfallsIn(event, schema, data, '') : [];
}

/** What an event's sites are expected to pass to its wrapper, if the Lexicon says. */
export function passedSchemaOf(lexicon: Lexicon, event: string): LexiconSchema | undefined {
  const schema = eventRules(lexicon, event)?.schema[PASSED];
  if (schema !== undefined && !isRecord(schema)) refuse(event, PASSED, schema, 'an object');
  return schema;
}

export function likelyTypeKeyword(types: string[]): LexiconSchema {
  return types.length ? { [LIKELY_TYPE]: types.length > 1 ? types : types[0] } : {};
}

/** An event's `x-written` for these sets of keys, unless they are all empty. */
export function writtenKeyword(sets: string[][]): LexiconSchema {
  const distinct = [...new Map(sets.map((it) => [quote(it), it])).values()];
  return distinct.some((it) => it.length) ? { [WRITTEN]: distinct } : {};
}
