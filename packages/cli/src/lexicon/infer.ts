import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { KIT_PROPERTIES } from '@trackcue/core/internal';
import {
  declaredSchema,
  type InferredProperty,
  knownKeysOf,
  outermostOf,
  passedAt,
  passedUnseen,
  propertiesOf,
  type Site,
  type Supplier,
  suppliersIn,
  suppliersOf,
  type Survey,
  typeGuesser,
} from '@trackcue/scanner';
import { groupBy } from '../group-by';
import { sitesByName } from '../project/scan-project';
import { withDeclared } from './declared';
import { PASSED } from './expectations';
import { keysIn, type Properties, Schemas, withAction, writtenIn } from './infer-properties';

/** Fewer events than this share a property by chance as often as by design. */
const MIN_EVENTS_FOR_COMMON = 3;
/** Beside its wrapper, an app may send a few events in another way, as from its server. */
const MIN_SHARE_FOR_COMMON = 0.9;

/** What one line of a wrapper adds to nearly every event. A key whose value it is passed is the caller's. */
function addedByWrapper(events: Properties[][]): Properties[] {
  const needed = Math.max(MIN_EVENTS_FOR_COMMON, events.length * MIN_SHARE_FOR_COMMON);
  const isSame = (one: InferredProperty, other?: InferredProperty): boolean =>
    other?.at === one.at && one.origins.some((it) => other.origins.includes(it));
  const firsts = events.flatMap(([first, ...rest]) =>
    [...(first ?? [])].filter(([key, one]) => rest.every((it) => isSame(one, it.get(key)))),
  );
  const keys = [...groupBy(firsts, ([key]) => key)].flatMap(([key, entries]) => {
    const given = entries.map(([, it]) => it);
    const line = [...groupBy(given, (it) => it.at).values()].find((it) => it.length >= needed);
    return line?.every((it) => isSame(line[0]!, it)) ? key : [];
  });
  const added = new Set(keys);
  return events.flat().map((it) => new Map([...it].filter(([key]) => added.has(key))));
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
  const schemas = new Schemas(typeGuesser(codebase, allCalls));
  const supplied = new Map<Supplier, Properties>(
    suppliersIn(codebase).map((it) => [it, propertiesOf(it.data)]),
  );
  const suppliedBy = (kind: Supplier['kind']): Properties[] =>
    [...supplied].flatMap(([supplier, it]) => (supplier.kind === kind ? it : []));

  const callsOf = (sites: Site[]): Properties[] => sites.flatMap((it) => callsAt.get(it)!);
  const everywhere = [
    ...addedByWrapper([...byName.values()].map(callsOf)),
    ...suppliedBy('tracker'),
  ];
  const inScopes = suppliedBy('scope');
  const common = new Set(keysIn(everywhere));
  const scoped = new Set(keysIn(inScopes).filter((key) => !common.has(key)));
  // A site may write a shared key too, so its values count for the type.
  const section = (keys: Set<string>, calls: Properties[]): Lexicon['scoped'] => ({
    properties: Object.fromEntries(
      [...keys].map((key) => [key, schemas.ofProperty(key, [...calls, ...allCalls])]),
    ),
  });
  const shared = {
    ...(common.size && { common: section(common, everywhere) }),
    ...(scoped.size && { scoped: section(scoped, inScopes) }),
  };

  function eventSchema(sites: Site[]): LexiconSchema {
    const calls = callsOf(sites);
    const givers = [...calls, ...sites.flatMap(suppliersOf).map((it) => supplied.get(it)!)];
    const isOwn = (key: string): boolean =>
      !common.has(key) && (!scoped.has(key) || calls.some((it) => it.has(key)));
    const supplying = sites.flatMap((it) => (it.payload().callers.length ? callsAt.get(it)! : []));
    const written = schemas.ofObject(keysIn(givers).filter(isOwn), calls, givers);
    const sent = withAction(written, supplying, givers);
    const declared = declaredAt(sites);
    const schema = declared ? withDeclared(sent, declared, sites, shared) : sent;
    // `check` does not miss a required key that an unknown spread, a scope or the kit may supply.
    const isOpen = sites.some((it) => knownKeysOf(it.payload()) !== 'all');
    const enforced = schema.required?.filter(
      (key) => !isOpen && !scoped.has(key) && !KIT_PROPERTIES.includes(key),
    );
    const unseen = new Set(sites.flatMap(passedUnseen));
    const given = unseen.size ? sites.map((it) => propertiesOf(passedAt(it))) : [];
    const passed = schemas.ofPassed(given, unseen);
    return { ...schema, ...writtenIn(calls, sent, enforced), ...(passed && { [PASSED]: passed }) };
  }

  return {
    version: 1,
    ...shared,
    events: Object.fromEntries([...byName].map(([name, sites]) => [name, eventSchema(sites)])),
  };
}
