import { type Node, visitorKeys } from 'oxc-parser';

export type { Node };
export type NodeOf<T extends Node['type']> = Node & { type: T };
export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;
export type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;
export type CallNode = NodeOf<'CallExpression' | 'NewExpression'>;

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  const type = node?.type;
  return (
    type === 'ArrowFunctionExpression' ||
    type === 'FunctionExpression' ||
    type === 'FunctionDeclaration'
  );
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';
}

/** Whether a variable is declared by one of its module's own statements. */
export function isTopLevel({ parent }: NodeOf<'VariableDeclarator'>): boolean {
  const { type } = parent!.parent!;
  return type === 'Program' || type === 'ExportNamedDeclaration';
}

/** Visits a tree, without recursion. `enter` gives false to stay out of a node. */
export function walk(root: Node, enter: (node: Node, parent?: Node) => boolean | void): void {
  const pending = enter(root) === false ? [] : [root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const key of visitorKeys[parent.type] ?? []) {
      const held = (parent as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!held) continue;
      for (const child of Array.isArray(held) ? held : [held]) {
        if (child && enter(child, parent) !== false) pending.push(child);
      }
    }
  }
}

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let parent = node.parent; parent; parent = parent.parent) yield parent;
}

export function enclosing<T extends Node>(node: Node, test: (it: Node) => it is T): T | undefined {
  for (let at = node.parent; at; at = at.parent) if (test(at)) return at;
  return undefined;
}

export function contains(outer: Node, inner: Node): boolean {
  for (let at: Node | null | undefined = inner; at; at = at.parent) if (at === outer) return true;
  return false;
}

/** The expression inside a node that changes nothing about its value, such as `x!` or `await x`. */
export function innerOf(node: Node): Node | undefined {
  switch (node.type) {
    case 'ChainExpression':
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return node.expression;
    case 'AwaitExpression':
      return node.argument;
    case 'SequenceExpression':
      return node.expressions.at(-1);
    default:
      return undefined;
  }
}

export function unwrap(node: Node): Node {
  const inner = innerOf(node);
  return inner ? unwrap(inner) : node;
}

/** The reverse of `unwrap`. */
export function outermost(node: Node): Node {
  return node.parent && innerOf(node.parent) === node ? outermost(node.parent) : node;
}

/** The type that a declaration is annotated with, or that an expression is cast to. */
export function annotationOf(node: Node): Node | undefined {
  const { typeAnnotation: type } = node as { typeAnnotation?: Node | null };
  return type?.type === 'TSTypeAnnotation' ? type.typeAnnotation : (type ?? undefined);
}

/** The element whose attribute holds a node, or else the node itself. */
export function elementAround(node: Node): Node {
  for (let at: Node | null | undefined = node; at; at = at.parent) {
    if (at.type === 'JSXElement') return at;
    if (/Statement$|Function/.test(at.type)) break;
  }
  return node;
}
