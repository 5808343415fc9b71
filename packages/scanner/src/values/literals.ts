import { once } from '../memoize';
import { keyOf, nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import { callAll } from './calls';
import { evaluate, later } from './evaluate';
import { elementsOf } from './properties';
import {
  type Env,
  type Layer,
  type Lazy,
  list,
  type List,
  literal,
  object,
  type ObjectValue,
  unknown,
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

function propertyLayer(entry: NodeOf<'Property'>, env: Env): Layer {
  const value = later(entry.value, env);
  const get = entry.kind === 'get' ? () => callAll(value(), list(entry, []), entry) : value;
  const key = keyOf(entry);
  if (key !== undefined) return { key, at: entry, get };
  const spread: Lazy = () =>
    evaluate(entry.key, env).map((it) =>
      it.kind === 'literal'
        ? object(entry, [{ key: String(it.value), at: entry, get }])
        : unknown(entry.key),
    );
  return { spread: once(spread) };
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
    const [only] = spread;
    if (only?.kind === 'list' && spread.length === 1 && !loose.length) {
      items.push(...only.items);
      if (only.rest) loose.push(only.rest);
    } else loose.push(() => elementsOf(spread));
  }
  return list(at, items, loose.length ? once(() => loose.flatMap((get) => get())) : undefined);
}

/** An enum, as the object that it becomes. */
export function enumFrom(node: NodeOf<'TSEnumDeclaration'>): ObjectValue {
  const layers = node.body.members.map((it) => ({
    key: nameOf(it.id) ?? '',
    at: it,
    get: it.initializer
      ? later(it.initializer, undefined)
      : () => [unknown(it, { type: 'number' })],
  }));
  return object(node, layers);
}
