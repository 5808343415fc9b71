// Finds an app's tracking calls by a pattern and TypeScript's parser, so that the scanner has no
// say in what it is measured on.
import { globSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

/** A tracking function. `name` and `data` are an argument's index, then keys, as in the config. */
export interface Pattern {
  /** A regular expression for the end of the callee. */
  callee: string;
  /** Absent for a function that is dedicated to one event. */
  name?: string;
  data?: string;
}

export interface Call {
  file: string;
  node: ts.CallExpression;
  /** The event's name, where it is a literal or a constant. */
  name?: ts.Expression;
  /** The properties that are written in the call. */
  properties: Property[];
}

export type Property = ts.PropertyAssignment | ts.ShorthandPropertyAssignment;

const SKIPPED =
  /(^|\/)(node_modules|dist|build|__\w+__|tests?|e2e|cypress)$|\.(spec|test|stories|cy|d|min)\.\w+$/;

export const keyOf = ({ name }: Property): string => (name as ts.Identifier).text;

function unwrap(node: ts.Expression | undefined): ts.Expression | undefined {
  const isWrapped =
    node &&
    (ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isParenthesizedExpression(node));
  return isWrapped ? unwrap(node.expression) : node;
}

export const valueOf = (it: Property): ts.Expression =>
  unwrap(ts.isPropertyAssignment(it) ? it.initializer : it.name)!;

function propertiesOf(node: ts.Expression | undefined): Property[] {
  if (!node || !ts.isObjectLiteralExpression(node)) return [];
  return node.properties
    .filter((it) => ts.isPropertyAssignment(it) || ts.isShorthandPropertyAssignment(it))
    .filter((it) => !ts.isComputedPropertyName(it.name));
}

function argumentAt(call: ts.CallExpression, path: string | undefined): ts.Expression | undefined {
  if (path === undefined) return undefined;
  const [index, ...keys] = path.split('.');
  return keys.reduce(
    (node, key) => {
      if (node && ts.isArrayLiteralExpression(node)) return unwrap(node.elements[Number(key)]);
      const property = propertiesOf(node).find((it) => keyOf(it) === key);
      return property && valueOf(property);
    },
    unwrap(call.arguments[Number(index)]),
  );
}

/** A literal, or a path that starts at an import or has a constant's capital. */
function isConstant(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isConstant(node.expression);
  if (!ts.isIdentifier(node)) return ts.isStringLiteralLike(node);
  const imports = node.getSourceFile().statements.filter(ts.isImportDeclaration);
  const words = imports.flatMap((it) => it.importClause?.getText().match(/[\w$]+/g) ?? []);
  return /^[A-Z]/.test(node.text) || words.includes(node.text);
}

/** `a.b(`, for `a?.b?.(` or for a path that is broken over lines. */
const plain = (code: string): string =>
  code.replaceAll('?.(', '(').replace(/\s*[?!]?\.(?=\w)/g, '.');

/** A build that was committed, which nobody edits. */
const isMinified = (text: string): boolean => text.length / text.split('\n').length > 500;

export function findCalls(root: string, { callee, name, data }: Pattern): Call[] {
  const isCallee = new RegExp(`(^|\\.)(${callee})$`);
  const isMentioned = new RegExp(`(${callee})[(<]`);
  const files = globSync('**/*.{ts,tsx,js,jsx}', { cwd: root, exclude: (it) => SKIPPED.test(it) });
  const isSource = (it: string): boolean => !SKIPPED.test(it) && statSync(join(root, it)).isFile();
  const calls: Call[] = [];
  for (const file of files.filter(isSource).sort()) {
    const text = readFileSync(join(root, file), 'utf8');
    if (!isMentioned.test(plain(text)) || isMinified(text)) continue;
    const visit = (node: ts.Node): void => {
      if (ts.isCallExpression(node) && isCallee.test(plain(node.expression.getText()))) {
        const given = argumentAt(node, name);
        calls.push({
          file,
          node,
          name: given && isConstant(given) ? given : undefined,
          properties: propertiesOf(argumentAt(node, data)).filter(
            (it) => `${data}.${keyOf(it)}` !== name,
          ),
        });
      }
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return calls;
}
