import { memoizeNode, once } from '../memoize';
import { keyOf } from '../syntax/names';
import {
  type CallNode,
  contains,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
  unwrap,
  walk,
} from '../syntax/nodes';
import { bindArguments } from '../types/generics';
import { constructorOf } from './classes';
import { isReached } from './conditions';
import { asTyped, presumed, typed } from './declared-types';
import { evaluate } from './evaluate';
import { moduleNamed } from './exports';
import { libraryResult } from './libraries/library-result';
import { streamFrom } from './libraries/streams';
import { acyclic } from './limits';
import { listMethod } from './lists';
import { listFrom } from './literals';
import { typeOf, withMethodType } from './plain-types';
import { property } from './properties';
import { patternTest, stringMethod } from './string-methods';
import {
  derived,
  type Env,
  type FunctionValue,
  externalAt,
  frameOf,
  fromEach,
  isFalsy,
  isNullish,
  isOpaque,
  isText,
  list,
  type List,
  literal,
  unknown,
  type Value,
  type Values,
} from './value';

/** The expressions that a function may return. */
export const returnsOf = memoizeNode(({ body }: FunctionNode): Node[] => {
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
  const results = returnsOf(owner)
    .filter((it, _index, all) => all.length < 2 || isReached(it, owner, frame) !== false)
    .flatMap((it) => evaluate(it, frame));
  return results.length
    ? typed(results, owner.returnType?.typeAnnotation, frame)
    : [literal(undefined, owner)];
}

/** `env` is where the call is made, which its type arguments are read in. */
function call(callee: Value, args: List, at: Node, env: Env): Values {
  if (isFalsy(callee)) return [literal(undefined, at)];
  const inType = (types: Values): Values => callAll(types, args, at);
  switch (callee.kind) {
    case 'function': {
      // Each further round of a recursion would multiply the work, and seldom tells more.
      if (contains(callee.at, at) && frameOf(callee.at, env))
        return [unknown(at, { why: 'is the result of a recursion' })];
      const instance = { ...callee, env: bindArguments(callee.at, at, env, callee.env) };
      return acyclic(callee.at, () => run(instance, args));
    }
    case 'getter':
      return acyclic(callee.at, callee.get);
    case 'class': {
      const owner = constructorOf(callee.at);
      const outer = bindArguments(callee.at, at, env, callee.env);
      return [{ kind: 'instance', at: callee.at, env: owner ? { owner, args, outer } : outer }];
    }
    case 'external':
      return (
        libraryResult(callee, args, at) ?? [externalAt(callee, `${callee.path}()`, at, inType)]
      );
    case 'unknown':
      return [derived(callee, inType)];
    default:
      // Code that takes data or a function calls only the function.
      return callee.at.type === 'ObjectExpression' ? [] : [unknown(at)];
  }
}

export function callAll(callees: Values, args: List, at: Node, env?: Env): Values {
  return fromEach(callees, (callee) => call(callee, args, at, env));
}

/** What functions give when nothing is known of their arguments. */
export function resultOfAny(callees: Values, at: Node): Values {
  return callees.flatMap((callee) => {
    const place = (callee.kind === 'function' && callee.at.params[0]) || at;
    return callAll(
      [callee],
      list(at, [], () => [unknown(place)]),
      at,
    );
  });
}

/** The values, with its result in the place of each function. */
export function resultsOf(values: Values, at: Node): Values {
  const isCallable = (it: Value): boolean => it.kind === 'function' || it.kind === 'getter';
  return values.flatMap((it) => (isCallable(it) ? resultOfAny([it], at) : it));
}

function callMethod(owner: Value, name: string, args: List, at: Node, env: Env): Values {
  if (name === 'bind' && args.items.length < 2) return [owner];
  if (owner.kind === 'list') return listMethod(owner, name, args, at);
  if (isText(owner)) return stringMethod(owner, name, args, at);
  const outcome = name === 'test' && patternTest(owner, args, at);
  if (outcome) return outcome;
  if (owner.kind === 'literal' && !isNullish(owner)) return [unknown(at)];
  const results = callAll(property([owner], name, at), args, at, env);
  if (!isOpaque(owner)) return results;
  const type = typeOf(owner);
  if (type && /^(slice|concat)$/.test(name)) return results.map((it) => presumed(it, type));
  if (!owner.declared) return results;
  const inType = (): Values =>
    asTyped([owner])
      .filter((it) => !isNullish(it))
      .flatMap((it) => callMethod(it, name, args, at, env));
  return results.map((it) => (isOpaque(it) ? { ...it, declared: once(inType) } : it));
}

function resultOf(node: CallNode, env: Env): Values {
  const args = listFrom(node, node.arguments, env);
  const callee = unwrap(node.callee);
  const method = callee.type === 'MemberExpression' ? keyOf(callee) : undefined;
  if (callee.type !== 'MemberExpression' || method === undefined) {
    return callAll(evaluate(callee, env), args, node, env);
  }
  return fromEach(evaluate(callee.object, env), (owner) => {
    const results = callMethod(owner, method, args, node, env);
    const isOwnMethod = owner.kind !== 'list' && owner.kind !== 'literal' && !isOpaque(owner);
    return isOwnMethod ? results : results.map((it) => withMethodType(it, method));
  });
}

export function callResult(node: CallNode | NodeOf<'ImportExpression'>, env: Env): Values {
  if (node.type === 'ImportExpression') return moduleNamed(evaluate(node.source, env), node);
  const results = resultOf(node, env);
  const emits = results.some(isOpaque) && streamFrom(node, env);
  return emits ? results.map((it) => (isOpaque(it) ? { ...it, emits } : it)) : results;
}
