import { type People, type Update, valuesOf } from './people';
import { type Instance, isOptedOut, record } from './state';
import { answer } from './wire';

export type GroupId = string | number;

export interface GroupMethods {
  set_group(key: string, ids: GroupId | readonly GroupId[], callback?: unknown): void;
  add_group(key: string, id: GroupId, callback?: unknown): void;
  remove_group(key: string, id: GroupId, callback?: unknown): void;
  get_group(
    key: string,
    id: GroupId,
  ): Record<'set' | 'set_once' | 'union' | 'remove' | 'unset', Update> & { delete(): void };
}

/** Membership is a list, kept both as a super property and on the profile. */
export function groupMethods(instance: Instance, people: People): GroupMethods {
  const idsOf = (key: string): unknown[] => [instance.state.stored.get(key) ?? []].flat();

  function setIds(key: string, ids: unknown[] | undefined): void {
    if (isOptedOut(instance)) return;
    if (ids) instance.state.stored.set(key, ids);
    else instance.state.stored.delete(key);
  }

  return {
    set_group(key, ids, callback) {
      setIds(key, [ids].flat());
      people.set(key, [ids].flat(), callback);
    },
    add_group(key, id, callback) {
      setIds(key, [...new Set([...idsOf(key), id])]);
      people.union(key, id, callback);
    },
    remove_group(key, id, callback) {
      const rest = idsOf(key).filter((other) => other !== id);
      setIds(key, rest.length ? rest : undefined);
      people.remove(key, id, callback);
    },
    get_group(groupType, id) {
      const send = (traits: Record<string, unknown> | undefined, args: unknown[]): void =>
        answer(args, record(instance, { type: 'group', groupType, groupId: String(id), traits }));
      const set: Update = (nameOrValues, ...rest) => send(valuesOf(nameOrValues, rest[0]), rest);
      // A `group` call can carry only values to set, so these record which group was touched.
      const touch = (...args: unknown[]): void => send(undefined, args);
      return { set, set_once: set, union: touch, remove: touch, unset: touch, delete: touch };
    },
  };
}
