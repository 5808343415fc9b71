import { SCHEMA_KEYWORDS } from './keywords';
import { isSensitive } from './lookup';
import type { Lexicon, LexiconSchema, Schema } from './types';
import { hasType } from './value-rules';

/**
 * A schema with every keyword present, in one order. As written, schemas come in countless
 * layouts, and engines then read each keyword several times more slowly.
 */
export interface PreparedSchema extends LexiconSchema {
  /** Also true where a schema that it is combined with says so. */
  sensitive: boolean;
  /** It has nothing to check but the type, as most properties' schemas do. */
  isPlain: boolean;
  /** No other schema but its `$ref` has a say, and it warns of nothing. */
  isAlone: boolean;
  /** It has nothing to check of an object but its properties, as most events' schemas do. */
  isPlainObject: boolean;
  declared: Map<string, Prepared | undefined>;
  /** What `$ref` points to, once it has been followed. */
  target: Prepared | undefined;
}

export type Prepared = PreparedSchema | boolean;

const ANNOTATION = /^(title|description|examples|owner|tags|x-.*)$/;
const NOT_ALONE = /^((all|any|one)Of|not|deprecated)$/;
const OF_OBJECTS = /^(type|properties|required|additionalProperties)$/;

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
    prepared = cache.byRules.get(key) ?? prepareAnew(lexicon, schema, rules);
    cache.byRules.set(key, prepared);
    cache.bySchema.set(schema, prepared);
  }
  return prepared;
}

function prepareAnew(
  lexicon: Lexicon,
  schema: LexiconSchema,
  rules: [string, unknown][],
): PreparedSchema {
  const keywords = Object.keys(SCHEMA_KEYWORDS) as (keyof LexiconSchema)[];
  const properties = Object.entries(schema.properties ?? {});
  return Object.fromEntries([
    ['isPlain', rules.every(([keyword]) => keyword === 'type')],
    ['isAlone', !rules.some(([keyword]) => NOT_ALONE.test(keyword))],
    [
      'isPlainObject',
      hasType({}, schema.type ?? 'object') && rules.every(([keyword]) => OF_OBJECTS.test(keyword)),
    ],
    ['declared', new Map(properties.map(([key, it]) => [key, it && prepare(lexicon, it)]))],
    ['target', undefined],
    ...keywords.map((keyword) => [keyword, schema[keyword]]),
    ['sensitive', isSensitive(lexicon, schema)],
  ]);
}
