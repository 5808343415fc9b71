import type { Node, NodeOf } from '../syntax/nodes';
import { type Binding, findBinding } from '../syntax/scopes';
import { type Env, frameOf, list, unknown, type Values } from '../values/value';
import { evaluateType, typeLater } from './evaluate-type';

type Parameter = NodeOf<'TSTypeParameter'>;

export function typeParametersOf(declaration: Node): Parameter[] {
  return (declaration as NodeOf<'TSTypeAliasDeclaration'>).typeParameters?.params ?? [];
}

/** The type parameter that a type is, if it is nothing more. */
export function typeParameterAt(type: Node | undefined): Parameter | undefined {
  const name = type?.type === 'TSTypeReference' ? type.typeName : undefined;
  const holder = name?.type === 'Identifier' && findBinding(name, name.name, 'type')?.parent;
  return holder && holder.type === 'TSTypeParameter' ? holder : undefined;
}

export function bindParameter(parameter: Parameter, type: Values, outer: Env): Env {
  return { owner: parameter, args: list(parameter, [() => type]), outer };
}

/** `outer`, with the type arguments that `use`, a reference or a call, gives a declaration. */
export function bindArguments(declaration: Node, use: Node, env: Env, outer?: Env): Env {
  const given = (use as NodeOf<'TSTypeReference'>).typeArguments?.params ?? [];
  return typeParametersOf(declaration)
    .slice(0, given.length)
    .reduce<Env>((frames, owner, index) => {
      return { owner, args: list(use, [typeLater(given[index]!, env)]), outer: frames };
    }, outer);
}

/** What a type parameter, or the key of a mapped type, stands for. */
export function typeArgument(binding: Binding, env: Env): Values {
  const holder = binding.parent as Parameter | NodeOf<'TSMappedType'>;
  const given = frameOf(holder, env)?.args?.items[0];
  if (given) return given();
  const fallback = ('default' in holder && holder.default) || holder.constraint;
  return fallback ? evaluateType(fallback, env) : [unknown(binding)];
}
