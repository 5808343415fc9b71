import { once } from '../memoize';
import { dottedPath, keyOf, lastName } from '../syntax/names';
import {
  annotationOf,
  innerOf,
  isClass,
  isFunction,
  type Node,
  type NodeOf,
} from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { callResult } from './calls';
import { thisAt } from './classes';
import { filterDeclared, orAbsent, typed } from './declared-types';
import { limited } from './limits';
import { listFrom, objectFrom } from './literals';
import { narrowed } from './narrowing';
import { binaryResult, conditionalResult, logicalResult, unaryResult } from './operators';
import { withPackageConstants } from './package-constants';
import { lookUp, property } from './properties';
import { reused } from './reuse';
import { concatenate } from './text';
import {
  type Env,
  isNullish,
  isOpaque,
  isText,
  type Lazy,
  literal,
  unknown,
  type Values,
} from './value';
import { variable } from './variables';

/** A table is taken for the list of all names if it has this many, and this many files read it. */
const ALL_NAMES = { names: 30, readers: 3 };

/** All that an expression may be, as far as the source tells. Nothing is run. */
export function evaluate(node: Node, env: Env): Values {
  const work = (): Values => compute(node, env);
  const isCostly = node.type === 'Identifier' || node.type === 'CallExpression';
  return limited(node, isCostly ? () => reused(node, env, work) : work);
}

export function later(node: Node, env: Env): Lazy {
  return once(() => evaluate(node, env));
}

/** What an optional chain, a `!` or a cast adds to what is known of the values inside it. */
function wrapped(values: Values, node: Node, env: Env): Values {
  if (node.type === 'ChainExpression') return orAbsent(values, node);
  if (node.type === 'TSNonNullExpression') return filterDeclared(values, (it) => !isNullish(it));
  return typed(values, annotationOf(node), env);
}

/** Whether an access comes at or after a `?.`. */
function isInChain(node: Node): boolean {
  if (node.type === 'MemberExpression') return node.optional || isInChain(node.object);
  return node.type === 'CallExpression' && (node.optional || isInChain(node.callee));
}

function member(node: NodeOf<'MemberExpression' | 'JSXMemberExpression'>, env: Env): Values {
  const key = keyOf(node);
  const all = evaluate(node.object, env);
  // A null has been replaced by the time that it is read, unless the code allows for it.
  const present = all.filter((it) => !isNullish(it));
  const isReplaced = isInChain(node) ? all.some(isOpaque) : present.length > 0;
  const owners = isReplaced ? present : all;
  if (key !== undefined) return property(owners, key, node);
  const keys = evaluate(node.property, env);
  const found = lookUp(owners, keys, node);
  if (keys.every(isText) || !hasAllNames(found, node.object)) return found;
  const why = 'picks from all the names by a key that is known only when the code runs';
  return [unknown(node, { why, type: 'string' })];
}

/** Whether a table is the app's list of all its names, of which one place sends only a few. */
function hasAllNames(entries: Values, table: Node): boolean {
  if (entries.filter(isText).length < ALL_NAMES.names) return false;
  const { index } = sourceOf(table).codebase;
  return index.containing(`${lastName(table)}.`).length >= ALL_NAMES.readers;
}

/** What a variable or a property gives where it is read. */
function asRead(values: Values, node: Node, env: Env): Values {
  return narrowed(withPackageConstants(values, node), node, env);
}

function compute(node: Node, env: Env): Values {
  const inner = innerOf(node);
  if (inner) return wrapped(evaluate(inner, env), node, env);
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
        ...node.expressions.slice(at, at + 1).map((it) => evaluate(it, env)),
      ]);
      return concatenate(parts, node);
    }
    case 'Identifier':
    case 'JSXIdentifier':
      return asRead(variable(node, env), node, env);
    case 'ThisExpression':
      return thisAt(node, env);
    case 'Super':
      return thisAt(node, env, true);
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return asRead(member(node, env), node, env);
    case 'ObjectExpression':
      return [objectFrom(node, node.properties, env)];
    case 'ArrayExpression':
      return [listFrom(node, node.elements, env)];
    case 'CallExpression':
    case 'NewExpression':
    case 'ImportExpression':
      return callResult(node, env);
    case 'TaggedTemplateExpression':
      // Such as styled(Button)`…`, which hands its props on.
      return dottedPath(node.tag) === 'styled()' ? evaluate(node.tag, env) : [unknown(node)];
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
