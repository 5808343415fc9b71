import type { LexiconSchema } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import {
  type InferredProperty,
  inferSchema,
  membersOf,
  type Node,
  textsIn,
} from '@trackcue/scanner';
import { likelyTypeKeyword, WRITTEN_VALUES, writtenKeyword } from './expectations';
import { wordsOf } from './spelling';

/** The data at one call. A site has several where its callers complete its data. */
export type Properties = Map<string, InferredProperty>;

/** How many levels of objects are spelled out. */
const MAX_DEPTH = 3;

/** The keys that tell apart the things that are sent as one event. */
const ACTION_KEY = /^(event )?(action|category)( name| type)?$|^event( name| type)?$/;
/** With fewer texts than this, any other key is plain data. */
const MIN_ACTIONS = 3;

export const keysIn = (calls: Properties[]): string[] => [
  ...new Set(calls.flatMap((it) => [...it.keys()])),
];

const givenFor = (key: string, calls: Properties[]): InferredProperty[] =>
  calls.flatMap((it) => it.get(key) ?? []);

const textsOf = (given: InferredProperty[]): string[] =>
  [...new Set(given.flatMap((it) => textsIn(it.values)))].sort();

function writtenValuesKeyword(given: InferredProperty[]): LexiconSchema {
  const texts = textsOf(given);
  return texts.length ? { [WRITTEN_VALUES]: texts } : {};
}

/** The sets of a schema's keys that calls write, less the keys whose loss `check` notices anyway. */
export function writtenIn(
  calls: Properties[],
  { properties = {} }: LexiconSchema,
  enforced: readonly string[] = [],
): LexiconSchema {
  const keys = Object.keys(properties).filter(
    (key) => !enforced.includes(key) && calls.some((it) => it.get(key)?.isWritten),
  );
  return writtenKeyword(calls.map((it) => keys.filter((key) => it.has(key))));
}

/**
 * Where a function sends one event for all its `callers`, as `trackClick('save')` does, the key
 * to which it gives the most different texts is their action, whatever it is called.
 */
export function withAction(
  schema: LexiconSchema,
  callers: Properties[],
  givers: Properties[],
): LexiconSchema {
  const countFor = (key: string): number => {
    const given = givenFor(key, callers);
    const isInFunction = given.every((it) => it.at === given[0]!.at);
    const written = given.filter((it) => it.values.length === 1);
    return isInFunction && own(schema.properties, key) ? textsOf(written).length : 0;
  };
  const [key] = keysIn(callers).sort((a, b) => countFor(b) - countFor(a));
  if (key === undefined || countFor(key) < MIN_ACTIONS) return schema;
  const property = own(schema.properties, key) as LexiconSchema;
  const action = { ...property, ...writtenValuesKeyword(givenFor(key, givers)) };
  return { ...schema, properties: { ...schema.properties, [key]: action } };
}

/** Makes the schemas of what calls send. */
export class Schemas {
  constructor(private readonly guessType: (key: string, given: InferredProperty[]) => string[]) {}

  ofProperty(key: string, calls: Properties[], depth = 1): LexiconSchema {
    const given = givenFor(key, calls);
    const schema = inferSchema(given.flatMap((it) => it.values));
    if (!schema.type) return likelyTypeKeyword(this.guessType(key, given));
    const inner = depth < MAX_DEPTH ? given.map(membersOf) : [];
    if (!inner.every((it) => it !== undefined)) return schema;
    const object = this.ofObject(keysIn(inner), inner, inner, depth + 1);
    return { ...schema, ...object, ...writtenIn(inner, object, object.required) };
  }

  /** `givers` are the calls, and whatever else may give the keys a value. */
  ofObject(keys: string[], calls: Properties[], givers: Properties[], depth = 1): LexiconSchema {
    if (!keys.length) return {};
    const required = keys.filter((key) => calls.every((it) => it.get(key)?.isAlways));
    const schemaOf = (key: string): LexiconSchema => ({
      ...this.ofProperty(key, givers, depth),
      ...(ACTION_KEY.test(wordsOf(key).join(' ')) && writtenValuesKeyword(givenFor(key, givers))),
    });
    const properties = Object.fromEntries(keys.map((key) => [key, schemaOf(key)]));
    return { properties, ...(required.length && { required }) };
  }

  /** Like `ofObject`, for the properties at `places`, in the keywords that promise nothing. */
  ofPassed(calls: Properties[], places: Set<Node>, depth = 1): LexiconSchema | undefined {
    const entries = keysIn(calls).flatMap((key): [string, LexiconSchema][] => {
      const given = givenFor(key, calls);
      const inner = depth < MAX_DEPTH ? given.flatMap((it) => membersOf(it) ?? []) : [];
      const members = this.ofPassed(inner, places, depth + 1);
      if (!members && !given.some((it) => places.has(it.at))) return [];
      const type = likelyTypeKeyword(this.guessType(key, given));
      return [[key, { ...type, ...(inner.length === given.length && members) }]];
    });
    if (!entries.length) return undefined;
    const schema = { properties: Object.fromEntries(entries) };
    return { ...schema, ...writtenIn(calls, schema) };
  }
}
