import type { Call, ProfileOperations, Properties } from '../contract/call';
import { snapshot } from '../data/snapshot';
import { print } from './print';

interface Users {
  userId: string | undefined;
  profile: Properties;
  profiles: Record<string, Properties>;
}

/** Who the user is after these calls, and what a vendor would hold on each. */
export function replayUsers(calls: readonly Call[]): Users {
  const histories = new Map<string | undefined, ProfileOperations[]>();
  let userId: string | undefined;

  function add(...changes: ProfileOperations[]): void {
    if (!histories.has(userId)) histories.set(userId, []);
    histories.get(userId)!.push(...changes);
  }

  for (const call of calls) {
    // A consent call speaks of the browser, and names no user.
    if (call.type !== 'consent') userId = call.type === 'reset' ? undefined : call.userId;
    if (call.type === 'profile') add(call.operations);
    if (call.type === 'identify') add(...(histories.get(undefined) ?? []), { set: call.traits });
    if (call.type === 'identify' || call.type === 'reset') histories.delete(undefined);
  }

  const identified = [...histories].filter(([id]) => id !== undefined);
  return {
    userId,
    profile: profileAfter(histories.get(userId) ?? []),
    profiles: Object.fromEntries(identified.map(([id, history]) => [id, profileAfter(history)])),
  };
}

function profileAfter(history: readonly ProfileOperations[]): Properties {
  const profile = new Map<string, unknown>();
  const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
  const unique = (items: unknown[]): unknown[] => [
    ...new Map(items.map((item) => [print(item), item])).values(),
  ];

  function apply<T>(
    values: Record<string, T> | undefined,
    change: (old: unknown, value: T) => unknown,
  ): void {
    for (const [name, value] of Object.entries(values ?? {})) {
      profile.set(name, change(profile.get(name), value));
    }
  }

  for (const { set, setOnce, increment, append, union, remove, unset } of history) {
    apply(set, (_, value) => value);
    apply(setOnce, (old, value) => (old === undefined ? value : old));
    apply(increment, (old, by) => (typeof old === 'number' ? old : 0) + Number(by));
    apply(append, (old, item) => [...listOf(old), item]);
    apply(union, (old, items) => unique([...listOf(old), ...listOf(items)]));
    apply(remove, (old, item) =>
      Array.isArray(old) ? old.filter((other) => print(other) !== print(item)) : old,
    );
    for (const name of listOf(unset)) profile.delete(name as string);
  }
  // A copy, since the values belong to calls that other adapters share.
  return snapshot(Object.fromEntries(profile));
}
