import type { Call, ConsentState } from './call';
import type { OutcomeReason } from './outcome';

/** A plugin's refusal of a call. With an `error`, it is a loss that `onError` hears of. */
export interface Drop {
  drop: OutcomeReason;
  error?: unknown;
}

export interface PluginContext {
  /** Store nothing unless this is `granted`. */
  consent: ConsentState;
  /** Reports a problem to `onError` and lets the call go on. */
  flag(reason: OutcomeReason, error: unknown): void;
}

/**
 * Takes a call at the moment it is made, and gives it back, gives a changed copy, or drops it.
 * A `reset` or `consent` call that it drops still goes on, without its user and its page.
 */
export type TrackerPlugin = (call: Call, context: PluginContext) => Call | Drop;

/** What only the kit's own plugins may use. */
export interface InternalContext extends PluginContext {
  /** With a `consent` call: the calls that no adapter has been given yet. */
  waiting?: Call[];
}

/** What `redact` adds to its plugin, for values that an adapter sends outside any call. */
export interface Redactor {
  redact?<T>(value: T): T;
}
