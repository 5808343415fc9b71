import { keyOf } from '../syntax/names';
import {
  type CallNode,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
  unwrap,
  walk,
} from '../syntax/nodes';
import { memoizeNode } from '../memoize';
import { libraryResult, listMethod } from './builtins';
import { constructorOf } from './classes';
import { typed } from './declared-types';
import { evaluate } from './evaluate';
import { moduleNamed } from './exports';
import { acyclic } from './limits';
import { listFrom } from './literals';
import { property } from './properties';
import { stringMethod } from './text';
import {
  derived,
  type Env,
  type FunctionValue,
  isFalsy,
  type List,
  literal,
  unknown,
  type Value,
  type Values,
} from './value';

/** The expressions that a function may return. */
const returnsOf = memoizeNode(({ body }: FunctionNode): Node[] => {
  if (body?.type !== 'BlockStatement') return body ? [body] : [];
  const found: Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) found.push(node.argument);
    return !isFunction(node) && !node.type.endsWith('Expression');
  });
  return found;
});

function run({ at: owner, env }: FunctionValue, args: List): Values {
  const frame = { owner, args, outer: env };
  const results = returnsOf(owner).flatMap((it) => evaluate(it, frame));
  return results.length
    ? typed(results, owner.returnType?.typeAnnotation)
    : [literal(undefined, owner)];
}

function call(callee: Value, args: List, at: Node): Values {
  if (isFalsy(callee)) return [literal(undefined, at)];
  switch (callee.kind) {
    case 'function':
      return acyclic(callee.at, () => run(callee, args));
    case 'getter':
      return acyclic(callee.at, callee.get);
    case 'class': {
      const owner = constructorOf(callee.at);
      const env = owner ? { owner, args, outer: callee.env } : callee.env;
      return [{ kind: 'instance', at: callee.at, env }];
    }
    case 'external':
      return libraryResult(callee, args, at) ?? [{ ...callee, at, path: `${callee.path}()` }];
    case 'unknown':
      return [derived(callee, (declared) => callAll(declared, args, at))];
    default:
      return [unknown(at)];
  }
}

export function callAll(callees: Values, args: List, at: Node): Values {
  return callees.flatMap((callee) => call(callee, args, at));
}

function callMethod(owner: Value, name: string, args: List, at: Node): Values {
  if (name === 'bind' && args.items.length < 2) return [owner];
  if (owner.kind === 'list') return listMethod(owner, name, args, at);
  if (owner.kind === 'literal' && typeof owner.value === 'string') {
    const inputs = args.items.map((get) => get());
    return stringMethod(owner, name, inputs, at);
  }
  return callAll(property([owner], name, at), args, at);
}

export function callResult(node: CallNode | NodeOf<'ImportExpression'>, env: Env): Values {
  if (node.type === 'ImportExpression') return moduleNamed(evaluate(node.source, env), node);
  const args = listFrom(node, node.arguments, env);
  const callee = unwrap(node.callee);
  const method = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  if (callee.type !== 'MemberExpression' || method === undefined) {
    return callAll(evaluate(callee, env), args, node);
  }
  return evaluate(callee.object, env).flatMap((owner) => callMethod(owner, method, args, node));
}
