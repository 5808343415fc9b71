import { memoizeNode } from '../memoize';
import { keyOf, lastName, nameOf } from './names';
import { isFunction, isTopLevel, type Node, type NodeOf, unwrap } from './nodes';
import { sourceOf } from './source';

// What TypeScript becomes in a published package.

/** `E["A"] = "a"`, by its key. */
type Members = Map<string, NodeOf<'AssignmentExpression'>>;

/** What a function that is called at once sets on its only parameter. */
function membersOf(call: Node): Members {
  const members: Members = new Map();
  const filler = call.type === 'CallExpression' ? unwrap(call.callee) : undefined;
  if (!isFunction(filler) || filler.body?.type !== 'BlockStatement') return members;
  const [parameter, other] = filler.params;
  for (const statement of parameter && !other ? filler.body.body : []) {
    const write = statement.type === 'ExpressionStatement' && statement.expression;
    if (!write || write.type !== 'AssignmentExpression' || write.left.type !== 'MemberExpression')
      continue;
    const key = keyOf(write.left);
    if (key !== undefined && nameOf(write.left.object) === nameOf(parameter!))
      members.set(key, write);
  }
  return members;
}

/** The `E` of `E || (E = {})`, or of `E = exports.E || (exports.E = {})`. */
function targetOf(call: Node): string | undefined {
  const [argument] = call.type === 'CallExpression' ? call.arguments : [];
  return argument && 'left' in argument ? lastName(argument.left) : undefined;
}

function callsIn(statement: Node): [name: string | undefined, call: Node][] {
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return statement.declaration ? callsIn(statement.declaration) : [];
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id, init }) => (init ? [[nameOf(id), init]] : []));
    case 'ExpressionStatement':
      return [[targetOf(statement.expression), statement.expression]];
    default:
      return [];
  }
}

/** A module's enums of strings, as tsc, Babel or esbuild compile them, by name. */
const compiledEnumsIn = memoizeNode((root: NodeOf<'Program'>): Map<string, Members> => {
  const enums = new Map<string, Members>();
  for (const [name, call] of root.body.flatMap(callsIn)) {
    const members = membersOf(call);
    if (name && members.size) enums.set(name, members);
  }
  return enums;
});

/** The members of the enum that a module's variable has been compiled from, if any. */
export function compiledMembersOf({ name, parent }: NodeOf<'Identifier'>): Members | undefined {
  if (parent?.type !== 'VariableDeclarator' || !isTopLevel(parent)) return undefined;
  return compiledEnumsIn(sourceOf(parent).root).get(name);
}

/** The `"./x"` of `__exportStar(require("./x"), exports)`, which is how tsc writes `export *`. */
export function compiledStars(call: Node): Node[] {
  if (call.type !== 'CallExpression' || lastName(call.callee) !== '__exportStar') return [];
  const [module] = call.arguments;
  return module?.type === 'CallExpression' ? module.arguments : [];
}
