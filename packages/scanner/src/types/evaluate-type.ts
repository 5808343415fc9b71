import { memoizeNode } from '../memoize';
import type { Node, NodeOf } from '../syntax/nodes';
import { evaluate } from '../values/evaluate';
import { acyclic, shared, sharedByAll } from '../values/limits';
import { lookUp } from '../values/properties';
import { concatenate } from '../values/text';
import {
  type Env,
  isAbsent,
  type JsonType,
  type Lazy,
  list,
  type List,
  literal,
  unknown,
  type Values,
} from '../values/value';
import { conditionalType } from './conditional-types';
import { usesTypeParameters } from './generics';
import { intersection, keyTypes, mappedType, objectType } from './object-types';
import { importType, named, reference } from './references';

const KEYWORDS: Partial<Record<Node['type'], JsonType>> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSObjectKeyword: 'object',
};

/** A type, as the values that it allows. This is no type checker: some types come out unknown. */
export function evaluateType(node: Node, env?: Env): Values {
  return acyclic(node, () => compute(node, env));
}

export function typeLater(node: Node, env: Env): Lazy {
  return env && usesTypeParameters(node) ? shared(() => evaluateType(node, env)) : plainType(node);
}

const plainType = memoizeNode((node: Node): Lazy => sharedByAll(() => evaluateType(node)));

function compute(node: Node, env: Env): Values {
  const read = (type: Node): Values => evaluateType(type, env);
  switch (node.type) {
    case 'TSLiteralType':
      return evaluate(node.literal, undefined);
    case 'TSNullKeyword':
      return [literal(null, node)];
    case 'TSUndefinedKeyword':
    case 'TSVoidKeyword':
      return [literal(undefined, node)];
    case 'TSNeverKeyword':
      return [];
    case 'TSUnionType':
      return node.types.flatMap(read);
    case 'TSIntersectionType':
      return intersection(node.types.map(read), node);
    case 'TSTemplateLiteralType': {
      const parts = node.quasis.flatMap((quasi, at) => [
        [literal(quasi.value.cooked ?? '', node)],
        ...node.types.slice(at, at + 1).map(read),
      ]);
      return concatenate(parts, node).map((it) => ({ ...it, at: node }) as typeof it);
    }
    case 'TSArrayType':
      return [list(node, [], typeLater(node.elementType, env))];
    case 'TSTupleType':
      return [tuple(node, env)];
    case 'TSNamedTupleMember':
      return [...read(node.elementType), ...(node.optional ? [literal(undefined, node)] : [])];
    case 'TSOptionalType':
      return [...read(node.typeAnnotation), literal(undefined, node)];
    case 'TSTypeAliasDeclaration':
      return read(node.typeAnnotation);
    case 'TSTypeLiteral':
    case 'TSInterfaceDeclaration':
      return [objectType(node, env)];
    case 'TSMappedType':
      return [mappedType(node, env)];
    case 'TSConditionalType':
      return conditionalType(node, env);
    case 'TSFunctionType':
    case 'TSMethodSignature': {
      const result = node.returnType?.typeAnnotation;
      const get = (): Values => (result ? read(result) : [unknown(node)]);
      return [{ kind: 'getter', at: node, get, env }];
    }
    case 'TSTypeQuery':
      return node.exprName.type === 'TSImportType'
        ? importType(node.exprName, env, 'value')
        : named(node.exprName, 'value', env);
    case 'TSIndexedAccessType': {
      const owners = read(node.objectType).filter((it) => !isAbsent(it));
      return lookUp(owners, read(node.indexType), node);
    }
    case 'TSTypeOperator':
      return node.operator === 'keyof'
        ? keyTypes(read(node.typeAnnotation), node)
        : read(node.typeAnnotation);
    case 'TSImportType':
      return importType(node, env, 'type');
    case 'TSTypeReference':
      return reference(node.typeName, node, env);
    case 'TSInterfaceHeritage':
    case 'TSClassImplements':
      return reference(node.expression, node, env);
    default:
      return [unknown(node, { type: KEYWORDS[node.type] })];
  }
}

function tuple(node: NodeOf<'TSTupleType'>, env: Env): List {
  const items = node.elementTypes.filter((it) => it.type !== 'TSRestType');
  const rest = node.elementTypes.find((it) => it.type === 'TSRestType');
  return list(
    node,
    items.map((it) => typeLater(it, env)),
    rest && (() => [unknown(rest)]),
  );
}
