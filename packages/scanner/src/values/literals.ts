import { memoizeNode, once } from '../memoize';
import { compiledMembersOf } from '../syntax/compiled';
import { dottedPath, keyOf, nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import type { Binding } from '../syntax/scopes';
import { callAll } from './calls';
import { withKey } from './entries';
import { evaluate, later } from './evaluate';
import { shared } from './limits';
import { elementsOf, property } from './properties';
import {
  type Env,
  isNullish,
  isMissingEntry,
  type Layer,
  type Lazy,
  list,
  type List,
  literal,
  object,
  type ObjectValue,
  unknown,
  type Values,
} from './value';

/** An object from its properties, or from an element's attributes. Values are read on demand. */
export function objectFrom(at: Node, entries: readonly Node[], env: Env): ObjectValue {
  return object(
    at,
    entries.map((entry): Layer => {
      switch (entry.type) {
        case 'SpreadElement':
        case 'JSXSpreadAttribute':
          return { spread: later(entry.argument, env) };
        case 'JSXAttribute': {
          const get = entry.value ? later(entry.value, env) : () => [literal(true, entry)];
          return { key: nameOf(entry.name) ?? '', at: entry, get };
        }
        default:
          return propertyLayer(entry as NodeOf<'Property'>, env);
      }
    }),
  );
}

/** The key in `[Events.Paid]: …`. Read at once, it spares each look-up a search of the whole table. */
function constantKey(key: Node, env: Env): string | undefined {
  if (!/^[A-Z][\w.]*$/.test(dottedPath(key))) return undefined;
  const [only, other] = evaluate(key, env);
  return only?.kind === 'literal' && !other ? String(only.value) : undefined;
}

function propertyLayer(entry: NodeOf<'Property'>, env: Env): Layer {
  const value = later(entry.value, env);
  const get = entry.kind === 'get' ? () => callAll(value(), list(entry, []), entry) : value;
  const key = keyOf(entry) ?? constantKey(entry.key, env);
  if (key !== undefined) return { key, at: entry, get };
  return { spread: once(() => withKey(evaluate(entry.key, env), get, entry)) };
}

/** A list from its elements, or from a call's arguments. */
export function listFrom(at: Node, elements: readonly (Node | null)[], env: Env): List {
  const items: Lazy[] = [];
  const loose: Lazy[] = [];
  for (const element of elements) {
    if (element?.type !== 'SpreadElement') {
      (loose.length ? loose : items).push(element ? later(element, env) : () => []);
      continue;
    }
    const spread = evaluate(element.argument, env);
    if (spread.length && spread.every(isMissingEntry)) {
      loose.push(() => spread);
      continue;
    }
    const { columns, rest } = loose.length
      ? { columns: [], rest: () => elementsOf(spread) }
      : columnsOf(spread, element);
    items.push(...columns);
    if (rest) loose.push(rest);
  }
  return list(at, items, loose.length ? once(() => loose.flatMap((get) => get())) : undefined);
}

/** What a spread adds. Whichever of several lists it is, the items that all have keep their places. */
function columnsOf(rows: Values, at: Node): { columns: readonly Lazy[]; rest?: Lazy } {
  const lists = rows.filter((it) => it.kind === 'list');
  if (lists[0] && rows.length === 1) return { columns: lists[0].items, rest: lists[0].rest };
  const length = lists.length && Math.min(...new Set(lists.map((it) => it.items.length)));
  const columns = Array.from({ length }, (_, index) => () => property(rows, `${index}`, at));
  const tails = rows.flatMap((it): Values => {
    if (it.kind !== 'list') return isNullish(it) ? [] : [it];
    return it.rest || it.items.length > length ? [{ ...it, items: it.items.slice(length) }] : [];
  });
  return { columns, rest: tails.length ? () => elementsOf(tails) : undefined };
}

/** An enum, as the object that it becomes. */
export const enumFrom = memoizeNode((node: NodeOf<'TSEnumDeclaration'>): ObjectValue => {
  let next: number | undefined = 0;
  const layers = node.body.members.map((it): Layer => {
    const { initializer } = it;
    const written = initializer?.type === 'Literal' ? initializer.value : undefined;
    const number = initializer ? (typeof written === 'number' ? written : undefined) : next;
    next = number === undefined ? undefined : number + 1;
    const counted = number === undefined ? unknown(it, { type: 'number' }) : literal(number, it);
    const get = shared(() => (initializer ? evaluate(initializer, undefined) : [counted]));
    return { key: nameOf(it.id) ?? '', at: it, get };
  });
  return object(node, layers);
});

/** The same for an enum that has been compiled, if a variable is one. */
export function compiledEnum(binding: Binding): Values | undefined {
  const members = compiledMembersOf(binding);
  if (!members) return undefined;
  const layers = [...members].map(([key, at]) => ({ key, at, get: later(at.right, undefined) }));
  return [object(layers[0]!.at, layers)];
}

/** An enum, as a type. */
export const enumMembers = memoizeNode((node: NodeOf<'TSEnumDeclaration'>): Lazy =>
  shared(() => elementsOf([enumFrom(node)])),
);
