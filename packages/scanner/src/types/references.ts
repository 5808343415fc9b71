import { nameOf } from '../syntax/names';
import type { Node, NodeOf } from '../syntax/nodes';
import { findBinding, type Meaning } from '../syntax/scopes';
import { exported, moduleAt } from '../values/exports';
import { elementsOf, property } from '../values/properties';
import { type Env, unknown, type Value, type Values } from '../values/value';
import { declared } from '../values/variables';
import { evaluateType, typeLater } from './evaluate-type';
import { bindArguments, typeParametersOf } from './generics';
import { utilityType } from './utility-types';

type Declaration = NodeOf<'TSInterfaceDeclaration' | 'TSTypeAliasDeclaration'>;

/** What the name of a type stands for. A generic one stays unknown until it is given arguments. */
export function declaredType(declaration: Declaration): Values {
  return typeParametersOf(declaration).length
    ? [unknown(declaration)]
    : typeLater(declaration, undefined)();
}

const isGeneric = ({ kind, at }: Value): boolean =>
  kind === 'unknown' && /^TS\w+Declaration$/.test(at.type) && typeParametersOf(at).length > 0;

function memberNamed(owners: Values, name: Node, meaning: Meaning): Values {
  const key = nameOf(name)!;
  return owners.flatMap((owner) => {
    if (owner.kind === 'module') return exported(owner.source, key, name.parent!, meaning);
    const values = property([owner], key, name.parent!);
    const isEnum = meaning === 'type' && values[0]?.at.type === 'TSEnumDeclaration';
    return isEnum ? elementsOf(values) : values;
  });
}

/** What a name, dotted or not, stands for. `module` is where an `import('…')` type looks it up. */
export function named(name: Node, meaning: Meaning, env: Env, module?: Value): Values {
  if (name.type === 'TSQualifiedName') {
    return memberNamed(named(name.left, 'value', env, module), name.right, meaning);
  }
  if (name.type === 'MemberExpression') {
    return memberNamed(named(name.object, 'value', env, module), name.property, meaning);
  }
  if (module) return memberNamed([module], name, meaning);
  const binding = name.type === 'Identifier' && findBinding(name, name.name, meaning);
  if (!binding) return [unknown(name)];
  return declared(binding, meaning === 'type' ? env : undefined, meaning);
}

function instantiate(types: Values, use: Node, env: Env): Values {
  return types.flatMap((it) => {
    if (isGeneric(it)) return evaluateType(it.at, bindArguments(it.at, use, env));
    if (it.kind !== 'class') return it;
    return { ...it, kind: 'instance', env: bindArguments(it.at, use, env, it.env) };
  });
}

/** A type by its name, with the arguments that `use` gives it. */
export function reference(name: Node, use: Node, env: Env): Values {
  const found = named(name, 'type', env);
  const isForeign = found.every((it) => it.kind === 'external' || it.at === name);
  return (isForeign && utilityType(name, use, env)) || instantiate(found, use, env);
}

export function importType(node: NodeOf<'TSImportType'>, env: Env, meaning: Meaning): Values {
  const module = moduleAt(node.source.value, node);
  if (!node.qualifier) return [module];
  const found = named(node.qualifier, meaning, env, module);
  return meaning === 'type' ? instantiate(found, node, env) : found;
}
