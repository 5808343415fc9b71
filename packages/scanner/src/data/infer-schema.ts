import type { LexiconSchema } from '@trackcue/core';
import type { Node } from '../syntax/nodes';
import { asDeclared } from '../values/declared-types';
import { elementsOf, keysOf, property } from '../values/properties';
import { isAbsent, isFalsy, type JsonType, type Value, type Values } from '../values/value';

export interface InferredProperty {
  values: Values;
  /** Where it is written. */
  at: Node;
  /** It is given a value whichever way the code goes. */
  isAlways: boolean;
}

function typeOf(value: Value): JsonType | undefined {
  switch (value.kind) {
    case 'literal':
      return value.value === null ? 'null' : (typeof value.value as JsonType);
    case 'list':
      return 'array';
    case 'object':
    case 'instance':
      return 'object';
    case 'unknown':
      return value.type;
    default:
      return undefined;
  }
}

/** The type that all the values share. One value of no known type leaves the schema open. */
export function inferSchema(values: Values, isItem = false): LexiconSchema {
  const known = values
    .flatMap((it) => (typeOf(it) ? it : asDeclared([it])))
    .filter((it) => !isAbsent(it));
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
  for (const [key, at] of keysOf(objects, asDeclared).places) {
    const values = property(objects, key, at);
    if (values.every(isAbsent)) continue;
    const isSure = (it: Value): boolean => !isAbsent(it) && !!typeOf(it);
    const isAlways = values.every((it) => isSure(it) || asDeclared([it]).every(isSure));
    found.set(key, { values, at, isAlways });
  }
  return found;
}
