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
  const items = owner.items.filter((_get, index) => answers[index]);
  const loose = owner.items
    .filter((_get, index) => answers[index] === undefined)
    .concat(owner.rest ?? []);
  const rest = loose.length ? () => loose.flatMap((get) => get()) : undefined;
  return { ...owner, at, items, rest, isShuffled: owner.isShuffled || !!rest };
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
  if (/^(slice|sort|toSorted|reverse|toReversed)$/.test(name)) return [list(at, [], items)];
  if (name === 'map') return [mapped(owner, args, at)];
  if (name === 'reduce') return reduced(owner, args, at);
  if (name === 'concat') {
    const added = (): Values =>
      elementsOf([args]).flatMap((it) => (it.kind === 'list' ? elementsOf([it]) : it));
    return [list(at, [], () => [...items(), ...added()])];
  }
  if (name !== 'join' || owner.rest || owner.isShuffled) return [unknown(at)];
  const separator = args.items[0]?.() ?? [literal(',', at)];
  return concatenate(owner.items.flatMap((get) => [separator, get()]).slice(1), at);
}
