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
}

export type Prepared = PreparedSchema | boolean;

const PLAIN_KEYWORD = /^(type|title|description|examples|sensitive|x-.*)$/;

const cache = /* @__PURE__ */ new WeakMap<Lexicon, WeakMap<LexiconSchema, PreparedSchema>>();

export function prepare(lexicon: Lexicon, schema: Schema): Prepared {
  if (typeof schema === 'boolean') return schema;
  let known = cache.get(lexicon);
  if (!known) cache.set(lexicon, (known = new WeakMap()));
  let prepared = known.get(schema);
  if (!prepared) known.set(schema, (prepared = prepareAnew(lexicon, schema)));
  return prepared;
}

function prepareAnew(lexicon: Lexicon, schema: LexiconSchema): PreparedSchema {
  const keywords = Object.keys(SCHEMA_KEYWORDS) as (keyof LexiconSchema)[];
  const properties = Object.entries(schema.properties ?? {});
  return Object.fromEntries([
    ['isPlain', Object.keys(schema).every((keyword) => PLAIN_KEYWORD.test(keyword))],
    ['declared', new Map(properties.map(([key, it]) => [key, it && prepare(lexicon, it)]))],
    ...keywords.map((keyword) => [keyword, schema[keyword]]),
    ['sensitive', isSensitive(lexicon, schema)],
  ]);
}
