import { isDeepStrictEqual } from 'node:util';
import { isRecord, own } from '@trackcue/core/internal';
import { keepOrder, matchItems } from '../keep-order';
import type { YamlMember, YamlNode } from './node';

type Data = Record<string, unknown>;

/** A member that a map or a list is to have: one that it has, or else a new one. */
export interface Wanted {
  key?: string;
  value: unknown;
  old?: YamlMember;
}

/** Whether a value is a map that still has every key of an old one. */
export const hasKeysOf = (old: unknown, value: unknown): value is Data =>
  isRecord(old) && isRecord(value) && Object.keys(old).every((key) => Object.hasOwn(value, key));

/** The keys of a map that are new, or whose values are. */
export const changedKeys = (old: unknown, value: Data): string[] =>
  Object.keys(value).filter((key) => !isDeepStrictEqual(own(old as Data, key), value[key]));

/**
 * The members that a node needs in order to hold a value, in their order; none if it is of another
 * kind. `isStale` tells whether a merge would no longer give what it gave.
 */
export function wantedMembers(
  { members = [], value: old }: YamlNode,
  value: unknown,
  isStale: (merged: YamlNode) => boolean,
): Wanted[] {
  if (Array.isArray(old) && Array.isArray(value))
    return matchItems(old, value).map((at, index) => ({ value: value[index], old: members[at] }));
  if (!isRecord(old) || !isRecord(value)) return [];
  const pairs = new Map(members.filter((it) => !it.isMerge).map((it) => [it.key!, it]));
  const all = keepOrder([...pairs.keys()], Object.keys(value)).map((key): Wanted => ({
    key,
    value: value[key],
    old: pairs.get(key),
  }));
  const merges = members.filter((it) => it.isMerge);
  // A merge cannot leave a key out, so it is written out in full when one goes.
  if (!merges.length || !hasKeysOf(old, value) || merges.some((it) => isStale(it.node))) return all;
  const changed = new Set(changedKeys(old, value));
  const wanted = all.filter((it) => it.old ?? changed.has(it.key!));
  for (const merge of merges) {
    const at = wanted.findLastIndex((it) => it.old && it.old.start < merge.start) + 1;
    wanted.splice(at, 0, { value: merge.node.value, old: merge });
  }
  return wanted;
}

/** The same members, with an old one moved to the start or the end. */
export function pinned(wanted: Wanted[], old: YamlMember, to: 'start' | 'end'): Wanted[] {
  const member = wanted.find((it) => it.old === old)!;
  const others = wanted.filter((it) => it !== member);
  return to === 'start' ? [member, ...others] : [...others, member];
}
