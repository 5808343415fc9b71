import { append } from '../groups';
import { memoizeNode } from '../memoize';
import type { Node } from '../syntax/nodes';
import { classMember } from './classes';
import { asTyped, writtenAs } from './declared-types';
import { exported } from './exports';
import { acyclic, limited, withBudget } from './limits';
import { typeOf, withPropertyType } from './plain-types';
import { finiteOptions } from './text';
import {
  changeable,
  derived,
  externalAt,
  fromEach,
  isAbsent,
  isMissingEntry,
  isNullish,
  type Layer,
  isFalsy,
  isOpaque,
  isText,
  isWaiting,
  type List,
  literal,
  object,
  type ObjectValue,
  unknown,
  type Value,
  type Values,
} from './value';

/** How many objects may be wrapped around one entry. */
const MAX_WRAPS = 3;

/** What `owner.key` may be. `at` is the code that reads it. */
export function property(owners: Values, key: string, at: Node): Values {
  return limited(at, () =>
    fromEach(owners, (owner) => {
      const values = propertyOf(owner, key, at);
      return owner.mayChange ? changeable(values) : values;
    }),
  );
}

const isIndex = (key: string): boolean => /^\d+$/.test(key);

function propertyOf(owner: Value, key: string, at: Node): Values {
  // The fault stays with the lookup, unless the code allows for it with `?.`.
  if (isMissingEntry(owner) && !(at as { optional?: boolean }).optional) return [owner];
  if (isFalsy(owner)) return [literal(undefined, at)];
  const inType = (types: Values): Values => declaredMember(types, key, at);
  switch (owner.kind) {
    case 'object':
      return (owner.shapes ?? []).reduce(
        (values, shape) => writtenAs(values, () => memberInShape(asTyped(shape()), key, at)),
        acyclic(owner.at, () => entryOf(owner, key, at)),
      );
    case 'list':
      return isIndex(key) ? itemAt(owner, Number(key)) : [withPropertyType(unknown(at), key, at)];
    case 'class':
    case 'instance':
      return classMember(owner, key) ?? [unknown(at)];
    case 'module':
      return exported(owner.source, key, at);
    case 'external': {
      const path = owner.path ? `${owner.path}.${key}` : key;
      return [withPropertyType(externalAt(owner, path, at, inType), key, at)];
    }
    case 'unknown': {
      const value = derived(owner, inType);
      return [withPropertyType(owner.each ? { ...value, declared: owner.each } : value, key, at)];
    }
    case 'literal':
      if (key === 'length') return [unknown(at, { type: 'number' })];
      return [literal(isText(owner) && isIndex(key) ? owner.value[Number(key)] : undefined, at)];
    default:
      return [unknown(at)];
  }
}

/** Code that reads a key has narrowed a union to the members that have it. */
function declaredMember(types: Values, key: string, at: Node): Values {
  const members = types.map((it) => property([it], key, at)).filter((it) => !it.every(isAbsent));
  return members.length ? members.flat() : [unknown(at)];
}

/** The same, unless all that the type says is that any key may hold one of several types. */
function memberInShape(types: Values, key: string, at: Node): Values {
  const member = declaredMember(types, key, at);
  const kinds = new Set(
    asTyped(member)
      .filter((it) => !isNullish(it))
      .map(typeOf),
  );
  return kinds.size > 1 && !keysOf(types).places.has(key) ? [unknown(at)] : member;
}

/** What a spread gives a key. Of an unknown object, only its type can promise that it has one. */
function suppliedBy(source: Value, key: string, at: Node): Values {
  const values = property([source], key, at);
  if (!isOpaque(source) || isFalsy(source)) return values;
  const types = asTyped([source]);
  const allowed = property(types, key, at);
  const isSure = types.every((it) => it.kind === 'object') && !allowed.some(isAbsent);
  if (isSure) return values;
  const declared = source.declared ? { declared: () => allowed } : undefined;
  return [
    ...values.map((it) => ({ ...it, ...declared, isFromSpread: true })),
    literal(undefined, at),
  ];
}

/** Whether a value may be there at all: a spread cannot supply a key that its type lacks. */
export const mayExist = (it: Value): boolean => !it.isFromSpread || !asTyped([it]).every(isAbsent);

/** Where in an object's layers each key is, so that a large enum or map is not searched. */
const indexOf = memoizeNode((layers: readonly Layer[]) => {
  const index = new Map<string | undefined, number[]>();
  layers.forEach((layer, position) => {
    append(index, 'key' in layer ? layer.key : undefined, position);
  });
  return index;
});

/** An object that a loop has filled is a small spread for each key, and a read passes all the others. */
function plainlyLacks(source: Value, key: string, depth = 0): boolean {
  if (source.kind !== 'object') return source.kind === 'literal' && !source.value;
  const [only, other] = source.layers;
  if (!only) return true;
  if (other || depth >= MAX_WRAPS) return false;
  if ('key' in only) return only.key !== key;
  return only.spread().every((it) => plainlyLacks(it, key, depth + 1));
}

