import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import type { Site } from '@trackcue/scanner';
import { judge } from '../findings/judge-data';
import { isWithin } from '../property-path';
import { mergeSchemas } from './merge';

const propertyOf = ({ properties }: LexiconSchema, key: string): LexiconSchema | undefined =>
  own(properties, key) as LexiconSchema | undefined;

/** The map has the last word on its own properties, except those that are `disputed`. */
function combine(
  sent: LexiconSchema,
  declared: LexiconSchema,
  disputed: Set<string>,
): LexiconSchema {
  const { properties = {}, required = [], ...rest } = declared;
  const keys = [...new Set([...Object.keys(properties), ...Object.keys(sent.properties ?? {})])];
  const isMapped = (key: string): boolean => !!propertyOf(declared, key) && !disputed.has(key);
  const schemaOf = (key: string): LexiconSchema => {
    const [inCode, inMap = {}] = [propertyOf(sent, key), propertyOf(declared, key)];
    const isTyped = isMapped(key) && (inMap.type ?? inMap.anyOf);
    const { description, deprecated } = inMap;
    return isTyped
      ? inMap
      : { ...inCode, ...(description && { description }), ...(deprecated && { deprecated }) };
  };
  const needed = keys.filter((key) => (isMapped(key) ? required : sent.required)?.includes(key));
  const schemas = Object.fromEntries(keys.map((key) => [key, schemaOf(key)]));
  // As in an import, a merge is what leaves out a `required` that is empty.
  return mergeSchemas(
    {},
    { ...rest, ...(keys.length && { properties: schemas, required: needed }) },
  );
}

/**
 * An event's schema, from what its sites send and what an event map declares. Where a site gets
 * round the map, by a cast or another wrapper, the code is believed, so that `check` passes.
 */
export function withDeclared(
  sent: LexiconSchema,
  declared: LexiconSchema,
  sites: Site[],
  shared: Pick<Lexicon, 'common' | 'scoped'>,
): LexiconSchema {
  const schema = combine(sent, declared, new Set());
  const lexicon = { version: 1, ...shared, events: { [sites[0]!.name]: schema } };
  const faults = sites
    .flatMap((it) => judge(lexicon, it))
    .filter((it) => !it.code.startsWith('deprecated'));
  const disputed = Object.keys(schema.properties ?? {}).filter((key) =>
    faults.some(({ path }) => path === key || isWithin(path, key)),
  );
  return disputed.length ? combine(sent, declared, new Set(disputed)) : schema;
}
