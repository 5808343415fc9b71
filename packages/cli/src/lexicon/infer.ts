import type { Lexicon, LexiconSchema } from '@trackcue/core';
import {
  declaredSchema,
  type InferredProperty,
  inferSchema,
  likelyType,
  memoize,
  propertiesOf,
  type Site,
  type Survey,
} from '@trackcue/scanner';
import { sitesByName } from '../project/scan-project';
import { withDeclared } from './declared';

type Properties = Map<string, InferredProperty>;

/** Fewer events than this share a property by chance as often as by design. */
const MIN_EVENTS_FOR_COMMON = 3;

const GUESSED = 'The type is a guess, from the other places that send this property.';

const valuesOf = (key: string, sites: Properties[]): InferredProperty['values'] =>
  sites.flatMap((it) => it.get(key)?.values ?? []);

/** Gives the schemas of properties. A type that some sites hide is taken from those that show it. */
function schemaMaker(
  all: Properties[],
): (keys: string[], sites: Properties[]) => Record<string, LexiconSchema> {
  const senders = new Map<string, Properties[]>();
  for (const site of all) {
    for (const key of site.keys()) if (!senders.get(key)?.push(site)) senders.set(key, [site]);
  }
  const inAllEvents = memoize((key: string) => likelyType(valuesOf(key, senders.get(key)!)));

  function schemaOf(key: string, sites: Properties[]): LexiconSchema {
    const values = valuesOf(key, sites);
    const schema = inferSchema(values);
    const guess = schema.type ? undefined : (likelyType(values) ?? inAllEvents(key));
    if (!guess) return schema;
    const isNullable = values.some((it) => it.kind === 'literal' && it.value === null);
    return { type: isNullable ? ['null', guess].sort() : guess, $comment: GUESSED };
  }
  return (keys, sites) => Object.fromEntries(keys.map((key) => [key, schemaOf(key, sites)]));
}

const keysIn = (sites: Properties[]): string[] => [
  ...new Set(sites.flatMap((it) => [...it.keys()])),
];

/** What one line of a wrapper adds to every event. */
function commonKeys(sites: Properties[], eventCount: number): string[] {
  const [first] = sites;
  if (!first || eventCount < MIN_EVENTS_FOR_COMMON) return [];
  return [...first]
    .filter(([key, { at }]) => sites.every((it) => it.get(key)?.at === at))
    .map(([key]) => key);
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
  const found = new Map(
    survey.sites.map((site): [Site, Properties] => [site, propertiesOf(site.data())]),
  );
  const schemasOf = schemaMaker([...found.values()]);
  const byName = sitesByName(survey);
  const common = commonKeys([...found.values()], byName.size);
  const shared = common.length && {
    common: { properties: schemasOf(common, [...found.values()]) },
  };

  function sentSchema(sites: Site[]): LexiconSchema {
    const all = sites.map((it) => found.get(it)!);
    const keys = keysIn(all).filter((key) => !common.includes(key));
    const required = keys.filter((key) => all.every((it) => it.get(key)?.isAlways));
    if (!keys.length) return {};
    return { properties: schemasOf(keys, all), ...(required.length && { required }) };
  }

  function eventSchema(sites: Site[]): LexiconSchema {
    const declared = declaredAt(sites);
    const sent = sentSchema(sites);
    return declared ? withDeclared(sent, declared, sites, { ...shared }) : sent;
  }

  return {
    version: 1,
    ...shared,
    events: Object.fromEntries([...byName].map(([name, sites]) => [name, eventSchema(sites)])),
  };
}
