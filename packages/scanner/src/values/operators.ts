import { once } from '../memoize';
import { guardsFrom } from '../syntax/guards';
import type { Node, NodeOf } from '../syntax/nodes';
import { isKept, outcomeOf } from './conditions';
import { asTyped, declaredLike, filterDeclared, orTypeOf } from './declared-types';
import { evaluate } from './evaluate';
import { typeOf } from './plain-types';
import { concatenate, isEmptyText } from './text';
import {
  changeable,
  derived,
  type Env,
  isFalsy,
  isNullish,
  isOpaque,
  isText,
  isWaiting,
  literal,
  unknown,
  type Value,
  type Values,
} from './value';

type Pair = NodeOf<'LogicalExpression' | 'AssignmentExpression' | 'BinaryExpression'>;

const COMPARISON = /^([!=]==?|[<>]=?|in|instanceof)$/;

const isEmptyObject = (node: Node): boolean =>
  node.type === 'ObjectExpression' && !node.properties.length;

/** The outcome of `label === undefined ? {} : { label }`, where a caller passes a label. */
function branchWithData(node: NodeOf<'ConditionalExpression'>, env: Env): boolean | undefined {
  const holds = isEmptyObject(node.alternate);
  if (!env || !(holds || isEmptyObject(node.consequent))) return undefined;
  return isKept(guardsFrom(node.test, holds), env) ? holds : undefined;
}

export function conditionalResult(node: NodeOf<'ConditionalExpression'>, env: Env): Values {
  const outcome = outcomeOf(node.test, env) ?? branchWithData(node, env);
  if (outcome !== undefined) return evaluate(outcome ? node.consequent : node.alternate, env);
  return [...evaluate(node.consequent, env), ...evaluate(node.alternate, env)];
}

/** The values, with a fallback in place of those that are missing. */
export function withFallback(
  values: Values,
  isMissing: (it: Value) => boolean,
  fallback: () => Values,
): Values {
  const kept = filterDeclared(
    values.filter((it) => !isMissing(it)),
    (it) => !isMissing(it),
  );
  if (kept.length < values.length) return [...kept, ...fallback()];
  // While callers can still tell, it is too early to say that the fallback is used.
  if (!kept.some((it) => !isWaiting(it) && (isOpaque(it) || it.mayChange))) {
    return orTypeOf(kept, fallback);
  }
  // Beside something unknown, an empty default is likelier to be a placeholder than to be sent.
  return [...kept, ...fallback().flatMap((it) => (isEmptyText(it) ? changeable([it]) : it))];
}

/** The left side of `&&`, where it is the result: of its type, only what can be falsy is left. */
function falsySide(left: Node, env: Env): Value {
  const canBeFalsy = (it: Value): boolean =>
    it.kind === 'literal' ? !it.value : isOpaque(it) && !/object|array/.test(typeOf(it) ?? '');
  const declared = once(() => {
    const types = asTyped(evaluate(left, env)).filter(canBeFalsy);
    return types.length ? types : [literal(undefined, left)];
  });
  return unknown(left, { isFalsy: true, declared });
}

const isDefault = (node: Node): boolean =>
  node.type === 'Literal' ? node.value !== null : node.type === 'ArrayExpression';

export function logicalResult(node: Pair, env: Env): Values {
  const right = (): Values => evaluate(node.right, env);
  if (node.operator.startsWith('&&')) {
    const isData = !!env && node.right.type === 'ObjectExpression';
    const outcome =
      outcomeOf(node.left, env) ??
      ((isData && isKept(guardsFrom(node.left, true), env)) || undefined);
    return [...(outcome ? [] : [falsySide(node.left, env)]), ...(outcome === false ? [] : right())];
  }
  const isMissing = node.operator.startsWith('||') ? isFalsy : isNullish;
  // A default is of the type that it stands in for.
  const left = evaluate(node.left, env);
  return withFallback(
    isDefault(node.right) ? declaredLike(left, right, node) : left,
    isMissing,
    right,
  );
}

export function binaryResult(node: Pair, env: Env): Values {
  const { operator } = node;
  if (operator === '=') return evaluate(node.right, env);
  if (operator !== '+' && operator !== '+=') {
    return [unknown(node, { type: COMPARISON.test(operator) ? 'boolean' : 'number' })];
  }
  const sides = [evaluate(node.left, env), evaluate(node.right, env)];
  // To look up a type may mean parsing other files, which a written text spares.
  if (sides.some((side) => side.some(isText))) return concatenate(sides, node);
  const types = sides.map((side) =>
    asTyped(side)
      .filter((it) => !isNullish(it))
      .map(typeOf),
  );
  if (types.flat().includes('string')) return concatenate(sides, node);
  // A sum with a number is taken for a number, as it is unless the other side is text.
  const type = types.some((side) => side.every((it) => it === 'number')) ? 'number' : undefined;
  const waiting = sides
    .flat()
    .flatMap((it) =>
      it.kind === 'unknown' && it.awaits ? ({ ...derived(it), type } as const) : [],
    );
  return waiting.length ? waiting : [unknown(node, { type })];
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
