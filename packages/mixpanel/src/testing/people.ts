import type { ProfileOperations, Properties } from '@trackcue/core';
import { isDate, isRecord, snapshot } from '@trackcue/core/internal';
import { toMixpanelValue } from '../mapping';
import { type Instance, record } from './state';
import { answer, asSent } from './wire';

/** Takes a name and a value, or an object of them; then, optionally, a callback. */
export type Update = (nameOrValues: string | object, ...rest: unknown[]) => void;

export interface People {
  set: Update;
  set_once: Update;
  increment: Update;
  append: Update;
  union: Update;
  remove: Update;
  unset(names: string | readonly string[], callback?: unknown): void;
  delete_user(): void;
  clear_charges(callback?: unknown): void;
  track_charge(...args: unknown[]): void;
}

/** The values of an `Update`. Unlike an event's, their dates survive, as text. */
export function valuesOf(nameOrValues: string | object, value: unknown): Properties {
  const values = isRecord(nameOrValues) ? nameOrValues : { [String(nameOrValues)]: value };
  return asSent(withDatesAsText(snapshot(values)) as Properties);
}

function withDatesAsText(value: unknown): unknown {
  if (isDate(value)) return toMixpanelValue(value);
  if (Array.isArray(value)) return value.map(withDatesAsText);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, withDatesAsText(it)]));
}

export function createPeople(instance: Instance): People {
  function change(operations: ProfileOperations, rest: unknown[] = []): void {
    answer(rest, record(instance, { type: 'profile', operations }));
  }

  function update(operation: keyof ProfileOperations): Update {
    return (nameOrValues, ...rest) =>
      change({ [operation]: valuesOf(nameOrValues, rest[0]) }, rest);
  }

  return {
    set: update('set'),
    set_once: update('setOnce'),
    append: update('append'),
    remove: update('remove'),
    increment(nameOrValues, ...rest) {
      const [by = 1] = rest.filter((arg) => typeof arg !== 'function');
      const amounts = Object.entries(valuesOf(nameOrValues, by))
        .map(([name, amount]) => [name, parseFloat(String(amount))] as const)
        .filter(([, amount]) => !isNaN(amount));
      change({ increment: Object.fromEntries(amounts) }, rest);
    },
    union(nameOrValues, ...rest) {
      const lists = Object.entries(valuesOf(nameOrValues, rest[0]));
      change(
        { union: Object.fromEntries(lists.map(([name, items]) => [name, [items].flat()])) },
        rest,
      );
    },
    unset: (names, callback) => change({ unset: [names].flat() }, [callback]),
    delete_user() {
      const { userId } = instance.state;
      if (userId) change({ unset: Object.keys(instance.recorder.profiles[userId] ?? {}) });
    },
    clear_charges: (callback) => change({ set: { $transactions: [] } }, [callback]),
    // The SDK's own no longer does anything.
    track_charge() {},
  };
}
