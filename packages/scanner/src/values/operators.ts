import { dottedPath } from '../syntax/names';
import { ancestorsOf, contains, type Node, type NodeOf, unwrap } from '../syntax/nodes';
import { evaluate } from './evaluate';
import { concatenate, finiteOptions } from './text';
import {
  derived,
  type Env,
  isFalsy,
  isOpaque,
  isWaiting,
  literal,
  type Primitive,
  unknown,
  type Value,
  type Values,
} from './value';

type Pair = NodeOf<'LogicalExpression' | 'AssignmentExpression' | 'BinaryExpression'>;

const COMPARISON = /^([!=]==?|[<>]=?|in|instanceof)$/;

/** The one value of a simple test on a wrapper's arguments, so that only its branch is taken. */
function settle(expression: Node, env: Env): { value: Primitive | object } | undefined {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression' && ['!', 'typeof'].includes(node.operator)) {
    const operand = settle(node.argument, env);
    return operand && { value: node.operator === '!' ? !operand.value : typeof operand.value };
  }
  if (node.type === 'BinaryExpression' && ['===', '!=='].includes(node.operator)) {
    const [left, right] = [settle(node.left, env), settle(node.right, env)];
    return left && right && { value: (left.value === right.value) === (node.operator === '===') };
  }
  if (node.type !== 'Identifier' && node.type !== 'Literal') return undefined;
  const [only, other] = evaluate(node, env);
  if (!only || other || only.mayChange) return undefined;
  if (only.kind === 'literal') return only;
  return only.kind === 'object' ? { value: only } : undefined;
}

export function conditionalResult(node: NodeOf<'ConditionalExpression'>, env: Env): Values {
  const test = env && settle(node.test, env);
  if (test) return evaluate(test.value ? node.consequent : node.alternate, env);
  return [...evaluate(node.consequent, env), ...evaluate(node.alternate, env)];
}

/** The values, with a fallback in place of those that are missing. */
export function withFallback(
  values: Values,
  isMissing: (it: Value) => boolean,
  fallback: () => Values,
): Values {
  const kept = values.filter((it) => !isMissing(it));
  // While callers can still tell, it is too early to say that the fallback is used.
  const mayBeMissing = (it: Value): boolean => !isWaiting(it) && (isOpaque(it) || !!it.mayChange);
  return kept.length < values.length || kept.some(mayBeMissing) ? [...kept, ...fallback()] : kept;
}

export function logicalResult(node: Pair, env: Env): Values {
  const right = (): Values => evaluate(node.right, env);
  if (node.operator.startsWith('&&')) return [unknown(node.left, { isFalsy: true }), ...right()];
  const isNullish = (it: Value): boolean => it.kind === 'literal' && (it.value ?? null) === null;
  const isMissing = node.operator.startsWith('||') ? isFalsy : isNullish;
  return withFallback(evaluate(node.left, env), isMissing, right);
}

/** A part of a string. In `prefix ? `${prefix}_a` : 'a'`, the prefix cannot be the empty one. */
export function textPart(node: Node, env: Env): Values {
  const values = evaluate(node, env);
  if (values.length < 2) return values;
  const path = dottedPath(node);
  const isGuard = (it: Node): boolean =>
    (it.type === 'ConditionalExpression' || it.type === 'IfStatement') &&
    dottedPath(it.test) === path &&
    contains(it.consequent, node);
  const isGuarded = !path.includes('?') && [...ancestorsOf(node)].some(isGuard);
  return isGuarded ? values.filter((it) => !isFalsy(it)) : values;
}

export function binaryResult(node: Pair, env: Env): Values {
  const { operator } = node;
  if (operator === '=') return evaluate(node.right, env);
  if (operator !== '+' && operator !== '+=') {
    return [unknown(node, { type: COMPARISON.test(operator) ? 'boolean' : 'number' })];
  }
  const sides = [textPart(node.left, env), textPart(node.right, env)];
  const isText = (it: Value): boolean =>
    it.kind === 'literal'
      ? typeof it.value === 'string'
      : it.kind === 'unknown' && it.type === 'string';
  if (sides.flat().flatMap(finiteOptions).some(isText)) return concatenate(sides, node);
  const waiting = sides
    .flat()
    .flatMap((it) => (it.kind === 'unknown' && it.awaits ? derived(it) : []));
  return waiting.length ? waiting : [unknown(node)];
}

export function unaryResult(node: NodeOf<'UnaryExpression'>, env: Env): Values {
  switch (node.operator) {
    case 'void':
      return [literal(undefined, node)];
    case 'typeof':
      return [unknown(node, { type: 'string' })];
    case '!':
    case 'delete':
      return [unknown(node, { type: 'boolean' })];
    default:
      return evaluate(node.argument, env).map((it) =>
        node.operator === '-' && it.kind === 'literal' && typeof it.value === 'number'
          ? { ...it, value: -it.value, at: node }
          : unknown(node, { type: 'number' }),
      );
  }
}
