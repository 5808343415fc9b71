import { memoizeNode } from '../memoize';
import { dottedPath, keyOf, lastName, nameOf } from '../syntax/names';
import {
  type CallNode,
  contains,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
  outermost,
} from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { tooInvolved } from '../values/limits';
import { listFrom } from '../values/literals';
import { handedTo } from '../values/parameters';
import { list, unknown, type Value, type Values } from '../values/value';
import type { Trace } from './trace';
import { callUse, elementUse, envAt, type Link, type Use } from './uses';

/** Components that hand a function on to each other can multiply the routes to one place. */
const MAX_ROUTES = 40;
const MAX_DEPTH = 30;

const unseen = (callback: Node): Values => [
  unknown(callback, { why: 'is handed on as a callback, so its arguments cannot be seen' }),
];

const importsSaga = memoizeNode((root: Node) => sourceOf(root).text.includes('redux-saga'));

/** Whether a call is redux-saga's `call(fn, ...args)`, or another effect of that form. */
function isSagaCall({ callee }: CallNode): boolean {
  const isEffect = (it: Value): boolean =>
    it.kind === 'external' &&
    it.from.includes('redux-saga') &&
    /\b(call|fork|spawn)$/.test(it.path);
  return importsSaga(sourceOf(callee).root) && evaluate(callee, undefined).some(isEffect);
}

/** A call as a use of what it runs: its callee, or the `fn` of `call(fn, …)` and `fn.bind(self, …)`. */
export function useAt(call: CallNode): Use {
  const { callee, arguments: args } = call;
  if (args.length < 2) return callUse(call, callee);
  if (callee.type === 'MemberExpression' && keyOf(callee) === 'bind')
    return callUse(call, callee.object, undefined, 1);
  return isSagaCall(call) ? callUse(call, args[0]!, undefined, 1) : callUse(call, callee);
}

/** Follows `fn.bind(self)`. With more arguments, that is a call whose others come later. */
export function intoBind(trace: Trace, node: Node, call: CallNode, via?: Link): void {
  if (call.arguments.length < 2) return trace.follow(call, via);
  const use = callUse(call, node, via, 1);
  trace.uses.push({ ...use, args: (env) => list(call, use.args(env).items, () => unseen(call)) });
}

/** Follows `fn.apply(self, args)`. */
export function intoApply(trace: Trace, node: Node, call: CallNode, via?: Link): void {
  const [, given] = call.arguments;
  if (!given) return;
  const spread = { ...given, type: 'SpreadElement', argument: given } as Node;
  const args: Use['args'] = (env) => listFrom(call, [spread], env);
  trace.uses.push({ site: call, callee: node, via, args });
}

/** Follows a function that is passed to a call. */
export function intoArgument(trace: Trace, node: Node, call: CallNode, via?: Link): void {
  if (call.arguments[0] === node && isSagaCall(call))
    return void trace.uses.push(callUse(call, node, via, 1));
  if (!trace.holds(node, via)) return;
  if (trace.holds(call, via)) return trace.follow(call, via);
  const index = call.arguments.indexOf(node as never);
  if (index === 0 && lastName(call.callee) === 'createElement') {
    return void trace.uses.push(callUse(call, node, via, 1));
  }
  const receivers = receiversOf(trace, callUse(call, call.callee, via));
  for (const link of withinBound(trace, receivers, node, via)) {
    const parameter = (link.owner as FunctionNode).params[index];
    if (parameter) trace.intoTarget(parameter, node, link);
  }
  const isRemoval = /^(remove|off$|unsub)/.test(lastName(call.callee));
  if (receivers.length || isFunction(node) || isRemoval) return;
  // A third party will call it: with a list's items, or with who knows what.
  const args: Use['args'] = (env) => list(call, [], () => handedTo(node, env) ?? unseen(node));
  trace.uses.push({ site: call, callee: node, via, args });
}

/** A function that is stored as `handlers[type] = handler` is called where no name leads. */
export function intoTable(trace: Trace, value: Node, via?: Link): void {
  if (!trace.holds(value, via)) return;
  const site = via?.use?.site ?? value.parent!;
  trace.uses.push({ site, callee: value, via, args: () => list(site, [], () => unseen(value)) });
}

/** Follows a function that is given to a component, or to a context's provider. */
export function intoAttribute(
  trace: Trace,
  value: Node,
  attribute: NodeOf<'JSXAttribute'>,
  via?: Link,
): void {
  if (!trace.holds(value, via)) return;
  const element = attribute.parent as NodeOf<'JSXOpeningElement'>;
  const name = nameOf(attribute.name) ?? '';
  if (name === 'value') {
    const context = dottedPath(element.name)
      .replace(/\.Provider$/, '')
      .split('.')
      .at(-1)!;
    for (const { parent } of trace.codebase.occurrences(context)) {
      if (parent?.type === 'CallExpression') trace.follow(parent);
    }
  }
  underKey(trace, value, name, elementUse(element, via));
}

/** Follows a function that is one of the options in a call's argument. */
export function intoOption(trace: Trace, option: NodeOf<'Property'>, via?: Link): void {
  const options = outermost(option.parent!);
  const call = options.parent!;
  const key = keyOf(option);
  if (call.type !== 'CallExpression' || key === undefined || !trace.holds(option.value, via))
    return;
  underKey(trace, option.value, key, callUse(call, call.callee, via));
}

/** Follows a function into those that a use gives it to under a key. */
function underKey(trace: Trace, value: Node, key: string, use: Use): void {
  for (const link of withinBound(trace, receiversOf(trace, use), value, use.via)) {
    const words = sourceOf(link.owner).words.get(key) ?? [];
    // The same word elsewhere in the file is another function's.
    for (const it of words) if (contains(link.owner, it)) trace.follow(it, link);
  }
}

/** Gives the receivers while the routes to a hand-over are few. After that it is one unknown call. */
function withinBound(trace: Trace, receivers: Link[], value: Node, via?: Link): Link[] {
  if (!receivers.length) return receivers;
  const count = (trace.routesTo.get(value) ?? 0) + 1;
  trace.routesTo.set(value, count);
  if (count <= MAX_ROUTES && depthOf(via) < MAX_DEPTH) return receivers;
  const args: Use['args'] = () => list(value, [], () => tooInvolved(value));
  if (count <= MAX_ROUTES + 1) trace.uses.push({ site: value, callee: value, via, args });
  return [];
}

const depthOf = (via: Link | undefined): number => (via ? depthOf(via.use?.via) + 1 : 0);

/** The app's own functions that a use may enter, unless it is already under way. */
function receiversOf(trace: Trace, use: Use): Link[] {
  for (let link = use.via; link; link = link.use?.via) if (link.use?.site === use.site) return [];
  return evaluate(use.callee, envAt(use)).flatMap((callee) => {
    if (callee.kind === 'function') return { owner: callee.at, use };
    // A callback that is itself passed in, as a render prop is, is known to the callers.
    const owner = !use.via && callee.kind === 'unknown' ? callee.awaits : undefined;
    if (!isFunction(owner)) return [];
    return trace.target
      .callersOf(owner)
      .flatMap((it) => receiversOf(trace, { ...use, via: { owner, use: it } }));
  });
}
