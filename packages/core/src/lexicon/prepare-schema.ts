import { isSensitive } from './lookup';
import type { Lexicon, LexiconSchema, Schema } from './types';

/**
 * What the validator asks of a schema for every value, answered once. Schemas come in countless
 * layouts, which engines read slowly; these all have the same one.
 */
export interface PreparedSchema {
  schema: LexiconSchema;
  type: LexiconSchema['type'];
  sensitive: boolean;
  /** It has nothing to check but the type. */
  isPlain: boolean;
  /** It has `$ref`, `allOf`, `anyOf`, `oneOf` or `not`. */
  combines: boolean;
  properties: Map<string, Prepared | undefined> | undefined;
}

export type Prepared = PreparedSchema | boolean;

const PLAIN_KEYWORD = /^(type|title|description|examples|sensitive|x-.*)$/;

const cache = /* @__PURE__ */ new WeakMap<Lexicon, WeakMap<LexiconSchema, PreparedSchema>>();

export function prepare(lexicon: Lexicon, schema: Schema): Prepared {
  if (typeof schema === 'boolean') return schema;
  let known = cache.get(lexicon);
  if (!known) cache.set(lexicon, (known = new WeakMap()));
  let prepared = known.get(schema);
  if (!prepared) {
    const properties = schema.properties && Object.entries(schema.properties);
    prepared = {
      schema,
      type: schema.type,
      sensitive: isSensitive(lexicon, schema),
      isPlain: Object.keys(schema).every((keyword) => PLAIN_KEYWORD.test(keyword)),
      combines:
        (schema.$ref ?? schema.allOf ?? schema.anyOf ?? schema.oneOf ?? schema.not) !== undefined,
      properties:
        properties && new Map(properties.map(([key, it]) => [key, it && prepare(lexicon, it)])),
    };
    known.set(schema, prepared);
  }
  return prepared;
}
