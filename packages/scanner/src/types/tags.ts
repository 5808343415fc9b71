import { append } from '../groups';
import { memoizeNode } from '../memoize';
import { onceInScan } from '../values/limits';
import { keysOf } from '../values/properties';
import { isText, type ObjectValue, type Text, type Value, type Values } from '../values/value';
import { memberOf } from './object-types';

// A tag is what tells the members of a union apart, as `type` does in `{ type: 'a' } | …`.

interface Tagged {
  member: Value;
  key: string;
  tag: Text;
}

/** The keys of a union's member whose values are fixed strings. A tuple's is its first. */
export const tagsOf = memoizeNode((member: Value): Map<string, Text[]> => {
  const places = member.kind === 'list' ? [['0', member.at] as const] : keysOf([member]).places;
  return new Map(
    [...places].flatMap(([key, at]) => {
      const type = memberOf(member, key, at);
      return type.length && type.every(isText) ? [[key, [...type]]] : [];
    }),
  );
});

const indexOf = memoizeNode((union: Values): Map<string, Tagged[]> => {
  const index = new Map<string, Tagged[]>();
  for (const member of union.filter((it) => it.kind === 'object' || it.kind === 'list')) {
    for (const [key, tags] of tagsOf(member)) {
      for (const tag of tags) {
        append(index, tag.value, { member, key, tag });
      }
    }
  }
  return index;
});

/** The members of a union that have this tag, under any key. */
export function membersTagged(union: Values, tag: string): Tagged[] {
  return onceInScan(() => indexOf(union)).get(tag) ?? [];
}

/** The members of a union that an object's own tags pick; all of them if it has none. */
export function membersFor({ layers }: ObjectValue, union: Values): Values {
  if (union.length < 2) return union;
  const picks = layers.flatMap((layer) => {
    if (!('key' in layer)) return [];
    const values = layer.get();
    if (!values.every(isText)) return [];
    const found = values.flatMap((it) => membersTagged(union, it.value));
    return [found.filter((it) => it.key === layer.key).map((it) => it.member)];
  });
  return picks.filter((it) => it.length).sort((a, b) => a.length - b.length)[0] ?? union;
}
