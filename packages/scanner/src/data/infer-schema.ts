import type { LexiconSchema } from '@trackcue/core';
import type { Node } from '../syntax/nodes';
import { asTyped } from '../values/declared-types';
import { withBudget } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf, keysOf, property } from '../values/properties';
import { isAbsent, isFalsy, type Values } from '../values/value';
import { isEverSet, typesOf } from './payload';

export interface InferredProperty {
  values: Values;
  /** Where it is written. */
  at: Node;
  /** It is written whichever way the code goes, and nothing says that it may be undefined. */
  isAlways: boolean;
}

/** The type that all the values share. One value of no known type leaves the schema open. */
export function inferSchema(values: Values, isItem = false): LexiconSchema {
  const known = values.flatMap((it) => typesOf([it])).filter((it) => !isAbsent(it));
  const types = [...new Set(known.map(typeOf))].sort();
  // A null alone is a placeholder, and says nothing of what will take its place.
  if (types.includes(undefined) || types.every((it) => it === 'null')) return {};
  const type = types.length === 1 ? types[0] : (types as string[]);
  const items = type === 'array' && !isItem ? inferSchema(elementsOf(known), true) : {};
  return items.type ? { type, items } : { type };
}

/** The properties that a site's data is written with, or that its type declares. */
export function propertiesOf(data: Values): Map<string, InferredProperty> {
  const objects = data.filter((it) => !isFalsy(it) || isAbsent(it));
  const found = new Map<string, InferredProperty>();
  for (const [key, at] of objects.flatMap((it) => [...keysOf([it], asTyped).places])) {
    if (found.has(key)) continue;
    const values = objects.flatMap((it) => property([it], key, at));
    if (!isEverSet(values)) continue;
    const isAlways = !values.some((it) => withBudget(() => typesOf([it]).some(isAbsent)));
    found.set(key, { values, at, isAlways });
  }
  return found;
}
