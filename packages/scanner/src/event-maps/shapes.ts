import type { Node } from '../syntax/nodes';
import { memberOf } from '../types/object-types';
import { tagsOf } from '../types/tags';
import { typeOf } from '../values/plain-types';
import { itemAt, keysOf, without } from '../values/properties';
import { isNullish, isOpaque, type Lazy, isText, type Value, type Values } from '../values/value';
import { placesOfKey, placesOfMember } from './descriptions';

// The ways in which a type says which events there are, and what data each has.

export interface DeclaredEvent {
  name: string;
  /** Where a comment may describe it, the nearest first. */
  places: Node[];
  data: Lazy;
}

export interface EventMap {
  events: DeclaredEvent[];
  /** The parts of the type that name no event. */
  strays: Values;
  /** Members that stand beside an event's data, and so are no part of it. */
  extras?: [key: string, at: Node][];
  /** It could as well be the type of something else. */
  isDoubtful?: boolean;
}

/** In the order in which they are believed. */
const NAME_KEYS = [
  'eventName',
  'event_name',
  'event',
  'eventType',
  'event_type',
  'name',
  'action',
  'type',
];
const DATA_KEY =
  /^((event|custom)_?)?(properties|props|payload|data|params|parameters|attributes|metadata|meta|details?|fields|args|values)$/i;
/** The share of a union's members that must agree on a layout. */
const MOST = 0.8;

const mayBeObject = (it: Value): boolean => (typeOf(it) ? typeOf(it) === 'object' : isOpaque(it));

/** `{ 'Song Played': { title: string } }`. A value may be the list of arguments that holds the data. */
function fromMap(map: Value): EventMap {
  const { places, others } = keysOf([map]);
  const events = [...places].map(([name, at]) => {
    const data = memberOf(map, name, at).flatMap((it) =>
      it.kind === 'list' && !it.rest ? itemAt(it, 0) : it,
    );
    return { name, places: placesOfKey(at), data: () => data };
  });
  const types = events.map((it) => it.data().filter((one) => !isNullish(one)));
  const isMap =
    types.flat().every(mayBeObject) && types.some((it) => !it.length || it.some(typeOf));
  return { events, strays: others, isDoubtful: !isMap || map.at.type === 'ObjectExpression' };
}

function nameKeyOf(members: Values): string | undefined {
  const namesBy = new Map<string, { count: number; names: Set<string> }>();
  for (const [key, tags] of members.flatMap((it) => [...tagsOf(it)])) {
    const found = namesBy.get(key) ?? { count: 0, names: new Set() };
    namesBy.set(key, { ...found, count: found.count + 1 });
    for (const it of tags) found.names.add(it.value);
  }
  const rank = (key: string): number =>
    NAME_KEYS.includes(key) ? NAME_KEYS.indexOf(key) : NAME_KEYS.length;
  // A key with few values is a category, whatever it is called.
  const isTelling = (key: string): boolean => namesBy.get(key)!.names.size > members.length / 2;
  return [...namesBy.keys()]
    .filter((key) => namesBy.get(key)!.count > members.length / 2)
    .sort((a, b) => Number(isTelling(b)) - Number(isTelling(a)) || rank(a) - rank(b))[0];
}

/** The key that holds the data, unless the data stands beside the name. */
function dataKeyOf(members: Values, nameKey: string): string | undefined {
  const layouts = members.map((it) => keysOf([it]).places);
  const isInAll = (key: string): boolean => layouts.every((it) => it.has(key));
  const keys = new Set(layouts.flatMap((it) => [...it.keys()]));
  const shared = new Set([nameKey, ...[...keys].filter(isInAll)]);
  return [...keys].find((key) => {
    if (!DATA_KEY.test(key)) return false;
    const fitting = members.filter((member, index) => {
      const type = memberOf(member, key, member.at).filter((it) => !isNullish(it));
      const isAlone = [...layouts[index]!.keys()].every((it) => it === key || shared.has(it));
      return isAlone && type.every(mayBeObject);
    });
    return fitting.length >= members.length * MOST;
  });
}

/** `{ type: 'Song Played'; payload: { title: string } } | …`, or the same as tuples. */
function fromUnion(union: Values): EventMap | undefined {
  const nameKey = nameKeyOf(union);
  if (nameKey === undefined) return undefined;
  const members = union.filter((it) => tagsOf(it).has(nameKey));
  const dataKey = nameKey === '0' ? '1' : dataKeyOf(members, nameKey);
  const events = members.flatMap((member) => {
    const { at } = member;
    const data = (): Values =>
      dataKey ? memberOf(member, dataKey, at) : without([member], [nameKey], at);
    const names = tagsOf(member).get(nameKey)!;
    return names.map((it) => ({
      name: it.value,
      places: placesOfMember(member, nameKey, it),
      data,
    }));
  });
  const beside = dataKey ? [...keysOf(members).places] : [];
  return {
    events,
    strays: union.filter((it) => !tagsOf(it).has(nameKey)),
    extras: beside.filter(([key]) => key !== nameKey && key !== dataKey),
    isDoubtful: members.length < 2 && !/^event/.test(nameKey),
  };
}

/** The events that a type declares, if it has a shape that can declare any. */
export function eventMapOf(type: Values): EventMap | undefined {
  const members = type.filter((it) => !isNullish(it));
  if (members.length && members.every(isText)) {
    const events = members.map((it) => ({
      name: it.value,
      places: placesOfKey(it.at),
      data: () => [],
    }));
    return { events, strays: [], isDoubtful: true };
  }
  const [only] = members;
  if (members.length > 1 || only?.kind !== 'object') return fromUnion(members);
  const isOneEvent = NAME_KEYS.some((key) => tagsOf(only).has(key));
  return isOneEvent ? fromUnion(members) : fromMap(only);
}
