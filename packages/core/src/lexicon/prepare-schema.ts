import { SCHEMA_KEYWORDS } from './keywords';
import { isSensitive } from './lookup';
import type { Lexicon, LexiconSchema, Schema } from './types';

/**
 * A schema with every keyword present, in one order. As written, schemas come in countless
 * layouts, and engines then read each keyword several times more slowly.
 */
export interface PreparedSchema extends LexiconSchema {
  /** Also true where a schema that it is combined with says so. */
  sensitive: boolean;
  /** It has nothing to check but the type, as most properties' schemas do. */
  isPlain: boolean;
  declared: Map<string, Prepared | undefined>;
  /** What `$ref` points to, once it has been followed. */
  target: Prepared | undefined;
}

export type Prepared = PreparedSchema | boolean;

const ANNOTATION = /^(title|description|examples|owner|tags|x-.*)$/;

interface Cache {
  bySchema: WeakMap<LexiconSchema, PreparedSchema>;
  /** Plans repeat their rules. One copy of each stays in the processor's cache. */
  byRules: Map<string, PreparedSchema>;
}

const caches = /* @__PURE__ */ new WeakMap<Lexicon, Cache>();

export function prepare(lexicon: Lexicon, schema: Schema): Prepared {
  if (typeof schema === 'boolean') return schema;
  let cache = caches.get(lexicon);
  if (!cache) caches.set(lexicon, (cache = { bySchema: new WeakMap(), byRules: new Map() }));
  let prepared = cache.bySchema.get(schema);
  if (!prepared) {
    const rules = Object.entries(schema).filter(([keyword]) => !ANNOTATION.test(keyword));
    const key = JSON.stringify(rules);
    const isPlain = rules.every(([keyword]) => keyword === 'type');
    prepared = cache.byRules.get(key) ?? prepareAnew(lexicon, schema, isPlain);
    cache.byRules.set(key, prepared);
    cache.bySchema.set(schema, prepared);
  }
  return prepared;
}

function prepareAnew(lexicon: Lexicon, schema: LexiconSchema, isPlain: boolean): PreparedSchema {
  const keywords = Object.keys(SCHEMA_KEYWORDS) as (keyof LexiconSchema)[];
  const properties = Object.entries(schema.properties ?? {});
  return Object.fromEntries([
    ['isPlain', isPlain],
    ['declared', new Map(properties.map(([key, it]) => [key, it && prepare(lexicon, it)]))],
    ['target', undefined],
    ...keywords.map((keyword) => [keyword, schema[keyword]]),
    ['sensitive', isSensitive(lexicon, schema)],
  ]);
}
