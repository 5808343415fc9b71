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
  /** It is a required property's. Counting those that an object has spares a search for each. */
  isRequired: boolean;
  requiredCount: number;
  requiredKeys: Set<string>;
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

export function prepare(lexicon: Lexicon, schema: Schema, isRequired = false): Prepared {
  if (typeof schema === 'boolean') return schema;
  let cache = caches.get(lexicon);
  if (!cache) caches.set(lexicon, (cache = { bySchema: new WeakMap(), byRules: new Map() }));
  let prepared = cache.bySchema.get(schema);
  if (prepared?.isRequired !== isRequired) {
    const rules = Object.entries(schema).filter(([keyword]) => !ANNOTATION.test(keyword));
    const key = JSON.stringify([rules, isRequired]);
    prepared = cache.byRules.get(key) ?? prepareAnew(lexicon, schema, rules, isRequired);
    cache.byRules.set(key, prepared);
    cache.bySchema.set(schema, prepared);
  }
  return prepared;
}

function prepareAnew(
  lexicon: Lexicon,
  schema: LexiconSchema,
  rules: [string, unknown][],
  isRequired: boolean,
): PreparedSchema {
  const keywords = Object.keys(SCHEMA_KEYWORDS) as (keyof LexiconSchema)[];
  const { properties = {}, required = [] } = schema;
  const requiredKeys = new Set(required);
  const declared = new Map<string, Prepared | undefined>();
  for (const [key, it] of Object.entries(properties))
    declared.set(key, it && prepare(lexicon, it, requiredKeys.has(key)));
  // What every value needs comes first, and so lies together in memory.
  const prepared: PreparedSchema = {
    isPlain: rules.every(([keyword]) => keyword === 'type'),
    isAlone: !rules.some(([keyword]) => NOT_ALONE.test(keyword)),
    isPlainObject:
      hasType({}, schema.type ?? 'object') && rules.every(([keyword]) => OF_OBJECTS.test(keyword)),
    isRequired,
    requiredCount: required.length,
    declared,
    requiredKeys,
    sensitive: false,
    target: undefined,
    ...Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]])),
  };
  prepared.sensitive = isSensitive(lexicon, schema);
  return prepared;
}
