import type { Node } from '../syntax/nodes';
import { callAll } from './calls';
import { orAbsent } from './declared-types';
import { gathered } from './entries';
import { elementsOf, itemAt } from './properties';
import { concatenate } from './text';
import { type Lazy, list, type List, literal, object, unknown, type Values } from './value';

/** Calls the callback that a list's method is given. Its later arguments are unknown. */
function callBack(args: List, first: Lazy[], at: Node): Values {
  return callAll(
    itemAt(args, 0),
    list(at, first, () => [unknown(at)]),
    at,
  );
}

function mapped(owner: List, args: List, at: Node): List {
  const each =
    (get: Lazy): Lazy =>
    () =>
      get().flatMap((item) => callBack(args, [() => [item]], at));
  return { ...owner, at, items: owner.items.map(each), rest: owner.rest && each(owner.rest) };
}

/** A `reduce` that builds an object: each item is taken to add its entries to the first value. */
function reduced(owner: List, args: List, at: Node): Values {
  const initial = itemAt(args, 1);
  if (!initial.every((it) => it.kind === 'object')) return [unknown(at)];
  const add = (item: Values): Values => callBack(args, [() => [object(at, [])], () => item], at);
  return [object(at, [{ spread: () => initial }, { spread: () => [gathered(owner, add, at)] }])];
}

export function listMethod(owner: List, name: string, args: List, at: Node): Values {
  const items = (): Values => elementsOf([owner]);
  if (/^(find|findLast|at|pop|shift)$/.test(name)) return orAbsent(items(), at);
  if (/^(filter|slice|sort|toSorted|reverse|toReversed)$/.test(name)) return [list(at, [], items)];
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
