import type { Node } from '../../syntax/nodes';
import { orAbsent } from '../declared-types';
import { withFallback } from '../operators';
import { elementsOf, itemAt, keysOf, mapEntries, property, without } from '../properties';
import { concatenate } from '../text';
import {
  changeable,
  type External,
  isAbsent,
  isOpaque,
  isText,
  type Layer,
  type Lazy,
  type List,
  literal,
  object,
  type Text,
  unknown,
  type Values,
} from '../value';
import type { Builtin, BuiltinTable } from './builtin';
import { wrapping } from './frameworks';

// The helpers for objects and texts that lodash, Underscore and many small packages share.

const spreadOf = (items: readonly Lazy[], at: Node): Values => [
  object(
    at,
    items.map((spread) => ({ spread })),
  ),
];

export function assigned(first: Values, { items }: List, at: Node): Values {
  return wrapping(first) ?? spreadOf(items, at);
}

const isWrittenOut = (values: Values): values is Text[] => values.every(isText);

/** The keys in `omit(data, 'a', ['b'])`, unless one is not known. */
function keysAfterFirst(args: List): string[] | undefined {
  const given = elementsOf([{ ...args, items: args.items.slice(1) }]);
  const keys = given.flatMap((it) => (it.kind === 'list' ? elementsOf([it]) : it));
  return keys.length && isWrittenOut(keys) ? keys.map((it) => it.value) : undefined;
}

const omitted: Builtin = (first, args, at) => {
  const keys = keysAfterFirst(args);
  return keys && without(first, keys, at);
};

const picked: Builtin = (first, args, at) => {
  const keys = keysAfterFirst(args);
  if (!keys) return undefined;
  return first.map((it) => {
    const { places, others } = keysOf([it]);
    const given = keys.filter((key) => others.length || places.has(key));
    const entry = (key: string): Layer => ({
      key,
      at: places.get(key) ?? at,
      get: () => property([it], key, at),
    });
    return object(at, given.map(entry));
  });
};

/** `omitBy(data, isNil)` and the like, after which any key may be gone. */
const thinned: Builtin = (first, _args, at) =>
  first.map((it) => {
    if (it.kind === 'object')
      return mapEntries(it, (values) => [...values, literal(undefined, at)]);
    return isOpaque(it) ? it : unknown(at);
  });

const valueAt: Builtin = (first, args, at) => {
  const [path, other] = itemAt(args, 1);
  if (!path || other || !isText(path) || path.value.includes('[')) return undefined;
  const found = path.value.split('.').reduce((owners, key) => property(owners, key, at), first);
  const present = orAbsent(found, at);
  const fallback = args.items[2];
  return fallback ? withFallback(present, isAbsent, fallback) : present;
};

/** `keyMirror({ PAID: null })`, whose values are its keys. */
const mirrored: Builtin = (first, _args, at) => {
  const layers = [...keysOf(first).places].map(([key, place]) => ({
    key,
    at: place,
    get: () => [literal(key, place)],
  }));
  return layers.length ? [object(at, layers)] : undefined;
};

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `snakeCase` and the like, which split a text into words as lodash does. */
const recased =
  (join: (words: string[]) => string): Builtin =>
  (first, _args, at) =>
    concatenate([first], at).map((it) => {
      if (!isText(it)) return it;
      const words = it.value.replace(/'/g, '').match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
      // It also drops accents, and has more rules for other scripts.
      return /^[ -~]*$/.test(it.value)
        ? { ...it, value: join(words) }
        : unknown(at, { type: 'string' });
    });

const camelCase = (words: string[]): string =>
  words.map((it, index) => (index ? capitalized(it.toLowerCase()) : it.toLowerCase())).join('');

const FUNCTIONS: BuiltinTable = [
  [/^(object)?(assign(In)?|extend)$/i, assigned],
  // A deep merge also joins the objects inside, which may so have keys that we do not see.
  [/^(deep)?merge$/, (first, args, at) => changeable(assigned(first, args, at))],
  [/^defaults$/, (_first, { items }, at) => spreadOf(items.toReversed(), at)],
  [/^clone(Deep)?$/i, (first) => first],
  [/^omit$/, omitted],
  [/^pick$/, picked],
  [/^(omit|pick)By$/i, thinned],
  [/^get$/, valueAt],
  [/^keyMirror$/i, mirrored],
  [/^snakeCase$/i, recased((words) => words.join('_').toLowerCase())],
  [/^kebabCase$/i, recased((words) => words.join('-').toLowerCase())],
  [/^startCase$/i, recased((words) => words.map(capitalized).join(' '))],
  [/^camelCase$/i, recased(camelCase)],
];

const PACKAGES =
  /^(lodash(-es)?|underscore|es-toolkit(\/compat)?|remeda|radash)([./](?!fp)|$)|^(object-assign|x?extend|deepmerge|key-?mirror|fbjs\/lib\/keyMirror)$/;

/** Which of them a function is, however it is imported: `_.omit`, `omit`, or all of `lodash/omit`. */
export function utilityFor({ from, path }: External): Builtin | undefined {
  if (!(from ? PACKAGES.test(from) : path.startsWith('_.'))) return undefined;
  const name = /^(default)?$/.test(path) ? from.split(/[./]/).at(-1)! : path.split('.').at(-1)!;
  return FUNCTIONS.find(([names]) => names.test(name.replace(/-|^x/g, '')))?.[1];
}
