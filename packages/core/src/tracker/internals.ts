import type { ConsentState, Properties } from '../contract/call';

/** Inherited data. The nearer scope wins. */
export interface Scope {
  readonly data?: Properties | null;
  readonly parent?: Scope | null;
}

/** What the bindings need from a tracker, and apps do not. */
export interface Internals {
  /** `track`, with the data of the enclosing scopes under the event's own. */
  track(event: string, data?: unknown, scope?: Scope): void;
  /** The `onceKey`s already sent. The tracker empties it at each page view and `reset`. */
  onceKeys: Set<string>;
  /** How many page views it has sent. */
  pageViews: number;
  /** Called after each page view: a view that has been sent may then count again. */
  sentViews: Set<() => void>;
  /** An event's data under its scopes, as text to compare. */
  describe(data: unknown, scope: Scope): string;
  /** Views that wait for a page view which is about to be sent. */
  heldViews?: Set<() => void>;
  /** Hears of each `setConsent`. Set by `shareConsent`. */
  onConsent?(state: ConsentState): void;
  /** Shared with `forUser` trackers. Angular replaces `run`, to leave its zone. */
  runner: Runner;
}

export interface Runner {
  run<T>(work: () => T): T;
}

// A registered symbol, so that the ESM and the CommonJS build know each other's trackers.
export const INTERNALS = /* @__PURE__ */ Symbol.for('trackcue.tracker');

export function internalsOf(tracker: object): Internals {
  return (tracker as Record<symbol, Internals>)[INTERNALS] as Internals;
}
