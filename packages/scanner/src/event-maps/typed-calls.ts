import type { LexiconSchema } from '@trackcue/core';
import { normalize } from '../data/payload';
import type { Sighting } from '../events/follow-sink';
import type { Route } from '../events/routes';
import type { Use } from '../flow/uses';
import { lastName } from '../syntax/names';
import { annotationOf, type FunctionNode, isFunction, type Node } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { evaluateType } from '../types/evaluate-type';
import { bindParameter, typeParametersOf } from '../types/generics';
import { asDeclared, asTyped } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { withBudget } from '../values/limits';
import { itemAt, keysOf, without } from '../values/properties';
import {
  type Env,
  type Lazy,
  list,
  type List,
  isText,
  unknown,
  type Values,
} from '../values/value';
import { docOfEvent, placesOfKey, tagsOf } from './shapes';
import { eventSchemaOf } from './type-schema';

/** A function, or the type of one, with the type arguments that are known for it. */
interface Signature {
  at: Node;
  env?: Env;
}

const SIGNATURE = /^TS(FunctionType|MethodSignature|DeclareFunction)$/;

/** Finding an event among a map's takes a few steps for each of them. */
const CALL_STEPS = 200_000;

/** A function's overloads, or the declarations of one that has no body. */
function declarationsOf(name: string, near: Node): Signature[] {
  return (sourceOf(near).words.get(name) ?? [])
    .filter((it) => it.parent!.type === 'TSDeclareFunction' && it.parent!.id === it)
    .map((it) => ({ at: it.parent! }));
}

function signaturesOf({ callee }: Use, env: Env, owner?: Node): Signature[] {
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

/**
 * The types of a signature's parameters for one event. Its name binds a type parameter such as
 * `K extends keyof Events`, or picks from a union. Undefined if it does neither.
 */
function argumentsFor(
  { at, env: outer }: Signature,
  name: string,
): { args: List; places: Node[] } | undefined {
  const places: Node[] = [];
  let env = outer;
  for (const parameter of typeParametersOf(at)) {
    const keys = parameter.constraint ? evaluateType(parameter.constraint, env) : [];
    const key = keys.find((it) => it.kind === 'literal' && it.value === name);
    if (!key) continue;
    env = bindParameter(parameter, [key], env);
    places.push(...placesOfKey(key.at));
  }

  function narrow(type: Values): Values {
    const tagsIn = (member: Values[number]): Values =>
      [...tagsOf(member).values()].flat().filter((it) => it.value === name);
    const members = type.filter((it) => /^(object|list)$/.test(it.kind) && tagsIn(it).length);
    if (type.length < 2 || !members.length) return type;
    places.push(
      ...members.flatMap((it) => [it.at, ...tagsIn(it).flatMap((tag) => placesOfKey(tag.at))]),
    );
    return members;
  }

  const items = (at as FunctionNode).params
    .filter((it) => it.type !== 'Identifier' || it.name !== 'this')
    .flatMap((parameter): readonly Lazy[] => {
      const annotation = annotationOf(
        parameter.type === 'AssignmentPattern' ? parameter.left : parameter,
      );
      const type = annotation ? narrow(evaluateType(annotation, env)) : [unknown(parameter)];
      const [first] = type;
      if (parameter.type === 'RestElement') return first?.kind === 'list' ? first.items : [];
      const isOverload = at.type === 'TSDeclareFunction' && type.length === 1;
      if (isOverload && first?.kind === 'literal' && first.value === name) places.push(at);
      return [() => type];
    });
  return places.length ? { args: list(at, items), places } : undefined;
}

/** Whether a property is written in a type, and not by a wrapper on the way. */
const isInType = (at: Node): boolean =>
  at.type.startsWith('TS') || at.parent!.type.startsWith('TS');

function schemaOn(route: Route, name: string, at: Node): LexiconSchema | undefined {
  const readings = route.readingsOf(name);
  if (!readings.length) return undefined;
  const data = readings.flatMap((it) => normalize(it.data(), at));
  const added = [...keysOf(data, asTyped).places].filter(([, place]) => !isInType(place));
  const declared = data.flatMap((it) =>
    it.kind === 'object'
      ? without(
          [it],
          added.map(([key]) => key),
          at,
        )
      : it,
  );
  return eventSchemaOf(declared, () => {});
}

/**
 * What an event map says of a site's event, where a wrapper on its way is typed by one. The
 * wrapper is given its parameters' types in place of its arguments, and the sink is read again.
 */
export function declaredSchema({ route, name, at }: Sighting): LexiconSchema | undefined {
  return withBudget(() => {
    for (const { use, owner, env, withArguments } of route.calls()) {
      // A wrapper may add to the name, which the map then knows only as it is passed.
      const passed = itemAt(use.args(env), 0).flatMap((it) => (isText(it) ? it.value : []));
      const key = passed.find((it) => it !== name && name.includes(it));
      for (const signature of signaturesOf(use, env, owner)) {
        const typed =
          argumentsFor(signature, name) ?? (key ? argumentsFor(signature, key) : undefined);
        const schema = typed && schemaOn(withArguments(typed.args), name, at);
        if (schema) return { ...docOfEvent(typed.places), ...schema };
      }
    }
    return undefined;
  }, CALL_STEPS);
}
