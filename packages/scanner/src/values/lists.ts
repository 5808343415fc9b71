import { once } from '../memoize';
import { guardsFrom } from '../syntax/guards';
import type { Node } from '../syntax/nodes';
import { callAll, returnsOf } from './calls';
import { isKept } from './conditions';
import { orAbsent } from './declared-types';
import { gathered } from './entries';
import { elementsOf, itemAt } from './properties';
import { concatenate } from './text';
import {
  isFalsy,
  isOpaque,
  type Lazy,
  list,
  type List,
  literal,
  object,
  unknown,
  type Values,
} from './value';

/** The items of a longer list are not tested one by one. */
const MAX_FILTERED = 100;

/** Calls the callback that a list's method is given. Its later arguments are unknown. */
function callBack(args: List, first: Lazy[], at: Node): Values {
  return callAll(
    itemAt(args, 0),
    list(at, first, () => [unknown(at)]),
    at,
  );
}

/** Items that go into a list, if it is sure that they do. */
type Part = List & { isSure?: boolean };

/** One list from several. Its items keep their places until one comes after what may be missing. */
export function joined(parts: Part[]): Pick<List, 'items' | 'rest' | 'isShuffled'> {
  const loose = parts.flatMap((it) => (it.isSure ? (it.rest ?? []) : () => elementsOf([it])));
  const gap = parts.findIndex((it) => !it.isSure || it.rest);
  const isMoved = gap >= 0 && parts.slice(gap + 1).some((it) => it.isSure && it.items.length);
  return {
    items: parts.flatMap((it) => (it.isSure ? it.items : [])),
    rest: loose.length ? () => loose.flatMap((get) => get()) : undefined,
    isShuffled: isMoved || parts.some((it) => it.isShuffled),
  };
}

function mapped(owner: List, args: List, at: Node): List {
  const each = (get: Lazy): Lazy =>
    once(() => get().flatMap((item) => callBack(args, [() => [item]], at)));
  return { ...owner, at, items: owner.items.map(each), rest: owner.rest && each(owner.rest) };
}

/** Whether a `filter` keeps an item; undefined if the source does not tell. */
function passes(item: Values, [test, other]: Values, at: Node): boolean | undefined {
  if (test?.kind === 'external' && test.path === 'Boolean') {
    if (item.some((it) => isOpaque(it) || it.mayChange)) return undefined;
    return item.some(isFalsy) ? (item.every(isFalsy) ? false : undefined) : true;
  }
  const [result, second] = test?.kind === 'function' && !other ? returnsOf(test.at) : [];
  if (test?.kind !== 'function' || !result || second) return undefined;
  const args = list(at, [() => item], () => [unknown(at)]);
  return isKept(guardsFrom(result, true), { owner: test.at, args, outer: test.env });
}

function filtered(owner: List, tests: Values, at: Node): List {
  const isShort = owner.items.length <= MAX_FILTERED && !owner.mayChange;
  const answers = owner.items.map((get) => (isShort ? passes(get(), tests, at) : undefined));
  const parts = owner.items.flatMap((get, index) =>
    answers[index] === false ? [] : { ...list(at, [get]), isSure: answers[index] },
  );
  return { ...owner, at, ...joined([...parts, { ...owner, items: [], isSure: true }]) };
}

function concatenated(owner: List, args: List, at: Node): List {
  const partOf = (get: Lazy, isSure: boolean): Part => {
    const values = get();
    const [only] = values;
    if (only?.kind === 'list' && values.length === 1) return { ...only, isSure };
    const items = (): Values =>
      values.flatMap((it) => (it.kind === 'list' ? elementsOf([it]) : it));
    return {
      ...list(at, [items]),
      isSure: isSure && !values.some((it) => isOpaque(it) || it.kind === 'list'),
    };
  };
  const added = [
    ...args.items.map((it) => partOf(it, true)),
    ...(args.rest ? [partOf(args.rest, false)] : []),
  ];
  return {
    kind: 'list',
    at,
    mayChange: owner.mayChange,
    ...joined([{ ...owner, isSure: true }, ...added]),
  };
}

/** A `slice` from a known place to the end. */
function sliced(owner: List, args: List, at: Node): List | undefined {
  const [start, other] = itemAt(args, 0);
  const from = start?.kind === 'literal' && !other ? (start.value ?? 0) : undefined;
  if (typeof from !== 'number' || from < 0 || args.items.length > 1 || owner.isShuffled)
    return undefined;
  return { ...owner, at, items: owner.items.slice(from) };
}

/** A `reduce` that builds an object: each item is taken to add its entries to the first value. */
function reduced(owner: List, args: List, at: Node): Values {
  const initial = itemAt(args, 1);
  if (!initial.every((it) => it.kind === 'object')) return [unknown(at)];
  const add = (item: Values): Values => callBack(args, [() => [object(at, [])], () => item], at);
  const added = once(() => [gathered(owner, add, at)]);
  return [object(at, [{ spread: () => initial }, { spread: added }])];
}

export function listMethod(owner: List, name: string, args: List, at: Node): Values {
  const items = (): Values => elementsOf([owner]);
  if (/^(find|findLast|at|pop|shift)$/.test(name)) return orAbsent(items(), at);
  if (name === 'filter') return [filtered(owner, itemAt(args, 0), at)];
  if (name === 'slice') return [sliced(owner, args, at) ?? list(at, [], items)];
  if (/^(sort|toSorted|reverse|toReversed)$/.test(name)) return [list(at, [], items)];
  if (name === 'map') return [mapped(owner, args, at)];
  if (name === 'reduce') return reduced(owner, args, at);
  if (name === 'concat') return [concatenated(owner, args, at)];
  if (name !== 'join' || owner.rest || owner.isShuffled) return [unknown(at)];
  const separator = args.items[0]?.() ?? [literal(',', at)];
  return concatenate(owner.items.flatMap((get) => [separator, get()]).slice(1), at);
}
