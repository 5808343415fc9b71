import type { LexiconSchema } from '@trackcue/core';
import type { Shape } from '../../exports/shape';

/** References can repeat a schema many times over; no reader wants them all. */
const MAX_NESTED_ROWS = 200;

export interface PropertyRow {
  /** `items[].price` is `['items[]', 'price']`. */
  path: string[];
  shape: Shape;
  required: boolean;
  /** It, or something that holds it, is marked so. */
  sensitive: boolean;
}

/** A row for each of these properties, and below it for what lies inside. */
export function propertyRows(
  parent: Shape,
  keys: Iterable<string> = parent.properties.keys(),
): PropertyRow[] {
  const rows: PropertyRow[] = [];

  function add(holder: Shape, key: string, above: string[], ancestors: LexiconSchema[]): void {
    if (above.length && rows.length >= MAX_NESTED_ROWS) return;
    const shape = holder.property(key);
    const sensitive = shape.sensitive || ancestors.some((schema) => schema.sensitive);
    rows.push({ path: [...above, key], shape, required: holder.required.includes(key), sensitive });
    const isList = shape.types.has('array') && !shape.properties.size;
    const inner = isList ? shape.items : shape;
    if (inner.schemas.some((schema) => ancestors.includes(schema))) return;
    const path = [...above, isList ? `${key}[]` : key];
    for (const name of inner.properties.keys())
      add(inner, name, path, [...ancestors, ...shape.schemas, ...inner.schemas]);
  }

  for (const key of keys) add(parent, key, [], []);
  return rows;
}
