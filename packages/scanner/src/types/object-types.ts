import { keyOf } from '../syntax/names';
import { annotationOf, type Node, type NodeOf } from '../syntax/nodes';
import { findBinding } from '../syntax/scopes';
import { sourceOf } from '../syntax/source';
import { evaluate } from '../values/evaluate';
import { MAX_VALUES, shared, tooInvolved } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { keysOf, property } from '../values/properties';
import {
  type Env,
  isAbsent,
  isOpaque,
  type Layer,
  type Lazy,
  list,
  literal,
  object,
  unknown,
  type Value,
  type Values,
} from '../values/value';
import { isAssignable } from './conditional-types';
import { evaluateType, typeLater } from './evaluate-type';

type Interface = NodeOf<'TSInterfaceDeclaration'>;

/** An object with any keys, as `Record<string, T>` is. */
export const dictionary = (at: Node, each: Lazy): Value => unknown(at, { type: 'object', each });

/** An object with these keys. A key that is no literal stands for any. */
function withKeys(keys: Values, layerFor: (key: Value) => { at: Node; get: Lazy }): Layer[] {
  return keys.map((key) => {
    const { at, get } = layerFor(key);
    if (key.kind === 'literal') return { key: String(key.value), at, get };
    // Keys of no known type are a gap in what is known, and not a dictionary.
    return { spread: () => [typeOf(key) ? dictionary(at, get) : key] };
  });
}

/** A key that is written out is more exact than an index signature, so it comes later. */
function objectOf(at: Node, layers: Layer[]): Value {
  const spreads = layers.filter((it) => 'spread' in it);
  return object(at, [...spreads, ...layers.filter((it) => 'key' in it)]);
}

function memberLayers(member: Node, env: Env): Layer[] {
  const type = member.type === 'TSMethodSignature' ? member : annotationOf(member);
  const own = type ? typeLater(type, env) : () => [unknown(member)];
  const { optional, key, computed } = member as NodeOf<'TSPropertySignature'>;
  const get = optional ? () => [...own(), literal(undefined, member)] : own;
  const name = keyOf(member);
  if (name !== undefined) return [{ key: name, at: member, get }];
  if (computed) return withKeys(evaluate(key, undefined), () => ({ at: member, get }));
  const rest = member.type === 'TSIndexSignature' ? dictionary(member, get) : unknown(member);
  return [{ spread: () => [rest] }];
}

/** An interface may be declared in several parts. */
function partsOf({ id }: Interface): Interface[] {
  const binding = findBinding(id, id.name, 'type');
  return sourceOf(id)
    .words.get(id.name)!
    .filter((it) => it.parent?.type === 'TSInterfaceDeclaration')
    .filter((it) => findBinding(it, id.name, 'type') === binding)
    .map((it) => it.parent as Interface)
    .sort((a, b) => a.start - b.start);
}

export function objectType(node: Interface | NodeOf<'TSTypeLiteral'>, env: Env): Value {
  const parts = node.type === 'TSTypeLiteral' ? [] : partsOf(node);
  const members =
    node.type === 'TSTypeLiteral' ? node.members : parts.flatMap((it) => it.body.body);
  const layers = [
    ...parts.flatMap((it) => it.extends).map((it) => ({ spread: typeLater(it, env) })),
    ...members.flatMap((it) => memberLayers(it, env)),
  ];
  // `{}` allows any object.
  return layers.length ? objectOf(node, layers) : unknown(node, { type: 'object' });
}

/** `Record<K, T>`, for any `T` that depends on the key. */
export function recordType(at: Node, keys: Values, get: (key: Value) => Values): Value {
  const placeOf = (key: Value): Node => (key.kind === 'literal' ? key.at : at);
  return objectOf(
    at,
    withKeys(keys, (key) => ({ at: placeOf(key), get: shared(() => get(key)) })),
  );
}

export function mappedType(node: NodeOf<'TSMappedType'>, env: Env): Value {
  const { constraint, nameType, typeAnnotation, optional } = node;
  const layers = evaluateType(constraint, env).flatMap((key) => {
    const frame = { owner: node, args: list(node, [() => [key]]), outer: env };
    const get = shared(() => {
      const values = typeAnnotation ? evaluateType(typeAnnotation, frame) : [unknown(node)];
      if (optional === '-') return values.filter((it) => !isAbsent(it));
      return optional ? [...values, literal(undefined, node)] : values;
    });
    const at = key.kind === 'literal' ? key.at : node;
    return withKeys(nameType ? evaluateType(nameType, frame) : [key], () => ({ at, get }));
  });
  return objectOf(node, layers);
}

/** `keyof`. Each key keeps its place, so that a mapped type keeps its comment. */
export function keyTypes(objects: Values, at: Node): Values {
  const { places, others } = keysOf(objects);
  const more = others.map((it) => (typeOf(it) ? unknown(at, { type: 'string' }) : it));
  return [...[...places].map(([key, place]) => literal(key, place)), ...more];
}

/** A member's own type, apart from any index signature beside it. */
export function memberOf(owner: Value, key: string, at: Node): Values {
  const values = property([owner], key, at);
  return values.filter((it) => !it.isFromSpread);
}

/** The same objects, with each member's type changed. */
export function mapMembers(objects: Values, change: (type: Values) => Values): Values {
  return objects.map((it) => {
    if (it.kind !== 'object') return it;
    const { places, others } = keysOf([it]);
    const members = [...places].map(([key, at]) => {
      return { key, at, get: shared(() => change(memberOf(it, key, at))) };
    });
    return object(it.at, [...others.map((other) => ({ spread: () => [other] })), ...members]);
  });
}

function mergeObjects(parts: Value[], at: Node): Value {
  const keys = parts.map((it) => keysOf([it]));
  const places = new Map(keys.flatMap((it) => [...it.places]));
  const members = [...places].map(([key, place]) => {
    const holders = parts.filter((_it, index) => keys[index]!.places.has(key));
    const types = (): Values[] => holders.map((it) => memberOf(it, key, place));
    return { key, at: place, get: shared(() => intersection(types(), place)) };
  });
  const others = keys.flatMap((it) => it.others).map((it) => ({ spread: () => [it] }));
  return object(at, [...others, ...members]);
}

export const allowsAll = ({ at }: Value): boolean => /^TS(Any|Unknown)Keyword$/.test(at.type);

function intersect(a: Value, b: Value, at: Node): Values {
  if (allowsAll(a) || allowsAll(b)) return [allowsAll(a) ? b : a];
  const mayBeObject = (it: Value): boolean =>
    typeOf(it) === 'object' || (isOpaque(it) && !typeOf(it));
  if (mayBeObject(a) && mayBeObject(b)) return [mergeObjects([a, b], at)];
  // A brand, as in `string & { kind: 'id' }`, is no part of the value.
  if (mayBeObject(a) || mayBeObject(b))
    return [a, b].filter((it) => !mayBeObject(it) && !isAbsent(it));
  if (isAssignable([a], [b]) !== false) return [a];
  return isAssignable([b], [a]) === false ? [] : [b];
}

/** What is of all these types at once. Over a union, that is each pairing. */
export function intersection(types: Values[], at: Node): Values {
  return types.reduce((left, right) =>
    left.length * right.length > MAX_VALUES
      ? tooInvolved(at)
      : left.flatMap((a) => right.flatMap((b) => intersect(a, b, at))),
  );
}
