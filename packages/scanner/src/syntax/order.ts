import { type Guard, exits, guardsFrom } from './guards';
import { ancestorsOf, contains, type Node, outermost } from './nodes';

// What has run by the time that some later code does.

const isBlock = (node: Node): boolean => /^(Block|Program|SwitchCase)/.test(node.type);

/** The tests that decide whether a statement runs before a read; undefined if more than `if`s do. */
export function guardsBefore(code: Node, read: Node): Guard[] | undefined {
  let statement = code.type.endsWith('Statement') ? code : outermost(code).parent!;
  if (code.start >= read.start || !/^(Expression|ForOf|ForIn)Statement$/.test(statement.type)) {
    return undefined;
  }
  const guards: Guard[] = [];
  for (const parent of ancestorsOf(statement)) {
    if (contains(parent, read)) return isBlock(parent) ? guards : undefined;
    if (parent.type === 'IfStatement') {
      guards.push(...guardsFrom(parent.test, statement === parent.consequent));
    } else if (parent.type !== 'BlockStatement') break;
    statement = parent;
  }
  return undefined;
}

/** Whether every way through a statement, to the code after it, runs one of these expressions. */
function runsOneOf(statement: Node | null | undefined, expressions: Node[]): boolean {
  const runs = (it: Node | null | undefined): boolean => runsOneOf(it, expressions);
  switch (statement?.type) {
    case 'ExpressionStatement':
      return expressions.includes(statement.expression);
    case 'BlockStatement':
      return statement.body.some(runs);
    case 'IfStatement':
      return runs(statement.consequent) && runs(statement.alternate);
    case 'TryStatement':
      return runs(statement.block) && (!statement.handler || runs(statement.handler.body));
    case 'SwitchStatement':
      return (
        statement.cases.some((it) => !it.test) &&
        statement.cases.every(({ consequent }, index, { length }) => {
          const fallsThrough = !exits(consequent.at(-1)) && index < length - 1;
          return fallsThrough || consequent.some(runs);
        })
      );
    default:
      return /^(Return|Throw)Statement$/.test(statement?.type ?? '');
  }
}

/** Whether one of these expressions always runs before a read, as in both branches of an `if`. */
export function isAlwaysOneOf(expressions: Node[], read: Node): boolean {
  return expressions.some((expression) => {
    const statement = [...ancestorsOf(expression)].find((it) => contains(it.parent ?? it, read));
    if (!statement?.parent || !isBlock(statement.parent)) return false;
    return statement.end <= read.start && runsOneOf(statement, expressions);
  });
}
