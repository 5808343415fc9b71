import { once } from '../memoize';
import { keyOf } from '../syntax/names';
import { annotationOf, innerOf, isClass, isFunction, type Node } from '../syntax/nodes';
import { callResult } from './calls';
import { thisAt } from './classes';
import { typed } from './declared-types';
import { limited } from './limits';
import { listFrom, objectFrom } from './literals';
import { binaryResult, conditionalResult, logicalResult, textPart, unaryResult } from './operators';
import { lookUp, property } from './properties';
import { concatenate } from './text';
import { type Env, type Lazy, literal, unknown, type Values } from './value';
import { variable } from './variables';

/** All that an expression may be, as far as the source tells. Nothing is run. */
export function evaluate(node: Node, env: Env): Values {
  return limited(node, () => compute(node, env));
}

export function later(node: Node, env: Env): Lazy {
  return once(() => evaluate(node, env));
}

function compute(node: Node, env: Env): Values {
  const inner = innerOf(node);
  if (inner) return typed(evaluate(inner, env), annotationOf(node));
  if (isFunction(node)) return [{ kind: 'function', at: node, env }];
  if (isClass(node)) return [{ kind: 'class', at: node, env }];
  switch (node.type) {
    case 'Literal': {
      const { value } = node;
      const isPrimitive = typeof value !== 'bigint' && !('regex' in node);
      return [isPrimitive ? literal(value as string, node) : unknown(node)];
    }
    case 'TemplateLiteral': {
      const parts = node.quasis.flatMap((quasi, at) => [
        [literal(quasi.value.cooked ?? '', node)],
        ...node.expressions.slice(at, at + 1).map((it) => textPart(it, env)),
      ]);
      return concatenate(parts, node);
    }
    case 'Identifier':
    case 'JSXIdentifier':
      return variable(node, node.name, env);
    case 'ThisExpression':
      return thisAt(node, env);
    case 'Super':
      return thisAt(node, env, true);
    case 'MemberExpression':
    case 'JSXMemberExpression': {
      const key = keyOf(node);
      const owners = evaluate(node.object, env);
      return key === undefined
        ? lookUp(owners, evaluate(node.property, env), node)
        : property(owners, key, node);
    }
    case 'ObjectExpression':
      return [objectFrom(node, node.properties, env)];
    case 'ArrayExpression':
      return [listFrom(node, node.elements, env)];
    case 'CallExpression':
    case 'NewExpression':
    case 'ImportExpression':
      return callResult(node, env);
    case 'ConditionalExpression':
      return conditionalResult(node, env);
    case 'LogicalExpression':
    case 'AssignmentExpression':
    case 'BinaryExpression':
      return /^(&&|\|\||\?\?)=?$/.test(node.operator)
        ? logicalResult(node, env)
        : binaryResult(node, env);
    case 'UnaryExpression':
      return unaryResult(node, env);
    default:
      return [unknown(node)];
  }
}
