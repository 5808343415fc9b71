import { type ClassNode, type FunctionNode, type Node, unwrap } from './nodes';

/** The text of an identifier, or of a literal that stands where one could. */
export function nameOf(node: Node | null | undefined): string | undefined {
  switch (node?.type) {
    case 'Identifier':
    case 'JSXIdentifier':
    case 'PrivateIdentifier':
      return node.name;
    case 'Literal':
      return String(node.value);
    default:
      return undefined;
  }
}

/** The key that a property, class member or member access names, unless it must be computed. */
export function keyOf(node: Node): string | undefined {
  const { key, property, computed } = node as { key?: Node; property?: Node; computed?: boolean };
  const name = key ?? property;
  return computed && name?.type !== 'Literal' ? undefined : nameOf(name);
}

/** An expression as a dotted path, such as `this.getClient().track`. `?` is any other part. */
export function dottedPath(expression: Node): string {
  const node = unwrap(expression);
  switch (node.type) {
    case 'ThisExpression':
      return 'this';
    case 'MemberExpression':
    case 'JSXMemberExpression':
      return `${dottedPath(node.object)}.${keyOf(node) ?? '?'}`;
    case 'CallExpression':
    case 'NewExpression':
      return `${dottedPath(node.callee)}()`;
    default:
      return nameOf(node) ?? '?';
  }
}

/** `track`, for `this.analytics.track`. */
export function lastName(expression: Node): string {
  const path = dottedPath(expression);
  return path.slice(path.lastIndexOf('.') + 1);
}

/** The name that a function is declared or stored under. */
export function nameOfFunction(owner: FunctionNode | ClassNode): string | undefined {
  let holder = owner.parent!;
  while (/^(Call|Logical)Expression$/.test(holder.type)) holder = holder.parent!;
  if (owner.id) return owner.id.name;
  if (holder.type === 'AssignmentExpression') return lastName(holder.left);
  return holder.type === 'VariableDeclarator' ? lastName(holder.id) : keyOf(holder);
}
