import type { LexiconSchema } from '@trackcue/core';
import type { Shape } from '../../../exports/shape';
import { type Difference, listOf, quote, without } from '../change';

/** What the Lexicon says of one property. */
export interface PlannedProperty {
  parent: string;
  types: Set<string>;
  /** As JSON. Absent where any value of the type will do. */
  values?: Set<string>;
  isRequired: boolean;
  isDeprecated: boolean;
  isSensitive: boolean;
}

/** By path, such as `items[].sku`. */
export type PlannedData = Map<string, PlannedProperty>;

/** Definitions that use each other can describe more paths than there is time for. */
const MAX_PATHS = 2000;

function valuesOf({ schemas }: Shape): Set<string> | undefined {
  const values = schemas.flatMap((it) => it.enum ?? (it.const === undefined ? [] : [it.const]));
  return values.length ? new Set(values.map(quote)) : undefined;
}

/** An event's properties, the outer ones first. A schema is not followed into itself. */
export function plannedData(root: Shape): PlannedData {
  const found: PlannedData = new Map();
  const pending = [{ path: '', shape: root, above: [] as LexiconSchema[] }];
  for (const { path: parent, shape, above } of pending) {
    const isRepeat = shape.schemas.some((it) => above.includes(it));
    if (isRepeat || (parent && found.size > MAX_PATHS)) continue;
    const add = (path: string, inner: Shape, isRequired: boolean): void => {
      found.set(path, {
        parent,
        types: new Set(without(inner.types, new Set(['null']))),
        values: valuesOf(inner),
        isRequired,
        isDeprecated: !!inner.keyword('deprecated'),
        isSensitive: inner.sensitive || root.sensitive || !!found.get(parent)?.isSensitive,
      });
      pending.push({ path, shape: inner, above: [...above, ...shape.schemas] });
    };
    for (const [key, inner] of shape.properties)
      add(parent ? `${parent}.${key}` : key, inner, shape.required.includes(key));
    if (shape.keyword('items')) add(`${parent}[]`, shape.items, false);
  }
  return found;
}

function compareProperty(old: PlannedProperty, now: PlannedProperty): Difference[] {
  const found: Difference[] = [];
  const add = (kind: Difference['kind'], breaking: boolean, says: string): void =>
    void found.push({ kind, breaking, says });
  const [was, is] = [old, now].map((it) => [...it.types].sort().join(' or '));
  if (was && is && was !== is) add('property-retyped', true, `changes type from ${was} to ${is}.`);
  if (old.values && now.values) {
    const shown = (values: string[]): string =>
      old.isSensitive || now.isSensitive ? 'some sensitive values' : listOf(values);
    const [gone, added] = [without(old.values, now.values), without(now.values, old.values)];
    if (gone.length) add('value-removed', true, `can no longer be ${shown(gone)}.`);
    if (added.length) add('value-added', false, `can now be ${shown(added)}.`);
  }
  if (old.isRequired && !now.isRequired) add('property-optional', false, 'is no longer required.');
  if (!old.isDeprecated && now.isDeprecated) add('property-deprecated', false, 'is deprecated.');
  return found;
}

/** How the Lexicon's account of some data differs between two versions. */
export function comparePlannedData(olds: PlannedData, nows: PlannedData): Difference[] {
  function compare(path: string): Difference[] {
    const [old, now] = [olds.get(path), nows.get(path)];
    if (old && now) return compareProperty(old, now);
    const { parent } = (old ?? now)!;
    if (path.endsWith('[]') || (parent && !(olds.has(parent) && nows.has(parent)))) return [];
    return old
      ? [{ kind: 'property-removed', breaking: true, says: 'is no longer in the Lexicon.' }]
      : [{ kind: 'property-added', breaking: false, says: 'is new in the Lexicon.' }];
  }
  return [...new Set([...olds.keys(), ...nows.keys()])].flatMap((property) =>
    compare(property).map((it) => ({ ...it, property })),
  );
}
