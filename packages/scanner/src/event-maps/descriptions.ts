import { type Doc, docOf } from '../syntax/doc-comments';
import { ancestorsOf, type Node } from '../syntax/nodes';
import { typeParametersOf } from '../types/generics';
import { evaluate } from '../values/evaluate';
import { keysOf } from '../values/properties';
import type { Value } from '../values/value';

// Where a doc comment may describe an event. In each list, the likeliest place comes first.

/** A member of a map, and the constant that it is keyed by. */
export function placesOfKey(at: Node): Node[] {
  const isComputed = at.type === 'TSPropertySignature' && at.computed;
  return [at, ...(isComputed ? evaluate(at.key, undefined).map((it) => it.at) : [])];
}

/** A node and the types around it, outermost first, as far as they are about one event. */
function ownTypes(node: Node): Node[] {
  const chain = [node, ...ancestorsOf(node)];
  // A generic type's comment is about every event that it is used for.
  if (chain.some((it) => typeParametersOf(it).length)) return [];
  const end = chain.findIndex((it) => !it.type.startsWith('TS') || /Union|Module/.test(it.type));
  return chain.slice(0, end).reverse();
}

/** A member of a union, which has `name` under `key`. */
export function placesOfMember(member: Value, key: string, name: Value): Node[] {
  const holder = keysOf([member]).places.get(key);
  const written = name.at.parent!.type === 'TSLiteralType' ? name.at.parent : undefined;
  const types = [written, holder, member.at].flatMap((it) => (it ? ownTypes(it) : []));
  return [...types, ...placesOfKey(name.at)];
}

export function docOfEvent(places: Node[]): Doc {
  return Object.assign({}, ...places.map(docOf).reverse());
}
