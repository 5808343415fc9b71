import { parseTriggerFromEvent } from '@trackcue/core';
import { isFalsy } from '../values/value';
import type { Sighting } from './follow-sink';

/** What sends a declarative event: `unknown` if nothing does, undefined if we cannot tell. */
export function triggerOf({ name, trigger }: Sighting): string | undefined {
  const options = trigger?.() ?? [];
  const [only, other] = options.filter((it) => !isFalsy(it));
  if (!trigger || other) return undefined;
  if (!only) return parseTriggerFromEvent(name);
  return only.kind === 'literal' ? String(only.value) : undefined;
}
