// Redux calls a middleware with each action, so the actions that the source writes are its callers.
import { keyOf } from '../syntax/names';
import { type FunctionNode, isFunction, type Node, outermost, unwrap } from '../syntax/nodes';
import { referencesTo } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { objectFrom } from '../values/literals';
import { list, object, type Owner, unknown } from '../values/value';
import type { Use } from './uses';

/** Any action has these, so they do not tell which ones a middleware is for. */
const ACTION_KEY = /^(type|payload|error)$/;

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

/** The keys that a function reads of its parameter, by access or by a pattern. */
function keysReadOf(parameter: Node): string[] {
  if (parameter.type !== 'Identifier') return keysIn(parameter);
  return referencesTo(parameter).flatMap((reference) => {
    const reader = outermost(reference).parent!;
    if (reader.type === 'VariableDeclarator') return keysIn(reader.id);
    return reader.type === 'MemberExpression' ? (keyOf(reader) ?? []) : [];
  });
}

/** The actions that carry something for a middleware, under a key such as `meta`. Any other function has none. */
export function actionsFor(middleware: Owner): Use[] {
  if (!isMiddleware(middleware)) return [];
  const { codebase, words } = sourceOf(middleware);
  const keys = middleware.params.slice(0, 1).flatMap(keysReadOf);
  const entries = [...new Set(keys)]
    .filter((key) => !ACTION_KEY.test(key))
    .flatMap((key) => codebase.occurrences(key).filter((it) => keyOf(it.parent!) === key))
    .map((it) => it.parent!);
  return [...new Set(entries)].flatMap((entry): Use[] => {
    const site = entry.parent!;
    if (entry.type !== 'Property' || site.type !== 'ObjectExpression') return [];
    const inner = keysIn(unwrap(entry.value));
    const isForIt = !inner.length || inner.some((key) => words.has(key));
    if (!isForIt || !keysIn(site).some((key) => ACTION_KEY.test(key))) return [];
    // Other actions reach it too, so a name that is made of `type` or `payload` stays unresolved.
    const rest = { spread: () => [unknown(middleware.params[0]!)] };
    const args: Use['args'] = (env) =>
      list(site, [() => [object(site, [rest, ...objectFrom(site, [entry], env).layers])]]);
    return [{ site, callee: middleware, args }];
  });
}
