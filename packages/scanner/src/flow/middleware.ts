// Redux calls a middleware with each action, so the source's actions supply its names.
import { memoizeNode } from '../memoize';
import { keyOf } from '../syntax/names';
import {
  contains,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
  outermost,
  unwrap,
} from '../syntax/nodes';
import { referencesTo } from '../syntax/scopes';
import { type Source, sourceOf } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { objectFrom } from '../values/literals';
import { type Env, list, object, type Owner, unknown, type Value } from '../values/value';
import type { Use } from './uses';

type Entry = NodeOf<'Property'>;

/** Any action has these, so they do not tell which ones a middleware is for. */
const ACTION_KEYS = ['type', 'payload', 'error'];

/** Whether a function is the last of `store => next => action => …`. */
function isMiddleware(owner: Owner): owner is FunctionNode {
  const holder = outermost(owner).parent!;
  const maker = holder.type === 'ReturnStatement' ? holder.parent!.parent : holder;
  const [next] = isFunction(maker) ? maker.params : [];
  return isFunction(owner) && next?.type === 'Identifier' && next.name === 'next';
}

const keysIn = (node: Node): string[] =>
  node.type === 'ObjectExpression' || node.type === 'ObjectPattern'
    ? node.properties.flatMap((it) => keyOf(it) ?? [])
    : [];

/** The keys that a function, or one that it hands it to, reads of a parameter. */
function keysReadOf(parameter: Node | undefined, seen = new Set<Node>()): string[] {
  if (!parameter || seen.has(parameter)) return [];
  if (parameter.type !== 'Identifier') return keysIn(parameter);
  seen.add(parameter);
  return referencesTo(parameter)
    .map(outermost)
    .flatMap((reference) => {
      const reader = reference.parent!;
      if (reader.type === 'VariableDeclarator') return keysIn(reader.id);
      if (reader.type === 'MemberExpression') return keyOf(reader) ?? [];
      if (reader.type !== 'CallExpression') return [];
      const index = reader.arguments.indexOf(reference as never);
      return evaluate(reader.callee, undefined).flatMap((it) =>
        it.kind === 'function' ? keysReadOf(it.at.params[index], seen) : [],
      );
    });
}

/** Each entry of an object literal that has one of these keys. */
function entriesWith(keys: string[], { codebase }: Source): Entry[] {
  const holders = [...new Set(keys)].flatMap((key) =>
    codebase.occurrences(key).flatMap(({ parent }) => (keyOf(parent!) === key ? parent! : [])),
  );
  return [...new Set(holders)].filter(
    (it): it is Entry => it.type === 'Property' && it.parent!.type === 'ObjectExpression',
  );
}

/** The actions that carry something for a middleware, under a key such as `meta`. Any other function has none. */
export const actionsFor = memoizeNode((middleware: Owner): Use[] => {
  if (!isMiddleware(middleware)) return [];
  const source = sourceOf(middleware);
  const [action] = middleware.params;
  const readKeysOf = ({ value }: Entry): string[] =>
    keysIn(unwrap(value)).filter((it) => source.words.has(it));
  const useOf = (site: Node, get: (env: Env) => Value): Use => ({
    site,
    callee: middleware,
    args: (env) => list(site, [() => [get(env)]]),
  });

  const keys = keysReadOf(action).filter((it) => !ACTION_KEYS.includes(it));
  const written = entriesWith(keys, source)
    .filter((it) => keysIn(it.parent!).some((key) => ACTION_KEYS.includes(key)))
    .filter((it) => it.value.type !== 'ObjectExpression' || readKeysOf(it).length);
  if (!action || !written.length) return [];
  const literals = new Set(written.map((it) => it.parent as NodeOf<'ObjectExpression'>));
  const seen = [...literals].map((it) => useOf(it, (env) => objectFrom(it, it.properties, env)));
  // Every other action reaches it too, so a name that is made of theirs stays unresolved.
  const layers = ACTION_KEYS.map((key) => ({ key, at: action, get: () => [unknown(action)] }));
  const other = useOf(action, () => object(action, layers));
  // What is shaped like those actions' `analytics`, and stands in none, may be put into one by a library.
  const why = 'may be put into an action in a way that cannot be followed';
  const unseen = entriesWith(written.flatMap(readKeysOf), source)
    .filter((it) => readKeysOf(it).length && !written.some((one) => contains(one, it)))
    .map((it) => useOf(it, () => unknown(it, { why })));
  return [...seen, other, ...unseen];
});
