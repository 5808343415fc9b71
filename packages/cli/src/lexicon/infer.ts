import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { KIT_PROPERTIES } from '@trackcue/core/internal';
import {
  declaredSchema,
  type InferredProperty,
  inferSchema,
  isPassedUnseen,
  knownKeysOf,
  membersOf,
  outermostOf,
  passedAt,
  propertiesOf,
  type Site,
  type Supplier,
  suppliersIn,
  suppliersOf,
  type Survey,
  typeGuesser,
} from '@trackcue/scanner';
import { sitesByName } from '../project/scan-project';
import { withDeclared } from './declared';
import { likelyTypeKeyword, PASSED, WRITTEN_VALUES, writtenKeyword } from './expectations';
import { wordsOf } from './spelling';

/** The data at one call. A site has several where its callers complete its data. */
type Properties = Map<string, InferredProperty>;

/** Fewer events than this share a property by chance as often as by design. */
const MIN_EVENTS_FOR_COMMON = 3;

/** How many levels of objects are spelled out. */
const MAX_DEPTH = 3;

/** The keys that tell apart the things that are sent as one event. */
const ACTION_KEY = /^(event )?(action|category)( name| type)?$|^event( name| type)?$/;

const keysIn = (calls: Properties[]): string[] => [
  ...new Set(calls.flatMap((it) => [...it.keys()])),
];

/** What one line of a wrapper adds to every event. A key whose value it is passed is the caller's. */
function addedByWrapper(calls: Properties[], eventCount: number): Properties[] {
  const [first] = calls;
  if (!first || eventCount < MIN_EVENTS_FOR_COMMON) return [];
  const isSame = (one: InferredProperty, other?: InferredProperty): boolean =>
    other?.at === one.at && one.origins.some((it) => other.origins.includes(it));
  const keys = keysIn([first]).filter((key) =>
    calls.every((it) => isSame(first.get(key)!, it.get(key))),
  );
  return calls.map((it) => new Map(keys.map((key) => [key, it.get(key)!])));
}

/** The sets of a schema's keys that calls write, less the keys whose loss `check` notices anyway. */
function writtenIn(
  calls: Properties[],
  { properties = {} }: LexiconSchema,
  enforced: readonly string[] = [],
): LexiconSchema {
  const keys = Object.keys(properties).filter(
    (key) => !enforced.includes(key) && calls.some((it) => it.get(key)?.isWritten),
  );
  return writtenKeyword(calls.map((it) => keys.filter((key) => it.has(key))));
}

/** The texts that sites give a property which does the work of a name. */
function writtenValuesOf(key: string, calls: Properties[]): LexiconSchema {
  if (!ACTION_KEY.test(wordsOf(key).join(' '))) return {};
  const texts = calls
    .flatMap((it) => it.get(key)?.values ?? [])
    .flatMap((it) => (it.kind === 'literal' && typeof it.value === 'string' && it.value) || []);
  return texts.length ? { [WRITTEN_VALUES]: [...new Set(texts)].sort() } : {};
}

/** What an event map says of an event, at the first of its sites that one types. */
function declaredAt(sites: Site[]): LexiconSchema | undefined {
  for (const site of sites) {
    const schema = declaredSchema(site);
    if (schema) return schema;
  }
  return undefined;
}

