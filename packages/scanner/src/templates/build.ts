import type { Node } from '../syntax/nodes';

export interface Span {
  start: number;
  end: number;
}

/** A script's node that stands for a part of a template. It has only the fields that we read. */
export function build(type: Node['type'], { start, end }: Span, fields: object = {}): Node {
  return { type, start, end, ...fields } as Node;
}

export function identifier(name: string, span: Span): Node {
  return build('Identifier', span, { name });
}

export function member(object: Node, name: string, span: Span): Node {
  return build('MemberExpression', span, { object, property: identifier(name, span) });
}

/** With no `init`, the variable's value is unknown. */
export function constant(name: string, span: Span, init?: Node): Node {
  const declarator = build('VariableDeclarator', span, { id: identifier(name, span), init });
  return build('VariableDeclaration', span, { kind: 'const', declarations: [declarator] });
}
