import * as ng from '@angular/compiler';
import type { Node } from '../syntax/nodes';
import { build, constant, type Span } from './build';
import { toExpression } from './expressions';

type Attribute = ng.TmplAstTextAttribute | ng.TmplAstBoundAttribute;
type Tag = ng.TmplAstElement | ng.TmplAstTemplate;

/** Where each kind of block keeps its content. */
const CONTENT_KEYS = 'children branches groups errorBlocks placeholder loading error'.split(' ');

function spanOf({ sourceSpan }: ng.TmplAstNode): Span {
  return { start: sourceSpan.start.offset, end: sourceSpan.end.offset };
}

/** Markup as statements: an element is JSX, `@let` a constant, and `@for` a loop. */
export function toStatements(nodes: readonly ng.TmplAstNode[]): Node[] {
  return nodes.flatMap((node): Node[] => {
    const span = spanOf(node);
    if (node instanceof ng.TmplAstElement) return element(node, node.name, node.children);
    if (node instanceof ng.TmplAstTemplate) return template(node);
    if (node instanceof ng.TmplAstBoundText) return [toExpression(node.value)];
    if (node instanceof ng.TmplAstLetDeclaration) {
      return [constant(node.name, span, toExpression(node.value))];
    }
    if (node instanceof ng.TmplAstForLoopBlock) {
      const body = block(span, unknowns(node.contextVariables), node.children);
      const empty = block(span, [], node.empty?.children ?? []);
      return [loop(node.item, node.expression, body), empty];
    }
    if (node instanceof ng.TmplAstIfBlockBranch && node.expression && node.expressionAlias) {
      const alias = constant(node.expressionAlias.name, span, toExpression(node.expression));
      return [block(span, [alias], node.children)];
    }
    const parts = node as unknown as Record<string, ng.TmplAstNode | ng.TmplAstNode[] | null>;
    const content = CONTENT_KEYS.flatMap((key) => parts[key] ?? []);
    return content.length ? [block(span, [], content)] : [];
  });
}

function block(span: Span, variables: Node[], content: ng.TmplAstNode[]): Node {
  return build('BlockStatement', span, { body: [...variables, ...toStatements(content)] });
}

function unknowns(variables: (ng.TmplAstVariable | ng.TmplAstReference)[]): Node[] {
  return variables.map((it) => constant(it.name, spanOf(it)));
}

function loop(item: ng.TmplAstVariable, list: ng.AST, body: Node): Node {
  const left = constant(item.name, spanOf(item));
  return build('ForOfStatement', body, { left, right: toExpression(list), body });
}

function template(node: ng.TmplAstTemplate): Node[] {
  const span = spanOf(node);
  const input = (name: string): ng.AST | undefined =>
    node.templateAttrs
      .filter((it) => it instanceof ng.TmplAstBoundAttribute)
      .find((it) => it.name === name)?.value;
  const [list, condition] = [input('ngForOf'), input('ngIf')];
  const item = list && node.variables.find((it) => (it.value || '$implicit') === '$implicit');
  const variables = node.variables
    .filter((it) => it !== item)
    .map((it) => constant(it.name, spanOf(it), condition && toExpression(condition)));
  const body = block(span, variables, node.children);
  // `*ngIf` repeats its element's attributes here, and they must count once.
  const own = node.templateAttrs.length ? [] : element(node, 'ng-template', []);
  return [...own, list && item ? loop(item, list, body) : body];
}

function element(node: Tag, tag: string, content: ng.TmplAstNode[]): Node[] {
  const span = spanOf(node);
  const openingElement = build('JSXOpeningElement', span, {
    name: build('JSXIdentifier', span, { name: tag }),
    attributes: [...node.attributes, ...node.inputs].map(attribute),
  });
  const handlers = node.outputs.map(handler);
  const statements = toStatements(content);
  // An element is no scope: what its content declares is seen by its siblings.
  const isDeclaration = (it: Node): boolean => it.type === 'VariableDeclaration';
  const children = [...handlers, ...statements.filter((it) => !isDeclaration(it))];
  return [
    ...unknowns(node.references),
    ...statements.filter(isDeclaration),
    build('JSXElement', span, { openingElement, children }),
  ];
}

/** The handler of `[(model)]="x"` is only `x`, and means that anything may be assigned to it. */
function handler(event: ng.TmplAstBoundEvent): Node {
  const left = toExpression(event.handler);
  if (event.type !== ng.ParsedEventType.TwoWay) return left;
  const right = build('JSXEmptyExpression', spanOf(event));
  return build('AssignmentExpression', left, { operator: '=', left, right });
}

function attribute(node: Attribute): Node {
  const span = spanOf(node);
  const { value } = node;
  return build('JSXAttribute', span, {
    name: build('JSXIdentifier', span, { name: node.name }),
    value: typeof value === 'string' ? build('Literal', span, { value }) : toExpression(value),
  });
}
