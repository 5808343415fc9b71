import { memoizeNode } from '../memoize';
import { dottedPath, lastName } from './names';
import { type Node, type NodeOf, unwrap } from './nodes';

/** A test that has been passed, or failed, wherever some code runs. */
export interface Guard {
  subject: Node;
  /** The subject, as `dottedPath` writes it. */
  path: string;
  /** The subject is compared with each of these. Without them, the test is whether it is truthy. */
  cases?: Node[];
  /** The comparison is `==`. */
  isLoose?: boolean;
  holds: boolean;
}

function guard(subject: Node, holds: boolean, more?: Partial<Guard>): Guard {
  return { subject, path: dottedPath(subject), holds, ...more };
}

/** Stands for `undefined` in a test that does not write it. */
const nothingAt = ({ start, end, parent }: Node): Node =>
  ({ type: 'Literal', value: undefined, start, end, parent }) as unknown as Node;

/** What follows from a test's outcome. */
export function guardsFrom(test: Node, holds: boolean): Guard[] {
  const node = unwrap(test);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    return guardsFrom(node.argument, !holds);
  }
  if (node.type === 'LogicalExpression' && node.operator === (holds ? '&&' : '||')) {
    return [...guardsFrom(node.left, holds), ...guardsFrom(node.right, holds)];
  }
  if (node.type === 'CallExpression' && /^is(Nil|Undefined)$/.test(lastName(node.callee))) {
    const comparison = { cases: [nothingAt(node)], isLoose: lastName(node.callee) === 'isNil' };
    return node.arguments.slice(0, 1).map((it) => guard(it, holds, comparison));
  }
  if (node.type !== 'BinaryExpression' || !/^[!=]=/.test(node.operator)) {
    return [guard(node, holds)];
  }
  const { left, right, operator } = node;
  const [subject, other] = left.type === 'Literal' ? [right, left] : [left, right];
  const isEqual = holds === operator.startsWith('=');
  const isTypeOf = subject.type === 'UnaryExpression' && subject.operator === 'typeof';
  if (isTypeOf && other.type === 'Literal' && other.value === 'undefined') {
    return [guard(subject.argument, isEqual, { cases: [nothingAt(other)] })];
  }
  return [guard(subject, isEqual, { cases: [other], isLoose: operator.length === 2 })];
}

/** Whether the code after a statement is never reached from it. */
export function exits(statement: Node | undefined): boolean {
  if (statement?.type === 'BlockStatement') return exits(statement.body.at(-1));
  return /^(Return|Throw|Continue|Break)Statement$/.test(statement?.type ?? '');
}

const earlyExitsIn = memoizeNode((block: NodeOf<'BlockStatement'>) =>
  block.body.flatMap((it) => (it.type === 'IfStatement' && exits(it.consequent) ? it : [])),
);

/** The cases from which a `switch` runs on into this one. */
function guardsOfCase(own: NodeOf<'SwitchCase'>, holder: NodeOf<'SwitchStatement'>): Guard[] {
  const before = holder.cases.slice(0, holder.cases.indexOf(own));
  const start = before.findLastIndex((it) => exits(it.consequent.at(-1))) + 1;
  const entries = [...before.slice(start), own];
  const holds = entries.every((it) => it.test);
  const named = holds ? entries : holder.cases.filter((it) => !entries.includes(it));
  return [guard(holder.discriminant, holds, { cases: named.map((it) => it.test!) })];
}

function guardsBetween(node: Node, parent: Node): Guard[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      return node === parent.test ? [] : guardsFrom(parent.test, node === parent.consequent);
    case 'LogicalExpression':
      return node === parent.left || parent.operator === '??'
        ? []
        : guardsFrom(parent.left, parent.operator === '&&');
    case 'SwitchStatement':
      return node.type === 'SwitchCase' ? guardsOfCase(node, parent) : [];
    case 'BlockStatement':
      return earlyExitsIn(parent)
        .filter((it) => it.end <= node.start)
        .flatMap((it) => guardsFrom(it.test, false));
    default:
      return [];
  }
}

const ownGuards = memoizeNode((node: Node) => guardsBetween(node, node.parent!));

/** The tests on the way to a node, from the start of `within`, or else of its file. */
export function guardsOf(node: Node, within?: Node): Guard[] {
  const guards: Guard[] = [];
  for (let at = node; at.parent && at !== within; at = at.parent) guards.push(...ownGuards(at));
  return guards;
}
