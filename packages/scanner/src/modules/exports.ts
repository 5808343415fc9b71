// Which module has an export, and where in it. Nothing is evaluated, so each answer is kept.
import { memoize, memoizeNode } from '../memoize';
import { compiledMembersOf, compiledStars } from '../syntax/compiled';
import { dottedPath, nameOf } from '../syntax/names';
import type { Node } from '../syntax/nodes';
import { bindingsIn } from '../syntax/scopes';
import type { Source } from '../syntax/source';

interface Exports {
  /** By name: a declaration's identifier, an export specifier, `export * as`, or an expression. */
  named: Map<string, Node>;
  /** The requests of `export *`. */
  stars: Node[];
  /** All that the module is: what `module.exports` is set to, or a JSON file's value. */
  whole?: Node;
}

export const exportsOf = memoizeNode(({ root, file }: Source): Exports => {
  const table: Exports = { named: new Map(), stars: [] };
  const add = (name: string, node: Node): unknown => table.named.set(name, node);
  for (const statement of root.body) {
    if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) add(nameOf(statement.exported)!, statement);
      else table.stars.push(statement.source);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      if (file.endsWith('.json')) table.whole = statement.declaration;
      else add('default', statement.declaration);
    } else if (statement.type === 'ExportNamedDeclaration') {
      for (const binding of bindingsIn(statement)) add(binding.name, binding);
      for (const specifier of statement.specifiers) add(nameOf(specifier.exported)!, specifier);
    } else if (statement.type === 'ExpressionStatement') {
      const { expression } = statement;
      table.stars.push(...compiledStars(expression));
      if (expression.type !== 'AssignmentExpression') continue;
      const target = /^(?:module\.)?exports(?:\.([^.]+))?$/.exec(dottedPath(expression.left));
      if (target?.[1]) add(target[1], expression.right);
      else if (target) table.whole = expression.right;
    }
  }
  // Compilers hand an enum to `exports` in many ways, and all of them keep it in a variable.
  for (const binding of root.body.flatMap(bindingsIn).filter(compiledMembersOf)) {
    if (table.named.get(binding.name)?.type !== 'ExportSpecifier') add(binding.name, binding);
  }
  return table;
});

/** An `export *`. One from a third party's package has no file. */
interface Star {
  request: Node;
  file?: string;
  text: string;
  isBarrel: boolean;
}

const starsOf = memoizeNode((source: Source): Star[] =>
  exportsOf(source).stars.map((request) => {
    const file = source.codebase.resolve(source.file, nameOf(request) ?? '');
    const text = file === undefined ? '' : source.codebase.textOf(file);
    return { request, file, text, isBarrel: /export\s*(type\s*)?\*|__exportStar/.test(text) };
  }),
);

interface Origin {
  /** The module that has the export. */
  source?: Source;
  /** Where none has: the requests of the third parties' packages that it may come from. */
  packages: Node[];
}

/** A barrel may lead to thousands of files, so only those that have one of `clues` are parsed. */
function search(start: Source, name: string, clues: string[]): Origin {
  const seen = new Set([start.file]);
  const packages: Node[] = [];
  function visit(source: Source): Source | undefined {
    const { named, whole } = exportsOf(source);
    if (named.has(name) || whole) return source;
    for (const { request, file, text, isBarrel } of name === 'default' ? [] : starsOf(source)) {
      if (file === undefined) packages.push(request);
      else if (!seen.has(file) && (isBarrel || clues.some((it) => text.includes(it)))) {
        seen.add(file);
        const found = visit(source.codebase.script(file));
        if (found) return found;
      }
    }
    return undefined;
  }
  return { source: visit(start), packages };
}

const KEYWORDS = ['const', 'class', 'enum', 'function', 'interface', 'type'];

/** Where each of a module's exports comes from, through any `export *`. */
export const originsIn = memoizeNode((source: Source) =>
  memoize((name: string): Origin => {
    const declarations = KEYWORDS.map((it) => `${it} ${name}`);
    const declared = search(source, name, declarations);
    return declared.source ? declared : search(source, name, [name]);
  }),
);
