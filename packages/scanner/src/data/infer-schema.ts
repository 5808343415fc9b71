import type { LexiconSchema } from '@trackcue/core';
import { memoizeNode } from '../memoize';
import type { Node } from '../syntax/nodes';
import { asTyped } from '../values/declared-types';
import { perProperty } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf, keysOf, property } from '../values/properties';
import { isAbsent, isFalsy, isNullish, type Value, type Values } from '../values/value';
import { isEverSet, typesOf } from './payload';

export interface InferredProperty {
  /** What it may be, with its type in the place of each value that is unknown. */
  values: Values;
  /** Where it is written. */
  at: Node;
  /** Where its values come from. */
  origins: Node[];
  /** It is there whichever way the code goes, with a type that rules out undefined. */
  isAlways: boolean;
  /** The code has the key, and not only a type. */
  isWritten: boolean;
}

/** The type that all the values share. One value of no known type leaves the schema open. */
export function inferSchema(values: Values, isItem = false): LexiconSchema {
  const known = typesOf(values).filter((it) => !isAbsent(it));
  const types = [...new Set(known.map(typeOf))].sort();
  // A null alone is a placeholder, and says nothing of what will take its place.
  if (types.includes(undefined) || types.every((it) => it === 'null')) return {};
  const type = types.length === 1 ? types[0] : (types as string[]);
  const items =
    type === 'array' && !isItem ? perProperty(() => inferSchema(elementsOf(known), true)) : {};
  return items.type ? { type, items } : { type };
}

/** The properties that a site's data is written with, or that its type declares. */
export const propertiesOf = memoizeNode((data: Values): Map<string, InferredProperty> => {
  const objects = data.filter((it) => !isFalsy(it) || isAbsent(it));
  const inCode = keysOf(objects).places;
  const found = new Map<string, InferredProperty>();
  for (const [key, at] of new Map(objects.flatMap((it) => [...keysOf([it], asTyped).places]))) {
    const written = objects.map((it) => perProperty(() => propertyIn(it, key, at)));
    const values = written.flatMap((it) => it.types);
    const origins = written.flatMap((it) => it.origins);
    if (!origins.length) continue;
    found.set(key, {
      values,
      at,
      origins,
      isAlways: values.every(typeOf),
      isWritten: inCode.has(key),
    });
  }
  return found;
});

/** A property's own properties, if the code writes it out as an object. A type's are left alone. */
export function membersOf({ values }: InferredProperty): Map<string, InferredProperty> | undefined {
  const given = values.filter((it) => !isNullish(it));
  const isWrittenOut = given.every(
    (it) => it.kind === 'object' && it.at.type === 'ObjectExpression',
  );
  return isWrittenOut ? propertiesOf(given) : undefined;
}

function propertyIn(object: Value, key: string, at: Node): { types: Values; origins: Node[] } {
  const values = property([object], key, at);
  return {
    types: typesOf(values),
    origins: values.flatMap((it) => (isEverSet([it]) ? it.at : [])),
  };
}
