import { memoizeNode } from '../memoize';
import { annotationOf, isFunction, type Node, type NodeOf, walk } from '../syntax/nodes';
import { type Binding, findBinding } from '../syntax/scopes';
import { type Env, frameOf, isText, list, unknown, type Values } from '../values/value';
import { typeLater } from './evaluate-type';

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

/** Whether what a type means may differ from one use to the next. */
export const usesTypeParameters = memoizeNode((type: Node): boolean => {
  let isFound = false;
  walk(type, (it) => {
    const holder = it.type === 'Identifier' && findBinding(it, it.name, 'type')?.parent;
    isFound ||= !!holder && /^TS(TypeParameter|MappedType)$/.test(holder.type);
    return !isFound;
  });
  return isFound;
});

export const typeOfParameter = (parameter: Node): Node | undefined =>
  annotationOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter);

/** The `K` of `function log<K>(name: K, …)`, where the call under way passes a known name. */
function inferredAt(parameter: Node, env: Env): Values | undefined {
  const owner = parameter.parent?.parent;
  if (!isFunction(owner)) return undefined;
  const index = owner.params.findIndex((it) => typeParameterAt(typeOfParameter(it)) === parameter);
  const given = frameOf(owner, env)?.args?.items[index]?.();
  return given?.length && given.every(isText) ? given : undefined;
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
  const given = frameOf(holder, env)?.args?.items[0]?.() ?? inferredAt(holder, env);
  if (given) return given;
  const fallback = ('default' in holder && holder.default) || holder.constraint;
  return fallback ? typeLater(fallback, env)() : [unknown(binding)];
}
