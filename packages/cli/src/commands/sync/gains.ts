import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { eventRules, KIT_PROPERTIES, own, type Schema, setOwn } from '@trackcue/core/internal';
import {
  elementsOf,
  inferSchema,
  maySupply,
  type Place,
  propertiesOf,
  type Site,
  type Survey,
  type Values,
} from '@trackcue/scanner';
import { isDeepStrictEqual } from 'node:util';
import { Shape } from '../../exports/shape';
import {
  WRITTEN,
  WRITTEN_VALUES,
  writtenKeyword,
  writtenValuesIn,
} from '../../lexicon/expectations';
import { inferLexicon } from '../../lexicon/infer';
import { typoFinder } from '../../lexicon/spelling';
import { sitesByName } from '../../project/scan-project';
import { Typos } from './typos';

/** An event, or one of its properties, such as `items[].sku`. */
export interface Subject {
  event: string;
  property?: string;
}

const SECTIONS = ['common', 'scoped'] as const;
type Section = (typeof SECTIONS)[number];

export interface Gain extends Subject {
  schema: Schema;
  /** A new text for a property that lists those which sites give it. */
  value?: string;
  /** Where it is declared, if the tracker, a wrapper or a scope adds it. */
  section?: Section;
}

export interface Typo extends Subject {
  name: string;
  meant: string;
  /** The name is a value of the property, and not its key. */
  isValue?: boolean;
  place?: Place;
}

export interface Choices {
  /** Names to add though they look like typos. */
  accepted: string[];
  isIgnored(subject: Subject): boolean;
}

type Schemas = Readonly<Record<string, Schema | undefined>>;

/** One object in an event's data: what the Lexicon says of it, and what each site gives for it. */
interface Level {
  event: string;
  prefix: string;
  shape: Shape;
  data: Values[];
}

/** A recursive schema and a recursive type would lead each other on for ever. */
const MAX_DEPTH = 6;

const isObject = (schema: Schema | undefined): schema is LexiconSchema =>
  typeof schema === 'object';

/**
 * Whether a new property can be declared in `home`. If the schemas take any other property, there
 * is no need; if another of them takes none, that is for a person to change.
 */
function mayDeclare({ schemas, types }: Shape, home: LexiconSchema | undefined): boolean {
  const isDecided = (it: LexiconSchema): boolean =>
    it.additionalProperties === false ? it !== home : it.additionalProperties !== undefined;
  return !schemas.some(isDecided) && (!types.size || types.has('object'));
}

