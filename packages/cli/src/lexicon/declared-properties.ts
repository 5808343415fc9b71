import type { Lexicon, LexiconSchema } from '@trackcue/core';
import type { Schema } from '@trackcue/core/internal';
import { Shape } from '../exports/shape';
import type { DataPath } from '../files/document';

/** A property of some event's data, at the place in the Lexicon where it is written. */
export interface DeclaredProperty {
  name: string;
  path: DataPath;
  /** Absent for what events share: `common`, `scoped` and definitions. */
  event?: string;
  /** Its path in the data, such as `items[].price`. */
  property: string;
  shape: Shape;
  /** The property that it is a part of. */
  parent?: DeclaredProperty;
}

/** Every property that is not deprecated. One that events share by `$ref` is listed once. */
export function declaredProperties(lexicon: Lexicon): DeclaredProperty[] {
  const found: DeclaredProperty[] = [];

  function visit(
    schema: Schema | undefined,
    path: DataPath,
    event?: string,
    parent?: DeclaredProperty,
    prefix = '',
  ): void {
    if (typeof schema !== 'object' || schema.deprecated) return;
    for (const [name, inner] of Object.entries(schema.properties ?? {})) {
      const shape = new Shape(lexicon, [inner]);
      if (!inner || shape.keyword('deprecated')) continue;
      const property = prefix ? `${prefix}.${name}` : name;
      const declared = {
        name,
        path: [...path, 'properties', name],
        event,
        property,
        shape,
        parent,
      };
      found.push(declared);
      visit(inner, declared.path, event, declared, property);
    }
    visit(schema.items, [...path, 'items'], event, parent, `${prefix}[]`);
    for (const keyword of ['allOf', 'anyOf', 'oneOf'] as const)
      schema[keyword]?.forEach((it, at) =>
        visit(it, [...path, keyword, at], event, parent, prefix),
      );
  }

  for (const section of ['common', 'scoped'] as const) visit(lexicon[section], [section]);
  for (const [event, schema] of currentEvents(lexicon)) visit(schema, ['events', event], event);
  for (const group of ['definitions', '$defs'] as const) {
    for (const [name, schema] of Object.entries(lexicon[group] ?? {}))
      visit(schema, [group, name], undefined, undefined, name);
  }
  return found;
}

/** The events that are not deprecated. Those that are must keep their names, however poor. */
export function currentEvents({ events }: Lexicon): [string, LexiconSchema][] {
  return Object.entries(events).filter(([, schema]) => !schema.deprecated);
}