/** A Lexicon that says what the code does today, and that `check` therefore passes. */
export function inferLexicon(survey: Survey): Lexicon {
  const { codebase } = survey;
  const callsAt = new Map(
    survey.sites.map((it) => [it, outermostOf(it.payload()).map(({ data }) => propertiesOf(data))]),
  );
  const allCalls = [...callsAt.values()].flat();
  const byName = sitesByName(survey);
  const guessType = typeGuesser(codebase, allCalls);
  const supplied = new Map<Supplier, Properties>(
    suppliersIn(codebase).map((it) => [it, propertiesOf(it.data)]),
  );
  const suppliedBy = (kind: Supplier['kind']): Properties[] =>
    [...supplied].flatMap(([supplier, it]) => (supplier.kind === kind ? it : []));

  function schemaOf(key: string, calls: Properties[], depth = 1): LexiconSchema {
    const properties = calls.flatMap((it) => it.get(key) ?? []);
    const schema = inferSchema(properties.flatMap((it) => it.values));
    if (!schema.type) return likelyTypeKeyword(guessType(key, properties));
    const inner = depth < MAX_DEPTH ? properties.map(membersOf) : [];
    if (!inner.every((it) => it !== undefined)) return schema;
    const object = objectSchema(keysIn(inner), inner, inner, depth + 1);
    return { ...schema, ...object, ...writtenIn(inner, object, object.required) };
  }

  /** `givers` are the calls, and whatever else may give the keys a value. */
  function objectSchema(
    keys: string[],
    calls: Properties[],
    givers: Properties[],
    depth = 1,
  ): LexiconSchema {
    if (!keys.length) return {};
    const required = keys.filter((key) => calls.every((it) => it.get(key)?.isAlways));
    const properties = Object.fromEntries(
      keys.map((key) => [
        key,
        { ...schemaOf(key, givers, depth), ...writtenValuesOf(key, givers) },
      ]),
    );
    return { properties, ...(required.length && { required }) };
  }

  /** Like `objectSchema`, in the keywords that promise nothing of the data. */
  function passedSchema(calls: Properties[], depth = 1): LexiconSchema {
    const entries = keysIn(calls).map((key): [string, LexiconSchema] => {
      const given = calls.flatMap((it) => it.get(key) ?? []);
      const inner = depth < MAX_DEPTH ? given.flatMap((it) => membersOf(it) ?? []) : [];
      const members = inner.length === given.length && passedSchema(inner, depth + 1);
      return [key, { ...likelyTypeKeyword(guessType(key, given)), ...members }];
    });
    const schema = entries.length ? { properties: Object.fromEntries(entries) } : {};
    return { ...schema, ...writtenIn(calls, schema) };
  }

  const everywhere = [...addedByWrapper(allCalls, byName.size), ...suppliedBy('tracker')];
  const inScopes = suppliedBy('scope');
  const common = keysIn(everywhere);
  const scoped = keysIn(inScopes).filter((key) => !common.includes(key));
  // A site may write a shared key too, so its values count for the type.
  const section = (keys: string[], calls: Properties[]): Lexicon['scoped'] => ({
    properties: Object.fromEntries(
      keys.map((key) => [key, schemaOf(key, [...calls, ...allCalls])]),
    ),
  });
  const shared = {
    ...(common.length && { common: section(common, everywhere) }),
    ...(scoped.length && { scoped: section(scoped, inScopes) }),
  };

  function eventSchema(sites: Site[]): LexiconSchema {
    const calls = sites.flatMap((it) => callsAt.get(it)!);
    const givers = [...calls, ...sites.flatMap(suppliersOf).map((it) => supplied.get(it)!)];
    const isOwn = (key: string): boolean =>
      !common.includes(key) && (!scoped.includes(key) || calls.some((it) => it.has(key)));
    const sent = objectSchema(keysIn(givers).filter(isOwn), calls, givers);
    const declared = declaredAt(sites);
    const schema = declared ? withDeclared(sent, declared, sites, shared) : sent;
    // `check` does not miss a required key that an unknown spread, a scope or the kit may supply.
    const isOpen = sites.some((it) => knownKeysOf(it.payload()) !== 'all');
    const enforced = schema.required?.filter(
      (key) => !isOpen && !scoped.includes(key) && !KIT_PROPERTIES.includes(key),
    );
    const isUnseen = sites.some(isPassedUnseen);
    const passed = isUnseen && passedSchema(sites.map((it) => propertiesOf(passedAt(it))));
    return { ...schema, ...writtenIn(calls, sent, enforced), ...(passed && { [PASSED]: passed }) };
  }

  return {
    version: 1,
    ...shared,
    events: Object.fromEntries([...byName].map(([name, sites]) => [name, eventSchema(sites)])),
  };
}