/** The Lexicon with all that the code has and it lacks. Nothing that it says already is changed. */
export function findGains(
  original: Lexicon,
  survey: Survey,
  { accepted, isIgnored }: Choices,
): { lexicon: Lexicon; gains: Gain[]; typos: Typo[] } {
  const lexicon = structuredClone(original);
  const sections = { common: lexicon.common ?? {}, scoped: lexicon.scoped ?? {} };
  const inferred = inferLexicon(survey);
  const sites = sitesByName(survey);
  const finder = new Typos(original);
  const gains: Gain[] = [];
  const typos: Typo[] = [];
  /** Written at the end, so that every event is compared with the Lexicon as it was. */
  const additions = new Map<LexiconSchema, Map<string, Schema>>();

  function add(home: LexiconSchema, key: string, gain: Gain): void {
    const added = additions.get(home) ?? new Map<string, Schema>();
    const earlier = added.get(key);
    if (earlier === undefined) gains.push(gain);
    const agrees = earlier === undefined || isDeepStrictEqual(earlier, gain.schema);
    additions.set(home, added.set(key, agrees ? gain.schema : {}));
  }

  function addValues(subject: Subject, home: LexiconSchema, inCode: Schema | undefined): void {
    const known = writtenValuesIn(subject.event, home);
    if (!known || !isObject(inCode)) return;
    const fresh = writtenValuesIn(subject.event, inCode)?.filter((it) => !known.includes(it)) ?? [];
    const meantBy = typoFinder(known);
    for (const value of fresh) {
      const meant = accepted.includes(value) ? undefined : meantBy(value);
      if (meant === undefined) {
        Object.assign(home, { [WRITTEN_VALUES]: [...(home[WRITTEN_VALUES] as string[]), value] });
        gains.push({ ...subject, schema: home, value });
      } else typos.push({ ...subject, name: value, meant, isValue: true });
    }
  }

  function visit(
    { event, prefix, shape, data }: Level,
    schemas: Schemas | undefined,
    homeOf: (key: string) => LexiconSchema | undefined,
    depth: number,
  ): void {
    const written = data.map((it) => propertiesOf(it));
    for (const key of schemas ? Object.keys(schemas) : new Set(written.flatMap(keysOf))) {
      const givers = written.filter((it) => it.has(key));
      const values = givers.map((it) => it.get(key)!.values);
      const property = prefix + key;
      const inner = shape.properties.get(key);
      if (inner) {
        for (const home of inner.schemas) addValues({ event, property }, home, own(schemas, key));
        visitInside(
          { event, prefix: property, shape: inner, data: values },
          own(schemas, key),
          depth + 1,
        );
        continue;
      }
      const home = homeOf(key);
      if (!home || isIgnored({ event, property })) continue;
      const beside = keysOf(givers[0]).filter((other) => givers.every((it) => it.has(other)));
      const meant = accepted.includes(key) ? undefined : finder.ofProperty(key, shape, beside);
      if (meant === undefined) {
        const schema = own(schemas, key) ?? inferSchema(values.flat());
        const section = SECTIONS.find((it) => sections[it] === home);
        add(home, key, { event, property, schema, section });
      } else {
        const at = givers[0]?.get(key)?.at;
        typos.push({ event, property, name: key, meant, place: at && survey.places.of(at) });
      }
    }
  }

  /** Goes into an object or a list only as far as the Lexicon spells it out. */
  function visitInside(level: Level, schema: Schema | undefined, depth: number): void {
    const { prefix, shape, data } = level;
    if (depth > MAX_DEPTH) return;
    const { properties, items } = isObject(schema) ? schema : ({} as LexiconSchema);
    if (shape.items.schemas.length) {
      const inList = { prefix: `${prefix}[]`, shape: shape.items, data: data.map(elementsOf) };
      visitInside({ ...level, ...inList }, items, depth + 1);
    }
    const [home, ...others] = shape.schemas.filter((it) => it.properties);
    if (!home) return;
    const isSole = !others.length && mayDeclare(shape, shape.schemas[0]);
    visit({ ...level, prefix: `${prefix}.` }, properties, () => (isSole ? home : undefined), depth);
  }

  function visitEvent(event: string, home: LexiconSchema, { properties }: LexiconSchema): void {
    const common = inferred.common?.properties;
    const scoped = Object.entries(inferred.scoped?.properties ?? {}).filter(([key]) =>
      sitesOf(event).some((it) => maySupply(it, key)),
    );
    const shape = new Shape(lexicon, [home, lexicon.common, lexicon.scoped]);
    const isOpen = mayDeclare(new Shape(lexicon, [home]), home);
    const homeOf = (key: string): LexiconSchema | undefined => {
      if (!isOpen || KIT_PROPERTIES.includes(key)) return undefined;
      if (own(common, key) !== undefined) return sections.common;
      return own(properties, key) === undefined ? sections.scoped : home;
    };
    const data = sitesOf(event).map((it) => it.data());
    const schemas = { ...common, ...Object.fromEntries(scoped), ...properties };
    visit({ event, prefix: '', shape, data }, schemas, homeOf, 0);
  }

  function addEvent(event: string, schema: LexiconSchema): void {
    const meant = accepted.includes(event) ? undefined : finder.ofEvent(event);
    if (meant !== undefined)
      return void typos.push({ event, name: event, meant, place: sitesOf(event)[0]?.place });
    const { properties, required, [WRITTEN]: written = [], ...home }: LexiconSchema = schema;
    setOwn(lexicon.events, event, home);
    gains.push({ event, schema: home });
    visitEvent(event, home, schema);
    const added = (keys: readonly string[] = []): string[] =>
      keys.filter((key) => additions.get(home)?.has(key));
    if (added(required).length) Object.assign(home, { required: added(required) });
    Object.assign(home, writtenKeyword((written as string[][]).map(added)));
  }

  const sitesOf = (event: string): Site[] => sites.get(event) ?? [];
  const commonestFirst = Object.entries(inferred.events).sort(
    ([a], [b]) => sitesOf(b).length - sitesOf(a).length,
  );
  for (const [event, schema] of commonestFirst) {
    const home = own(lexicon.events, event);
    if (home) visitEvent(event, home, schema);
    else if (!eventRules(original, event) && !isIgnored({ event })) addEvent(event, schema);
  }
  for (const [home, added] of additions)
    home.properties = { ...home.properties, ...Object.fromEntries(added) };
  for (const it of SECTIONS) if (additions.has(sections[it])) lexicon[it] = sections[it];
  return { lexicon, gains, typos };
}

function keysOf(properties: ReadonlyMap<string, unknown> | undefined): string[] {
  return [...(properties?.keys() ?? [])];
}
