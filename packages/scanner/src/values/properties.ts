import type { Node } from '../syntax/nodes';
import { classMember } from './classes';
import { exported } from './exports';
import { acyclic, limited } from './limits';
import { finiteOptions } from './text';
import {
  changeable,
  derived,
  isAbsent,
  isFalsy,
  isOpaque,
  isWaiting,
  type List,
  literal,
  object,
  type ObjectValue,
  unknown,
  type Value,
  type Values,
} from './value';

/** What `owner.key` may be. `at` is the code that reads it. */
export function property(owners: Values, key: string, at: Node): Values {
  return limited(at, () =>
    owners.flatMap((owner) => {
      const values = propertyOf(owner, key, at);
      return owner.mayChange ? changeable(values) : values;
    }),
  );
}

function propertyOf(owner: Value, key: string, at: Node): Values {
  if (isFalsy(owner)) return [literal(undefined, at)];
  switch (owner.kind) {
    case 'object':
      return acyclic(owner.at, () => entryOf(owner, key, at));
    case 'list':
      return /^\d+$/.test(key) ? itemAt(owner, Number(key)) : [unknown(at)];
    case 'class':
    case 'instance':
      return classMember(owner, key) ?? [unknown(at)];
    case 'module':
      return exported(owner.source, key, at);
    case 'external': {
      const path = owner.path ? `${owner.path}.${key}` : key;
      return [{ ...owner, at, path }];
    }
    case 'unknown':
      return [derived(owner, (declared) => property(declared, key, at))];
    case 'literal':
      return [key === 'length' ? unknown(at, { type: 'number' }) : literal(undefined, at)];
    default:
      return [unknown(at)];
  }
}

function entryOf({ layers }: ObjectValue, key: string, at: Node): Values {
  const found: Value[] = [];
  // What a spread of something unknown might supply. A value that is written out stands against it.
  const doubts: Value[] = [];
  const endWith = (values: Values): Values => [
    ...found,
    ...doubts.filter(isWaiting),
    ...(doubts.length ? changeable(values) : values),
  ];
  for (const layer of layers.toReversed()) {
    if ('key' in layer) {
      if (layer.key !== key) continue;
      if (!layer.isOptional) return endWith(layer.get());
      found.push(...layer.get());
    } else if (!layer.without?.includes(key)) {
      const objects = layer.spread();
      const values = property(objects, key, at);
      if (values.length && !objects.some(isOpaque) && !values.some(isAbsent))
        return endWith(values);
      for (const it of values) if (!isAbsent(it)) (isOpaque(it) ? doubts : found).push(it);
    }
  }
  return [...found, ...doubts, literal(undefined, at)];
}

export function itemAt({ items, rest, at }: List, index: number): Values {
  return (items[index] ?? rest)?.() ?? [literal(undefined, at)];
}

export interface Keys {
  /** Each key, and where it is written. */
  places: Map<string, Node>;
  /** There may be other keys. */
  isOpen: boolean;
}

/** The keys that any of these objects may have. `expand` may put a type in an unknown's place. */
export function keysOf(values: Values, expand = (it: Values): Values => it): Keys {
  const keys: Keys = { places: new Map(), isOpen: false };
  const visit = (objects: Values, hidden: readonly string[], above: Node[]): void => {
    keys.isOpen ||= objects.some(
      (it) => it.mayChange || (it.kind !== 'object' && it.kind !== 'literal' && !isFalsy(it)),
    );
    for (const value of expand(objects)) {
      if (value.kind !== 'object') continue;
      if (above.filter((it) => it === value.at).length > 1) {
        keys.isOpen = true;
        continue;
      }
      for (const layer of value.layers) {
        if ('spread' in layer) {
          visit(layer.spread(), [...hidden, ...(layer.without ?? [])], [...above, value.at]);
        } else if (!hidden.includes(layer.key)) keys.places.set(layer.key, layer.at);
      }
    }
  };
  visit(values, [], []);
  return keys;
}

/** The same objects, less some keys. */
export function without(values: Values, keys: readonly string[], at: Node): Values {
  return [object(at, [{ spread: () => values, without: keys }])];
}

/** Every item of a list, or every value of an object. */
export function elementsOf(values: Values): Values {
  return values.flatMap((value): Values => {
    if (isFalsy(value)) return [];
    if (value.kind === 'unknown') return [derived(value, elementsOf)];
    if (value.kind === 'list') {
      const items = [...value.items, value.rest].flatMap((get) => get?.() ?? []);
      return value.mayChange ? changeable(items) : items;
    }
    if (value.kind !== 'object') return [unknown(value.at)];
    const { places, isOpen } = keysOf([{ ...value, mayChange: false }]);
    const known = [...places].flatMap(([key, at]) => property([value], key, at));
    return isOpen ? [...known, unknown(value.at)] : known;
  });
}

/** What `owner[key]` may be. With a key that cannot be known, that is any of its values. */
export function lookUp(owners: Values, keys: Values, at: Node): Values {
  if (keys.some(isWaiting) && !owners.every(isOpaque)) {
    return keys.filter((it) => it.kind === 'unknown').map((it) => derived(it));
  }
  const options = keys.flatMap((it) => (it.mayChange ? it : finiteOptions(it)));
  if (!options.every((it) => it.kind === 'literal' && !it.mayChange)) return elementsOf(owners);
  const names = new Set(options.map((it) => String(it.kind === 'literal' && it.value)));
  return [...names].flatMap((name) => property(owners, name, at));
}