function entryOf({ layers }: ObjectValue, key: string, at: Node): Values {
  const found: Value[] = [];
  // What a spread of something unknown might supply. A value that is written out stands against it.
  const doubts: Value[] = [];
  // A first value that a later write replaces is often a placeholder.
  let isEdited = false;
  const endWith = (values: Values): Values => [
    ...found,
    ...doubts.filter(isWaiting),
    ...(isEdited || doubts.some(mayExist) ? changeable(values) : values),
  ];
  const index = indexOf(layers);
  const positions = [...(index.get(key) ?? []), ...(index.get(undefined) ?? [])];
  for (const position of positions.sort((a, b) => b - a)) {
    const layer = layers[position]!;
    if ('key' in layer) {
      if (!layer.isOptional) return endWith(layer.get());
      found.push(...layer.get());
      isEdited = true;
    } else if (!layer.without?.includes(key)) {
      const sources = layer.spread();
      if (sources.every((it) => plainlyLacks(it, key))) continue;
      const values = fromEach(sources, (it) => suppliedBy(it, key, at));
      if (values.length && !values.some(isAbsent)) return endWith(values);
      for (const it of values) if (!isAbsent(it)) (it.isFromSpread ? doubts : found).push(it);
    }
  }
  return [...found, ...doubts, literal(undefined, at)];
}

export function itemAt(owner: List, index: number): Values {
  const { items, rest, at } = owner;
  if (owner.isShuffled) return elementsOf([owner]);
  return (items[index] ?? rest)?.() ?? [literal(undefined, at)];
}

export interface Keys {
  /** Each key, and where it is written. */
  places: Map<string, Node>;
  /** The parts whose keys are not known. */
  others: Value[];
  /** The parts that other code may have changed. */
  mutables: Value[];
  /** There may be other keys. */
  isOpen: boolean;
}

/** The keys that any of these objects may have. `expand` may put a type in an unknown's place. */
export function keysOf(values: Values, expand = (it: Values): Values => it): Keys {
  const keys: Omit<Keys, 'isOpen'> = { places: new Map(), others: [], mutables: [] };
  const visit = (objects: Values, hidden: readonly string[]): void => {
    for (const it of objects) if (it.mayChange && !isNullish(it)) keys.mutables.push(it);
    for (const value of expand(objects.filter((it) => !isFalsy(it)))) {
      if (value.mayChange) keys.mutables.push(value);
      if (value.kind === 'literal') continue;
      // The visit gives nothing, unless it meets a limit.
      keys.others.push(
        ...(value.kind === 'object' ? acyclic(value.at, () => enter(value, hidden)) : [value]),
      );
    }
  };
  const enter = ({ layers }: ObjectValue, hidden: readonly string[]): Values => {
    for (const layer of layers) {
      if ('spread' in layer) visit(layer.spread(), [...hidden, ...(layer.without ?? [])]);
      else if (!hidden.includes(layer.key)) keys.places.set(layer.key, layer.at);
    }
    return [];
  };
  withBudget(() => visit(values, []));
  return { ...keys, isOpen: keys.others.length + keys.mutables.length > 0 };
}

/** An object with the same keys, and each value changed when it is read. */
export function mapEntries(source: Value, change: (values: Values) => Values): Value {
  const { places, others } = keysOf([source]);
  const entries = [...places].map(([key, at]) => ({
    key,
    at,
    get: () => change(property([source], key, at)),
  }));
  return object(source.at, [
    ...others.map((it) => ({
      spread: () => [it.kind === 'unknown' ? derived(it) : unknown(it.at)],
    })),
    ...entries,
  ]);
}

/** The same objects, less some keys. */
export function without(values: Values, keys: readonly string[], at: Node): Values {
  return [object(at, [{ spread: () => values, without: keys }])];
}

/** Every item of a list, or every value of an object. */
export function elementsOf(values: Values): Values {
  const elements = knownElementsOf(values);
  // A list that is only seen empty, and that other code can reach, is filled there.
  const open = !elements.length && values.find((it) => it.kind === 'list' && it.mayChange);
  return open ? [unknown(open.at, { why: 'is filled only when the code runs' })] : elements;
}

function knownElementsOf(values: Values): Values {
  return values.flatMap((value): Values => {
    if (isFalsy(value)) return [];
    if (value.kind === 'unknown') return value.each?.() ?? [derived(value, elementsOf)];
    if (value.kind === 'external')
      return [derived(unknown(value.at, { declared: value.declared }), elementsOf)];
    if (value.kind === 'list') {
      const items = [...value.items, value.rest].flatMap((get) => get?.() ?? []);
      return value.mayChange ? changeable(items) : items;
    }
    if (value.kind !== 'object') return [unknown(value.at)];
    const { places, others } = keysOf([value]);
    const known = [...places].flatMap(([key, at]) => property([value], key, at));
    return [...known, ...elementsOf(others)];
  });
}

/** An enum of numbers also leads back from each to its name. */
function enumNames(owner: Value, keys: Values): Values {
  const types = asTyped(keys);
  if (types.some((it) => typeOf(it) === 'string')) return [];
  const isMeant = (value: Value): boolean =>
    value.kind === 'literal' &&
    typeof value.value === 'number' &&
    types.some((it) => it.kind !== 'literal' || it.value === value.value);
  return [...keysOf([owner]).places].flatMap(([name, at]) =>
    property([owner], name, at).some(isMeant) ? literal(name, at) : [],
  );
}

/** What `owner[key]` may be. With a key that cannot be known, that is any of its values. */
export function lookUp(owners: Values, keys: Values, at: Node): Values {
  if (keys.some(isWaiting) && !owners.every(isOpaque)) {
    return keys.filter((it) => it.kind === 'unknown').map((it) => derived(it));
  }
  const [only] = owners;
  if (only?.at.type === 'TSEnumDeclaration' && owners.length === 1) {
    const names = enumNames(only, keys);
    if (names.length) return names;
  }
  const options = keys.flatMap((it) => (it.mayChange ? it : finiteOptions(it)));
  if (!options.every((it) => it.kind === 'literal' && !it.mayChange)) return elementsOf(owners);
  const names = new Set(options.map((it) => String(it.kind === 'literal' && it.value)));
  return [...names].flatMap((name) => property(owners, name, at));
}
