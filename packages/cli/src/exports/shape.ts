import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { branchesOf, own, resolveRef, type Schema } from '@trackcue/core/internal';

function typesNamedBy(schema: LexiconSchema): string[] {
  if (schema.type) return [schema.type].flat().map((it) => (it === 'integer' ? 'number' : it));
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  return [
    ...values.map((it) => (it === null ? 'null' : Array.isArray(it) ? 'array' : typeof it)),
    ...(schema.properties ? ['object'] : []),
    ...(schema.items ? ['array'] : []),
  ];
}

/** The schemas and all that they lead to. A Set grows as it is walked, and ends loops. */
function follow(
  schemas: (Schema | undefined)[],
  next: (schema: LexiconSchema) => (Schema | undefined)[],
): LexiconSchema[] {
  const all = new Set(schemas);
  for (const schema of all)
    if (typeof schema === 'object') next(schema).forEach((it) => all.add(it));
  return [...all].filter((schema) => typeof schema === 'object');
}

/**
 * All that the Lexicon says of one place in the data, with references followed and alternatives
 * pooled. It describes and never judges. What lies inside is worked out on demand, because a
 * schema may refer to itself.
 */
export class Shape {
  readonly schemas: readonly LexiconSchema[];
  readonly sensitive: boolean;
  readonly #lexicon: Lexicon;
  readonly #roots: (Schema | undefined)[];
  #types?: Set<string>;
  #required?: string[];
  #keys?: Set<string>;
  #oddKeys?: string[];
  #properties?: Map<string, Shape>;
  #items?: Shape;
  #others?: Shape;

  constructor(lexicon: Lexicon, schemas: (Schema | undefined)[]) {
    this.#lexicon = lexicon;
    this.#roots = schemas;
    this.schemas = follow(schemas, (schema) => branchesOf(lexicon, schema));
    this.sensitive = this.schemas.some((schema) => schema.sensitive);
  }

  /** The JSON types that some alternative names; empty when anything goes. */
  get types(): ReadonlySet<string> {
    return (this.#types ??= new Set(this.schemas.flatMap(typesNamedBy)));
  }

  /** The properties that are required whichever alternative holds. */
  get required(): readonly string[] {
    if (this.#required) return this.#required;
    const certain = follow(this.#roots, ({ $ref = '', allOf = [] }) => [
      resolveRef(this.#lexicon, $ref),
      ...allOf,
    ]);
    return (this.#required = [...new Set(certain.flatMap((schema) => schema.required ?? []))]);
  }

  /** The names of the `properties`, which cost far less than their shapes. */
  get keys(): ReadonlySet<string> {
    return (this.#keys ??= new Set(
      this.schemas.flatMap((it) => [...Object.keys(it.properties ?? {}), ...(it.required ?? [])]),
    ));
  }

  /** The names that a path's dots and brackets do not set apart, the longest first. */
  get oddKeys(): readonly string[] {
    return (this.#oddKeys ??= [...this.keys]
      .filter((key) => /[.[]|^$/.test(key))
      .sort((a, b) => b.length - a.length));
  }

  get properties(): ReadonlyMap<string, Shape> {
    this.#properties ??= new Map(
      Array.from(this.keys, (key) => [key, this.#inner((schema) => own(schema.properties, key))]),
    );
    return this.#properties;
  }

  get items(): Shape {
    return (this.#items ??= this.#inner((schema) => schema.items));
  }

  /** The shape of the properties that are not declared. */
  get others(): Shape {
    if (!this.schemas.length) return this;
    return (this.#others ??= this.#inner((schema) => schema.additionalProperties));
  }

  property(key: string): Shape {
    return this.properties.get(key) ?? this.others;
  }

  /** The first value that any of the schemas gives a keyword. */
  keyword<K extends keyof LexiconSchema>(name: K): LexiconSchema[K] | undefined {
    return this.schemas.find((schema) => schema[name] !== undefined)?.[name];
  }

  #inner(pick: (schema: LexiconSchema) => Schema | undefined): Shape {
    return new Shape(this.#lexicon, this.schemas.map(pick));
  }
}
