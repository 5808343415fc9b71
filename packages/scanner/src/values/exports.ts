import { exportsOf, originsIn } from '../modules/exports';
import { nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import { findBinding, hasMeaning, type Meaning } from '../syntax/scopes';
import { type Source, sourceOf } from '../syntax/source';
import { withChanges } from './changes';
import { evaluate } from './evaluate';
import { acyclic } from './limits';
import { property } from './properties';
import { type Env, unknown, type Value, type Values } from './value';
import { declared } from './variables';

type ImportSpecifier = NodeOf<
  'ImportSpecifier' | 'ImportDefaultSpecifier' | 'ImportNamespaceSpecifier'
>;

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
    return exportsOf(found.source).whole ? exported(found.source, 'default', at) : found;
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

/** What a module exports under a name, through any barrels. */
export function exported(
  barrel: Source,
  name: string,
  at: Node,
  meaning: Meaning = 'value',
  env?: Env,
): Values {
  const { source, packages } = originsIn(barrel)(name);
  const found = source
    ? ownExport(source, name, meaning, env)
    : packages.flatMap((it) => importFrom(nameOf(it) ?? '', name, it.parent!, meaning, env));
  return found.length ? found : [unknown(at, { why: 'its module does not export' })];
}

function ownExport(source: Source, name: string, meaning: Meaning, env: Env): Values {
  const { named, whole } = exportsOf(source);
  const node = named.get(name);
  if (node) return acyclic(node, () => valueOfExport(node, meaning, env));
  const values = acyclic(whole!, () => evaluate(whole!, undefined));
  return name === 'default' ? values : property(values, name, whole!);
}
