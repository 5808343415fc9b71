import type { Properties } from '@trackcue/core';
import { mergeData, stamp, uuid } from '@trackcue/core/internal';
import type { Recorder } from '@trackcue/core/testing';

type CallBody = Parameters<typeof stamp>[0];

/** What one SDK instance remembers. */
export interface State {
  /** Set by `init`. */
  config?: Properties;
  deviceId: string;
  userId?: string;
  /** The user's id too, except that the SDK keeps the old one after `alias`. */
  distinctId?: string;
  alias?: string;
  /** Super properties. The SDK's `reset()` clears only the stored ones. */
  stored: Map<string, unknown>;
  unstored: Map<string, unknown>;
  timers: Map<string, number>;
  optedIn?: boolean;
  allDisabled: boolean;
  disabled: Set<string>;
}

export interface Instance {
  state: State;
  recorder: Recorder;
}

export function createState(): State {
  return {
    deviceId: uuid(),
    stored: new Map(),
    unstored: new Map(),
    timers: new Map(),
    allDisabled: false,
    disabled: new Set(),
  };
}

export function superProperties({ stored, unstored }: State): Properties {
  return mergeData(Object.fromEntries(stored), Object.fromEntries(unstored));
}

export function isOptedOut({ state }: Instance): boolean {
  return state.optedIn === false;
}

export function isDisabled({ state }: Instance, event: string): boolean {
  return state.allDisabled || state.disabled.has(event);
}

/** Gives the recorder a call, unless the user has opted out. Tells whether it did. */
export function record(instance: Instance, body: CallBody): boolean {
  if (isOptedOut(instance)) return false;
  recordAlways(instance, body);
  return true;
}

export function recordAlways({ state, recorder }: Instance, body: CallBody): void {
  recorder.send(stamp(body, state.userId));
}
