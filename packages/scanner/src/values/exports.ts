import { memoize, memoizeNode } from '../memoize';
import { compiledStars } from '../syntax/compiled';
import { dottedPath, nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import { bindingsIn, findBinding, hasMeaning, type Meaning } from '../syntax/scopes';
import { type Source, sourceOf } from '../syntax/source';
import { withChanges } from './changes';
import { evaluate } from './evaluate';
import { acyclic } from './limits';
import { compiledEnum } from './literals';
import { property } from './properties';
import { type Env, unknown, type Value, type Values } from './value';
import { declared } from './variables';

type ImportSpecifier = NodeOf<
  'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'
>;

const KEYWORDS = ['const', 'class', 'enum', 'function', 'interface', 'type'];

interface Exports {
  /** By name: a declaration's identifier, an export specifier, `export * as`, or an expression. */
  named: Map<string, Node>;
  /** The modules of `export *`. */
  stars: Node[];
  /** What `module.exports` is set to. */
  whole?: Node;
}

const exportsOf = memoizeNode(({ root }: Source): Exports => {
  const table: Exports = { named: new Map(), stars: [] };
  const add = (name: string, node: Node): unknown => table.named.set(name, node);
  for (const statement of root.body) {
    if (statement.type === 'ExportAllDeclaration') {
      if (statement.exported) add(nameOf(statement.exported)!, statement);
      else table.stars.push(statement.source);
    } else if (statement.type === 'ExportDefaultDeclaration') {
      add('default', statement.declaration);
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
  return table;
});

export function moduleAt(request: string, at: Node): Value {
  const importer = sourceOf(at);
  const { codebase, file } = importer;
  const target = codebase.resolve(file, request);
  return target === undefined
    ? { kind: 'external', at, from: request, path: '', importer }
    : { kind: 'module', at, source: codebase.script(target) };
}

/** What `require(request)` or `import(request)` gives. */
export function moduleNamed(requests: Values, at: Node): Values {
  return requests.flatMap((request) => {
    if (request.kind !== 'literal') return unknown(at);
    const found = moduleAt(String(request.value), at);
    if (found.kind !== 'module' || at.type === 'ImportExpression') return found;
    const isCommonJs = exportsOf(found.source).whole || found.source.file.endsWith('.json');
    return isCommonJs ? exported(found.source, 'default', at) : found;
  });
}

function importFrom(request: string, name: string, at: Node, meaning: Meaning, env: Env): Values {
  const found = moduleAt(request, at);
  return found.kind === 'module'
    ? exported(found.source, name, at, meaning, env)
    : property([found], name, at);
}

export function imported(specifier: ImportSpecifier, meaning: Meaning, env: Env): Values {
  const request = (specifier.parent as NodeOf<'ImportDeclaration'>).source.value;
  if (specifier.type === 'ImportNamespaceSpecifier') return [moduleAt(request, specifier)];
  const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported)! : 'default';
  return importFrom(request, name, specifier, meaning, env);
}

function valueOfExport(node: Node, meaning: Meaning, env: Env): Values {
  if (node.type === 'ExportAllDeclaration') return [moduleAt(node.source.value, node)];
  const local = node.type === 'ExportSpecifier' ? node.local : node;
  const from =
    node.type === 'ExportSpecifier' && (node.parent as NodeOf<'ExportNamedDeclaration'>).source;
  if (from) return importFrom(from.value, nameOf(local)!, node, meaning, env);
  const binding =
    local.type === 'Identifier' &&
    (findBinding(local, local.name, meaning) ??
      findBinding(local, local.name, meaning === 'type' ? 'value' : 'type'));
  if (!binding) return evaluate(node, undefined);
  const initial = (): Values => declared(binding, undefined, meaning);
  if (!hasMeaning(binding, 'value')) return initial();
  // An importer reads it once the whole module has run.
  const { root } = sourceOf(node);
  const end = { type: 'EmptyStatement', start: root.end, end: root.end, parent: root } as Node;
  return withChanges(binding, end, env, initial);
}

interface Search {
  name: string;
  meaning: Meaning;
  /** The calls under way, which may be what changes an exported variable. */
  env: Env;
  /** A barrel may lead to thousands of files, so only those that have this text are parsed. */
  clue: 'declaration' | 'mention';
  seen: Set<string>;
}

const IS_BARREL = /export\s*(type\s*)?\*|__exportStar/;

/** The `export *`s of a module that may lead to a name. */
const starsToward = memoizeNode((source: Source) => {
  const { codebase, file } = source;
  const having = (clues: string[]): Node[] =>
    exportsOf(source).stars.filter((star) => {
      const target = codebase.resolve(file, nameOf(star) ?? '');
      if (target === undefined) return true;
      const text = codebase.textOf(target);
      return clues.some((it) => text.includes(it)) || IS_BARREL.test(text);
    });
  return {
    declaration: memoize((name: string) => having(KEYWORDS.map((it) => `${it} ${name}`))),
    mention: memoize((name: string) => having([name])),
  };
});

function search(source: Source, query: Search): Values {
  const { name, meaning, env, clue, seen } = query;
  const { named, whole } = exportsOf(source);
  const node = named.get(name);
  const compiled = node?.type !== 'ExportSpecifier' && compiledEnum(source, name);
  if (compiled) return compiled;
  if (node) return acyclic(node, () => valueOfExport(node, meaning, env));
  if (whole) {
    const values = acyclic(whole, () => evaluate(whole, undefined));
    return name === 'default' ? values : property(values, name, whole);
  }
  const { codebase, file } = source;
  if (file.endsWith('.json'))
    return property(search(source, { ...query, name: 'default' }), name, source.root);
  const thirdParties: Value[] = [];
  for (const star of name === 'default' ? [] : starsToward(source)[clue](name)) {
    const request = nameOf(star) ?? '';
    const target = codebase.resolve(file, request);
    if (target === undefined)
      thirdParties.push(...importFrom(request, name, star.parent!, meaning, env));
    if (target === undefined || seen.has(target)) continue;
    seen.add(target);
    const found = search(codebase.script(target), query);
    if (found.some((it) => it.kind !== 'external')) return found;
    thirdParties.push(...found);
  }
  return thirdParties;
}

/** What a module exports under a name, through any barrels. */
export function exported(
  source: Source,
  name: string,
  at: Node,
  meaning: Meaning = 'value',
  env?: Env,
): Values {
  const among = (clue: Search['clue']): Values =>
    search(source, { name, meaning, env, clue, seen: new Set([source.file]) });
  let found = among('declaration');
  if (found.every((it) => it.kind === 'external')) found = among('mention');
  return found.length ? found : [unknown(at, { why: 'its module does not export' })];
}
