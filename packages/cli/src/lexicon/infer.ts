import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { KIT_PROPERTIES } from '@trackcue/core/internal';
import {
  declaredSchema,
  type InferredProperty,
  inferSchema,
  knownKeysOf,
  outermostOf,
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
import { LIKELY_TYPE, writtenKeyword } from './expectations';

/** The data at one call. A site has several where its callers complete its data. */
type Properties = Map<string, InferredProperty>;

/** Fewer events than this share a property by chance as often as by design. */
const MIN_EVENTS_FOR_COMMON = 3;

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

  function schemaOf(key: string, calls: Properties[]): LexiconSchema {
    const properties = calls.flatMap((it) => it.get(key) ?? []);
    const schema = inferSchema(properties.flatMap((it) => it.values));
    const [likely, ...others] = schema.type ? [] : guessType(key, properties);
    return likely ? { [LIKELY_TYPE]: others.length ? [likely, ...others] : likely } : schema;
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

  function sentSchema(sites: Site[], calls: Properties[]): LexiconSchema {
    const all = [...calls, ...sites.flatMap(suppliersOf).map((it) => supplied.get(it)!)];
    const isOwn = (key: string): boolean =>
      !common.includes(key) && (!scoped.includes(key) || calls.some((it) => it.has(key)));
    const keys = keysIn(all).filter(isOwn);
    if (!keys.length) return {};
    const required = keys.filter((key) => calls.every((it) => it.get(key)?.isAlways));
    const properties = Object.fromEntries(keys.map((key) => [key, schemaOf(key, all)]));
    return { properties, ...(required.length && { required }) };
  }

  function eventSchema(sites: Site[]): LexiconSchema {
    const calls = sites.flatMap((it) => callsAt.get(it)!);
    const [sent, declared] = [sentSchema(sites, calls), declaredAt(sites)];
    const schema = declared ? withDeclared(sent, declared, sites, shared) : sent;
    // `check` does not miss a required key that an unknown spread, a scope or the kit may supply.
    const isOpen = sites.some((it) => knownKeysOf(it.payload()) !== 'all');
    const isEnforced = (key: string): boolean =>
      !!schema.required?.includes(key) && !isOpen && ![...scoped, ...KIT_PROPERTIES].includes(key);
    const written = Object.keys(sent.properties ?? {}).filter(
      (key) => !isEnforced(key) && calls.some((it) => it.get(key)?.isWritten),
    );
    return {
      ...schema,
      ...writtenKeyword(calls.map((it) => written.filter((key) => it.has(key)))),
    };
  }

  return {
    version: 1,
    ...shared,
    events: Object.fromEntries([...byName].map(([name, sites]) => [name, eventSchema(sites)])),
  };
}
