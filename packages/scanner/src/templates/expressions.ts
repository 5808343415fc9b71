import * as ng from '@angular/compiler';
import type { Node } from '../syntax/nodes';
import { build, identifier, member, type Span } from './build';

const CASE_PIPES = new Map([
  ['lowercase', 'toLowerCase'],
  ['uppercase', 'toUpperCase'],
]);

/** A template's expression as a script's, so that one evaluator serves both. */
export function toExpression(ast: ng.AST): Node {
  const expression = convert(ast);
  const isSafe = [ng.SafePropertyRead, ng.SafeKeyedRead].some((it) => ast instanceof it);
  if (!isSafe) return expression;
  return build('ChainExpression', ast.sourceSpan, {
    expression: { ...expression, optional: true },
  });
}

function convert(ast: ng.AST): Node {
  const span = ast.sourceSpan;
  if (ast instanceof ng.ASTWithSource) return toExpression(ast.ast);
  if (ast instanceof ng.NonNullAssert || ast instanceof ng.ParenthesizedExpression) {
    return toExpression(ast.expression);
  }
  if (ast instanceof ng.ThisReceiver) return build('ThisExpression', span);
  if (ast instanceof ng.LiteralPrimitive) return build('Literal', span, { value: ast.value });
  if (ast instanceof ng.PropertyRead || ast instanceof ng.SafePropertyRead) {
    return ast.receiver instanceof ng.ImplicitReceiver
      ? identifier(ast.name, span)
      : member(toExpression(ast.receiver), ast.name, span);
  }
  if (ast instanceof ng.KeyedRead || ast instanceof ng.SafeKeyedRead) {
    const [object, property] = [ast.receiver, ast.key].map(toExpression);
    return build('MemberExpression', span, { object, property, computed: true });
  }
  if (ast instanceof ng.Call || ast instanceof ng.SafeCall) return call(ast);
  if (ast instanceof ng.BindingPipe) return pipe(ast);
  if (ast instanceof ng.LiteralMap) return object(ast);
  if (ast instanceof ng.LiteralArray) {
    return build('ArrayExpression', span, { elements: ast.expressions.map(toExpression) });
  }
  if (ast instanceof ng.SpreadElement) {
    return build('SpreadElement', span, { argument: toExpression(ast.expression) });
  }
  if (ast instanceof ng.Interpolation) return text(ast.strings, ast.expressions, span);
  if (ast instanceof ng.TemplateLiteral) {
    const strings = ast.elements.map((it) => it.text);
    return text(strings, ast.expressions, span);
  }
  if (ast instanceof ng.Conditional) {
    const [test, consequent, alternate] = [ast.condition, ast.trueExp, ast.falseExp].map(
      toExpression,
    );
    return build('ConditionalExpression', span, { test, consequent, alternate });
  }
  if (ast instanceof ng.Unary || ast instanceof ng.PrefixNot) {
    const [operator, operand] =
      ast instanceof ng.Unary ? [ast.operator, ast.expr] : ['!', ast.expression];
    return build('UnaryExpression', span, { operator, argument: toExpression(operand) });
  }
  if (ast instanceof ng.Binary) return binary(ast);
  if (ast instanceof ng.Chain) {
    return build('SequenceExpression', span, { expressions: ast.expressions.map(toExpression) });
  }
  if (ast instanceof ng.ArrowFunction) {
    const params = ast.parameters.map((it) => identifier(it.name, it.sourceSpan));
    return build('ArrowFunctionExpression', span, { params, body: toExpression(ast.body) });
  }
  return build('JSXEmptyExpression', span);
}

function call(ast: ng.Call | ng.SafeCall): Node {
  const callee = toExpression(ast.receiver);
  const args = ast.args.map(toExpression);
  const isCast = callee.type === 'Identifier' && callee.name === '$any';
  return (
    (isCast && args[0]) || build('CallExpression', ast.sourceSpan, { callee, arguments: args })
  );
}

function pipe({ name, exp, args, sourceSpan: span }: ng.BindingPipe): Node {
  const method = CASE_PIPES.get(name);
  const fields = method
    ? { callee: member(toExpression(exp), method, span), arguments: [] }
    : { callee: build('JSXEmptyExpression', span), arguments: [exp, ...args].map(toExpression) };
  return build('CallExpression', span, fields);
}

function object(ast: ng.LiteralMap): Node {
  const properties = ast.keys.map((key, at) => {
    const value = toExpression(ast.values[at]!);
    return key.kind === 'spread'
      ? build('SpreadElement', key.sourceSpan, { argument: value })
      : build('Property', key.sourceSpan, { key: identifier(key.key, key.sourceSpan), value });
  });
  return build('ObjectExpression', ast.sourceSpan, { properties });
}

function text(strings: string[], expressions: ng.AST[], span: Span): Node {
  return build('TemplateLiteral', span, {
    quasis: strings.map((cooked) => build('TemplateElement', span, { value: { cooked } })),
    expressions: expressions.map(toExpression),
  });
}

function binary(ast: ng.Binary): Node {
  const operator = ast.operation;
  const fields = { operator, left: toExpression(ast.left), right: toExpression(ast.right) };
  if (ng.Binary.isAssignmentOperation(operator)) {
    return build('AssignmentExpression', ast.sourceSpan, fields);
  }
  const isLogical = ['&&', '||', '??'].includes(operator);
  return build(isLogical ? 'LogicalExpression' : 'BinaryExpression', ast.sourceSpan, fields);
}
