import { dottedPath, lastName, nameOf } from '../syntax/names';
import {
  type CallNode,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
} from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { handedTo } from '../values/parameters';
import { list, unknown } from '../values/value';
import type { Trace } from './trace';
import { callUse, elementUse, envAt, type Link, type Use } from './uses';

/** Follows a function that is passed to a call. */
export function intoArgument(trace: Trace, node: Node, call: CallNode, via?: Link): void {
  if (!trace.holds(node, via)) return;
  if (trace.holds(call, via)) return trace.follow(call, via);
  const index = call.arguments.indexOf(node as never);
  if (index === 0 && lastName(call.callee) === 'createElement') {
    return void trace.uses.push(callUse(call, node, via, 1));
  }
  const receivers = receiversOf(callUse(call, call.callee, via));
  for (const link of receivers) {
    const parameter = (link.owner as FunctionNode).params[index];
    if (parameter) trace.intoTarget(parameter, node, link);
  }
  const isRemoval = /^(remove|off$|unsub)/.test(lastName(call.callee));
  if (receivers.length || isFunction(node) || isRemoval) return;
  // A third party will call it: with a list's items, or with who knows what.
  const why = 'is handed on as a callback, so its arguments cannot be seen';
  const args: Use['args'] = (env) =>
    list(call, [], () => handedTo(node, env) ?? [unknown(node, { why })]);
  trace.uses.push({ site: call, callee: node, via, args });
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
  for (const link of receiversOf(elementUse(element, via))) {
    for (const it of sourceOf(link.owner).words.get(name) ?? []) trace.follow(it, link);
  }
}

/** The app's own functions that a use may enter, unless it is already under way. */
function receiversOf(use: Use): Link[] {
  for (let link = use.via; link; link = link.use?.via) if (link.use?.site === use.site) return [];
  return evaluate(use.callee, envAt(use))
    .filter((it) => it.kind === 'function')
    .map((it) => ({ owner: it.at, use }));
}
