import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { branchesOf, type Schema } from '@trackcue/core/internal';
import { eventNameInMixpanel, propertyNameInMixpanel } from '../../../exports/mixpanel/wire-names';
import { Shape } from '../../../exports/shape';
import { USER_PROFILE } from '../../../plans/formats/mixpanel';
import type { Entry, MixpanelSchema } from './schemas-api';

/** A part of the Lexicon as Mixpanel can hold it. */
export interface LocalEntry {
  entry: Entry;
  /** Its name in the Lexicon. */
  name: string;
  /** The Lexicon's name for each of the entry's properties. */
  propertyNames: Map<string, string>;
  /** Properties that were left out, because Mixpanel needs exactly one type. */
  untyped: string[];
}

/** Mixpanel has no shared properties and no references, so each event gets its own copies. */
export function toEntries(lexicon: Lexicon): LocalEntry[] {
  const entries = Object.entries(lexicon.events).map(([name, event]) =>
    toEntry(lexicon, 'event', name, event, [lexicon.common, lexicon.scoped]),
  );
  if (lexicon.profile) entries.push(toEntry(lexicon, 'profile', USER_PROFILE, lexicon.profile, []));
  return entries;
}

function toEntry(
  lexicon: Lexicon,
  entityType: string,
  name: string,
  schema: LexiconSchema,
  shared: (LexiconSchema | undefined)[],
): LocalEntry {
  const own = new Shape(lexicon, [schema]);
  const all = new Shape(lexicon, [schema, ...shared]);
  const demanded = new Set([schema, ...shared].flatMap((it) => requiredBy(lexicon, it)));
  const properties: [string, MixpanelSchema][] = [];
  const propertyNames = new Map<string, string>();
  const untyped: string[] = [];
  for (const [key, pooled] of all.properties) {
    // An event's own declaration replaces the shared one.
    const shape = own.properties.get(key)?.schemas.length ? own.property(key) : pooled;
    const type = singleType(shape);
    if (!type) untyped.push(key);
    else {
      const wireName = propertyNameInMixpanel(key, type, entityType);
      properties.push([wireName, toProperty(shape, type, pooled.sensitive || all.sensitive)]);
      propertyNames.set(wireName, key);
    }
  }
  const contacts = schema.owner?.split(/\s*,\s*/).filter((it) => /^\S+@\S+\.\S+$/.test(it));
  const schemaJson = compact({
    description: schema.description,
    properties: Object.fromEntries(properties),
    required: [...propertyNames].filter(([, key]) => demanded.has(key)).map(([it]) => it),
    metadata: metadata({ displayName: schema.title, tags: schema.tags, contacts }),
  });
  const entry = { entityType, name: eventNameInMixpanel(name), schemaJson };
  return { entry, name, propertyNames, untyped };
}

/** What is required whichever alternative holds. */
function requiredBy(lexicon: Lexicon, root: Schema | undefined): string[] {
  const parts = new Set([root]);
  for (const part of parts) {
    if (typeof part !== 'object') continue;
    branchesOf(lexicon, { $ref: part.$ref, allOf: part.allOf }).forEach((it) => parts.add(it));
  }
  return [...parts].flatMap((part) => (typeof part === 'object' && part.required) || []);
}

function singleType({ types, schemas }: Shape): string | undefined {
  const solid = [...types].filter((type) => type !== 'null' || types.size === 1);
  if (solid.length !== 1) return undefined;
  const named = schemas.flatMap(({ type }) => type ?? []);
  return named.includes('integer') && !named.includes('number') ? 'integer' : solid[0];
}

function toProperty(shape: Shape, type: string, isSensitive: boolean): MixpanelSchema {
  // Something private may be inside an object or a list.
  const mayShow = !isSensitive && type !== 'object' && type !== 'array';
  return compact({
    type,
    description: shape.keyword('description'),
    format: shape.keyword('format'),
    examples: mayShow ? shape.keyword('examples') : undefined,
    metadata: metadata({ displayName: shape.keyword('title') }),
  });
}

function metadata(fields: object): object {
  return compact({ 'com.mixpanel': compact(fields) });
}

/** Without what is empty, so that nothing in Mixpanel is cleared. */
function compact(fields: object): MixpanelSchema {
  const isFilled = (value: unknown): boolean => !!value && Object.keys(value).length > 0;
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isFilled(value)));
}
