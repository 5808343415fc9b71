import type { Use } from '../flow/uses';
import { lastName } from '../syntax/names';
import {
  annotationOf,
  type FunctionNode,
  isFunction,
  type Node,
  type NodeOf,
} from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { evaluateType, typeLater } from '../types/evaluate-type';
import {
  bindParameter,
  typeOfParameter,
  typeParameterAt,
  typeParametersOf,
} from '../types/generics';
import { membersTagged } from '../types/tags';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { type Env, isText, type Lazy, list, type List, unknown, type Value } from '../values/value';
import { placesOfKey, placesOfMember } from './descriptions';

/** A function, or the type of one, with the type arguments that are known for it. */
interface Signature {
  at: Node;
  env?: Env;
}

const SIGNATURE = /^TS(FunctionType|MethodSignature|DeclareFunction)$/;

/** A function's overloads, or the declarations of one that has no body. */
function declarationsOf(name: string, near: Node): Signature[] {
  return (sourceOf(near).words.get(name) ?? [])
    .filter((it) => it.parent!.type === 'TSDeclareFunction' && it.parent!.id === it)
    .map((it) => ({ at: it.parent! }));
}

export function signaturesOf({ callee }: Use, env: Env, owner?: Node): Signature[] {
  const found = asDeclared(evaluate(callee, env)).flatMap((it): Signature[] =>
    it.kind === 'function' || (it.kind === 'getter' && SIGNATURE.test(it.at.type)) ? [it] : [],
  );
  if (!found.length)
    return isFunction(owner) ? [{ at: owner }] : declarationsOf(lastName(callee), callee);
  return found.flatMap((signature) => {
    const { at } = signature;
    // `const track: Track = (name, data) => …` has its types in the annotation.
    const type = at.parent?.type === 'VariableDeclarator' && annotationOf(at.parent.id);
    const stated = type
      ? evaluateType(type, signature.env).filter((it) => it.kind === 'getter')
      : [];
    const name = isFunction(at) && at.id?.name;
    return [...(name ? declarationsOf(name, at) : []), ...stated, signature];
  });
}

/** Whether a type parameter is more than the type of the name, as `K` is in `Events[K]`. */
function selectsData({ name }: NodeOf<'TSTypeParameter'>, signature: FunctionNode): boolean {
  const own = signature.params.map(typeOfParameter).filter(typeParameterAt);
  const end = signature.params.at(-1)?.end ?? 0;
  return sourceOf(name)
    .words.get(name.name)!
    .filter((it) => it !== name && it.end <= end && !own.includes(it.parent!))
    .some((it) => findBinding(it, name.name, 'type') === name);
}

/**
 * The types of a signature's parameters for one event. Its name binds a type parameter such as
 * `K extends keyof Events`, or picks from a union or from overloads. Undefined if it does not.
 */
export function argumentsFor(
  signature: Signature,
  name: string,
): { args: List; places: Node[] } | undefined {
  const at = signature.at as FunctionNode;
  const isName = (it: Value): boolean => isText(it) && it.value === name;
  const places: Node[] = [];
  let { env } = signature;
  for (const parameter of typeParametersOf(at)) {
    const { constraint } = parameter;
    const key =
      constraint && selectsData(parameter, at) && typeLater(constraint, env)().find(isName);
    if (!key) continue;
    env = bindParameter(parameter, [key], env);
    places.push(...placesOfKey(key.at));
  }

  const items: Lazy[] = [];
  for (const parameter of at.params.filter((it) => lastName(it) !== 'this')) {
    const annotation = typeOfParameter(parameter);
    const all = annotation ? typeLater(annotation, env)() : [unknown(parameter)];
    const picked = all.length > 1 ? membersTagged(all, name) : [];
    const type = picked.length ? picked.map((it) => it.member) : all;
    places.push(...picked.flatMap((it) => placesOfMember(it.member, it.key, it.tag)));
    if (signature.at.type === 'TSDeclareFunction' && all.length === 1 && all.every(isName))
      places.push(at);
    if (parameter.type !== 'RestElement') items.push(() => type);
    else if (type[0]?.kind === 'list') items.push(...type[0].items);
  }
  return places.length ? { args: list(at, items), places } : undefined;
}
