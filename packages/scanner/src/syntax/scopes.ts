import { groupBy } from '../groups';
import { memoizeNode } from '../memoize';
import { ancestorsOf, isClass, isFunction, type Node, type NodeOf, walk } from './nodes';
import { sourceOf } from './source';

/** The identifier in a declaration. It stands for the variable, function, type or import. */
export type Binding = NodeOf<'Identifier'>;
export type Meaning = 'value' | 'type';

/** The identifiers that a pattern, or a declaration, declares. */
export function bindingsIn(node: Node | null | undefined): Binding[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'Identifier':
      return [node];
    case 'ObjectPattern':
      return node.properties.flatMap(bindingsIn);
    case 'ArrayPattern':
      return node.elements.flatMap(bindingsIn);
    case 'Property':
      return bindingsIn(node.value);
    case 'AssignmentPattern':
      return bindingsIn(node.left);
    case 'RestElement':
      return bindingsIn(node.argument);
    case 'TSParameterProperty':
      return bindingsIn(node.parameter);
    case 'VariableDeclaration':
      return node.declarations.flatMap((it) => bindingsIn(it.id));
    case 'ImportDeclaration':
      return node.specifiers.map((it) => it.local);
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type.endsWith('Declaration') ? bindingsIn(node.declaration) : [];
    // An overload's signature: the implementation declares the name.
    case 'TSDeclareFunction':
      return [];
    default:
      return bindingsIn((node as { id?: Node | null }).id);
  }
}

function hoistedIn(body: Node | null): Binding[] {
  const found: Binding[] = [];
  if (!body) return found;
  walk(body, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') found.push(...bindingsIn(node));
    return node === body || /(Statement|Clause|Case)$/.test(node.type);
  });
  return found;
}

function typeParametersIn(node: Node): Binding[] {
  if (node.type === 'TSMappedType') return [node.key];
  const { typeParameters } = node as NodeOf<'TSTypeAliasDeclaration'>;
  return typeParameters?.params.map((it) => it.name) ?? [];
}

function declaredBy(node: Node): Binding[] {
  if (isFunction(node)) {
    const self = node.type === 'FunctionExpression' ? bindingsIn(node.id) : [];
    return [...node.params.flatMap(bindingsIn), ...hoistedIn(node.body), ...self];
  }
  if (isClass(node)) return bindingsIn(node.id);
  switch (node.type) {
    case 'Program':
      return [...node.body.flatMap(bindingsIn), ...hoistedIn(node)];
    case 'BlockStatement':
    case 'StaticBlock':
    case 'TSModuleBlock':
      return node.body.flatMap(bindingsIn);
    case 'SwitchStatement':
      return node.cases.flatMap((it) => it.consequent).flatMap(bindingsIn);
    case 'ForStatement':
      return node.init?.type === 'VariableDeclaration' ? bindingsIn(node.init) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? bindingsIn(node.left) : [];
    case 'TSEnumBody':
      return node.members.flatMap(bindingsIn);
    case 'CatchClause':
      return bindingsIn(node.param);
    default:
      return [];
  }
}

const namesIn = memoizeNode((scope: Node) => {
  const bindings = [...typeParametersIn(scope), ...declaredBy(scope)];
  return bindings.length ? groupBy(bindings, (it) => it.name) : undefined;
});

export function hasMeaning({ parent }: Binding, meaning: Meaning): boolean {
  const type = parent!.type;
  const isType = /^TS(InterfaceDeclaration|TypeAliasDeclaration|TypeParameter|MappedType)$/.test(
    type,
  );
  return meaning === 'value' ? !isType : isType || /^(Import|Class|TSEnum|TSModule)/.test(type);
}

/** The commonest nodes that declare nothing. Each that `namesIn` is asked about takes memory. */
const NO_SCOPE = new Set(
  `ArrayExpression AssignmentExpression AwaitExpression BinaryExpression CallExpression ChainExpression
  ConditionalExpression ExpressionStatement IfStatement JSXAttribute JSXElement JSXExpressionContainer
  JSXFragment JSXOpeningElement LogicalExpression MemberExpression ObjectExpression Property
  ReturnStatement SpreadElement UnaryExpression VariableDeclaration VariableDeclarator`.split(
    /\s+/,
  ),
);

/** What `name` means at a node. Of several `var`s with one name, the first stands for all. */
export function findBinding(at: Node, name: string, meaning: Meaning): Binding | undefined {
  for (let scope = at.parent; scope; scope = scope.parent) {
    if (NO_SCOPE.has(scope.type)) continue;
    const binding = namesIn(scope)
      ?.get(name)
      ?.find((it) => hasMeaning(it, meaning));
    if (binding) return binding;
  }
  return undefined;
}

/** Whether a binding's own declaration exports it. */
export function isExported(binding: Binding): boolean {
  const statement = [...ancestorsOf(binding)].at(-2);
  return statement?.type === 'ExportNamedDeclaration' && bindingsIn(statement).includes(binding);
}

/** False for an identifier that is only a key, as in `a.key` or `{ key: 1 }`. */
export function isVariable(node: Node): boolean {
  const { key, property, name, computed } = node.parent as unknown as Record<string, unknown>;
  if (node.parent!.type === 'JSXAttribute') return name !== node;
  return computed === true || (key !== node && property !== node);
}

/** The other identifiers that mean this binding. */
export const referencesTo = memoizeNode((binding: Binding): Node[] =>
  (sourceOf(binding).words.get(binding.name) ?? []).filter(
    (it) => it !== binding && isVariable(it) && findBinding(it, binding.name, 'value') === binding,
  ),
);
