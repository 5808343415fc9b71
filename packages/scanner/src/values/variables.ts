import { memoizeNode } from '../memoize';
import { keyOf } from '../syntax/names';
import {
  annotationOf,
  contains,
  enclosing,
  isClass,
  isFunction,
  isTopLevel,
  type Node,
  type NodeOf,
} from '../syntax/nodes';
import {
  type Binding,
  bindingsIn,
  findBinding,
  type Meaning,
  referencesTo,
} from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { typeArgument } from '../types/generics';
import { declaredType } from '../types/references';
import { withChanges } from './changes';
import { thisAt } from './classes';
import { isDefinite, typedAs } from './declared-types';
import { evaluate } from './evaluate';
import { imported } from './exports';
import { writesAmong } from './find-changes';
import { acyclic } from './limits';
import { enumFrom, enumMembers } from './literals';
import { withFallback } from './operators';
import { argumentsOf, parameter } from './parameters';
import { elementsOf, lookUp, property, without } from './properties';
import { type Env, frameOf, isAbsent, list, literal, object, unknown, type Values } from './value';

const GLOBAL_OBJECT = /^(window|globalThis|self|global)$/;

type Name = NodeOf<'Identifier' | 'JSXIdentifier'>;

const bindingOf = memoizeNode((at: Name) => findBinding(at, at.name, 'value'));

/** What a name means where it is read. */
export function variable(at: Name, env: Env): Values {
  const { name } = at;
  const binding = bindingOf(at);
  if (binding && env && isSameInAnyCall(binding, env)) return evaluate(at, undefined);
  if (binding) return acyclic(at, () => current(binding, at, env));
  if (name === 'undefined') return [literal(undefined, at)];
  if (sourceOf(at).template) return property(thisAt(at, env), name, at);
  const owner = name === 'arguments' && enclosing(at, isFunction);
  return owner ? argumentsOf(owner, at, env) : global(at, name);
}

/** A module's variable owes nothing to the calls under way, unless one of them writes to it. */
function isSameInAnyCall(binding: Binding, env: Env): boolean {
  const declarator = binding.parent!;
  if (declarator.type !== 'VariableDeclarator' || isFunction(declarator.init)) return false;
  if (!isTopLevel(declarator)) return false;
  const writes = writesAmong(referencesTo(binding));
  for (let frame = writes.length ? env : undefined; frame; frame = frame.outer) {
    const { owner } = frame;
    if (writes.some((it) => contains(owner, it))) return false;
  }
  return true;
}

function current(binding: Binding, at: Node, env: Env): Values {
  const values = withChanges(binding, at, env, () => declared(binding, env));
  const declarator = binding.parent!;
  if (declarator.type !== 'VariableDeclarator' || isConstant(declarator)) return values;
  const isPlaceholder = (it: Values[number]): boolean => isAbsent(it) && it.at === binding;
  const isSet = isDefinite(binding) && values.length > 1;
  return typedAs(
    binding,
    isSet ? values.filter((it) => !isPlaceholder(it)) : values,
    declarator.init,
    env,
  );
}

const isConstant = ({ parent }: Node): boolean =>
  (parent as NodeOf<'VariableDeclaration'>).kind === 'const';

function global(at: Node, name: string): Values {
  return [{ kind: 'external', at, from: '', path: GLOBAL_OBJECT.test(name) ? '' : name }];
}

/** What a declaration gives its name. */
export function declared(binding: Binding, env: Env, meaning: Meaning = 'value'): Values {
  const parent = binding.parent!;
  if ((isFunction(parent) || isClass(parent)) && parent.id === binding)
    return evaluate(parent, env);
  switch (parent.type) {
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return imported(parent, meaning, env);
    case 'TSEnumDeclaration':
      return meaning === 'type' ? enumMembers(parent)() : [enumFrom(parent)];
    case 'TSEnumMember':
      return parent.initializer ? evaluate(parent.initializer, env) : [unknown(parent)];
    case 'TSModuleDeclaration':
      return [namespaceFrom(parent)];
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return declaredType(parent);
    case 'TSTypeParameter':
    case 'TSMappedType':
      return typeArgument(binding, env);
    default:
      return patternValue(binding, env);
  }
}

function namespaceFrom(node: NodeOf<'TSModuleDeclaration'>): Values[number] {
  const members = node.body?.type === 'TSModuleBlock' ? node.body.body.flatMap(bindingsIn) : [];
  return object(
    node,
    members.map((it) => ({ key: it.name, at: it, get: () => declared(it, undefined) })),
  );
}

/** The value that arrives at one part of a declaration's pattern. */
export function patternValue(node: Node, env: Env): Values {
  return typedAs(node, arriving(node, env), undefined, env);
}

function arriving(node: Node, env: Env): Values {
  const parent = node.parent!;
  if (isFunction(parent)) return parameter(parent, node, env);
  switch (parent.type) {
    case 'VariableDeclarator':
      return initialValue(parent, env);
    case 'TSParameterProperty':
      return arriving(parent, env);
    case 'AssignmentPattern': {
      const first = isFunction(parent.parent) ? parent.right : undefined;
      const given = typedAs(node, arriving(parent, env), first, env);
      return withFallback(given, isAbsent, () => evaluate(parent.right, env));
    }
    case 'Property': {
      const owners = patternValue(parent.parent!, env);
      const key = keyOf(parent);
      return key === undefined
        ? lookUp(owners, evaluate(parent.key, env), node)
        : property(owners, key, node);
    }
    case 'ArrayPattern':
      return property(
        patternValue(parent, env),
        String(parent.elements.indexOf(node as never)),
        node,
      );
    case 'RestElement':
      return restValue(parent, env);
    case 'AssignmentExpression':
      return evaluate(parent.right, env);
    default:
      return [unknown(node)];
  }
}

function restValue(rest: Node, env: Env): Values {
  const pattern = rest.parent!;
  if (isFunction(pattern)) return patternValue(rest, env);
  const whole = patternValue(pattern, env);
  if (pattern.type !== 'ObjectPattern') return [list(rest, [], () => elementsOf(whole))];
  const taken = pattern.properties.flatMap((it) => keyOf(it) ?? []);
  return without(whole, taken, rest);
}

function initialValue({ id, init, parent }: NodeOf<'VariableDeclarator'>, env: Env): Values {
  if (init) return evaluate(init, env);
  const declaration = parent as NodeOf<'VariableDeclaration'>;
  const holder = declaration.parent!;
  const round = /^For(Of|In)/.test(holder.type) && frameOf(holder, env)?.args?.items[0];
  if (round) return round();
  if (holder.type === 'ForOfStatement') return elementsOf(evaluate(holder.right, env));
  if (
    declaration.declare &&
    id.type === 'Identifier' &&
    annotationOf(id)?.type === 'TSAnyKeyword'
  ) {
    return global(id, id.name);
  }
  const isSetElsewhere =
    declaration.declare || declaration.kind === 'const' || holder.type === 'ForInStatement';
  return [isSetElsewhere ? unknown(id) : literal(undefined, id)];
}
