import type { Properties } from '@trackcue/core';

/** An object that gives each of the names the same value. */
export function fill(names: readonly string[], value?: unknown): Properties {
  return Object.fromEntries(names.map((name) => [name, value]));
}
