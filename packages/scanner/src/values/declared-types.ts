import { once } from '../memoize';
import { keyOf, nameOf } from '../syntax/names';
import { annotationOf, type Node } from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import { callAll } from './calls';
import { evaluate } from './evaluate';
import { acyclic } from './limits';
import { elementsOf, keysOf, lookUp, property } from './properties';
import { concatenate } from './text';
import { type JsonType, type Layer, list, literal, object, unknown, type Values } from './value';
import { declared } from './variables';

const KEYWORDS: Partial<Record<Node['type'], JsonType>> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
};

/** Tells the unknowns among these values what their annotation allows. */
export function typed(values: Values, type: Node | undefined): Values {
  if (!type || !values.some((it) => it.kind === 'unknown')) return values;
  const allowed = once(() => evaluateType(type));
  return values.map((it) => {
    if (it.kind !== 'unknown' || it.isFalsy) return it;
    // What was known before is the narrower: an argument's own type, and not the parameter's.
    const narrowest = (): Values => {
      const before = it.declared?.() ?? [];
      const isBlank = before.every((one) => one.kind === 'unknown' && !one.type);
      return isBlank ? allowed() : before;
    };
    return { ...it, declared: once(narrowest) };
  });
}

/** Puts in each unknown's place what its type allows, where it has one. */
export function asDeclared(values: Values): Values {
  return values.flatMap((it) => {
    if (it.kind !== 'unknown' || !it.declared) return it;
    const allowed = acyclic(it.at, () => asDeclared(it.declared!()));
    return allowed.length ? allowed : it;
  });
}

/** A type, as the values that it allows. This is no type checker: much comes out unknown. */
export function evaluateType(node: Node): Values {
  return acyclic(node, () => compute(node));
}

function compute(node: Node): Values {
  switch (node.type) {
    case 'TSLiteralType':
      return evaluate(node.literal, undefined);
    case 'TSNullKeyword':
      return [literal(null, node)];
    case 'TSUndefinedKeyword':
      return [literal(undefined, node)];
    case 'TSUnionType':
      return node.types.flatMap(evaluateType);
    case 'TSIntersectionType':
      return [object(node, node.types.map(spreadOf))];
    case 'TSTemplateLiteralType': {
      const parts = node.quasis.flatMap((quasi, at) => [
        [literal(quasi.value.cooked ?? '', node)],
        ...node.types.slice(at, at + 1).map(evaluateType),
      ]);
      return concatenate(parts, node);
    }
    case 'TSArrayType':
      return [list(node, [], () => evaluateType(node.elementType))];
    case 'TSTypeLiteral':
      return [object(node, node.members.map(memberLayer))];
    case 'TSInterfaceDeclaration':
      return [object(node, [...node.extends.map(spreadOf), ...node.body.body.map(memberLayer)])];
    case 'TSFunctionType':
      return [
        { kind: 'getter', at: node, get: () => evaluateType(node.returnType.typeAnnotation) },
      ];
    case 'TSTypeQuery':
      return named(node.exprName, 'value');
    case 'TSIndexedAccessType':
      return lookUp(evaluateType(node.objectType), evaluateType(node.indexType), node);
    case 'TSTypeOperator': {
      const operand = evaluateType(node.typeAnnotation);
      if (node.operator !== 'keyof') return operand;
      const { places, isOpen } = keysOf(operand);
      return isOpen ? [unknown(node)] : [...places].map(([key, at]) => literal(key, at));
    }
    case 'TSTypeReference':
      return reference(node.typeName, node.typeArguments?.params[0]);
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return reference(node.expression, node.typeArguments?.params[0]);
    default:
      return [unknown(node, { type: KEYWORDS[node.type] })];
  }
}

const spreadOf = (type: Node): Layer => ({ spread: once(() => evaluateType(type)) });

function memberLayer(member: Node): Layer {
  const key = keyOf(member);
  if (key === undefined) return { spread: () => [unknown(member)] };
  const type = annotationOf(member);
  const get = once(() => (type ? evaluateType(type) : [unknown(member)]));
  return { key, at: member, get, isOptional: (member as { optional?: boolean }).optional };
}

function named(name: Node, meaning: 'value' | 'type'): Values {
  if (name.type === 'TSQualifiedName')
    return property(named(name.left, 'value'), name.right.name, name);
  const binding = name.type === 'Identifier' && findBinding(name, name.name, meaning);
  return binding ? declared(binding, undefined, meaning) : [unknown(name)];
}

function reference(name: Node, argument: Node | undefined): Values {
  const inner = (): Values => (argument ? evaluateType(argument) : [unknown(name)]);
  switch (nameOf(name)) {
    case 'Readonly':
    case 'Required':
    case 'NonNullable':
    case 'Promise':
    case 'Awaited':
      return inner();
    case 'Partial':
      return [object(name, [{ spread: () => [...inner(), literal(undefined, name)] }])];
    case 'ReturnType':
      return callAll(
        inner(),
        list(name, [], () => [unknown(name)]),
        name,
      );
    case 'Array':
    case 'ReadonlyArray':
      return [list(name, [], inner)];
    case 'Record':
      return [unknown(name, { type: 'object' })];
    default:
      return named(name, 'type').flatMap((it) => {
        if (it.kind === 'class') return { ...it, kind: 'instance' };
        return it.at.type === 'TSEnumDeclaration' ? elementsOf([it]) : it;
      });
  }
}
