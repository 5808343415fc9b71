import type { Call, Properties } from './call';

/** Carries calls to one destination. Only `track` is required. */
export interface TrackingAdapter {
  track(eventName: string, data?: unknown): void;
  /**
   * If present, gets every call in place of `track`, synchronously and in order. Its promise
   * serves only `flush` and error reports. Ignore call types that you do not know.
   */
  send?(call: Call): void | Promise<unknown>;
  /** Runs once consent is granted. Calls wait, in order, until it settles. */
  init?(host?: AdapterHost): void | Promise<unknown>;
  /**
   * Sends what the adapter holds back. The tracker's `flush` waits for it, so it must settle; and
   * then up to 2 seconds for the promises of earlier `send`s, unless it resolves to false.
   */
  flush?(): void | Promise<unknown>;
  /** Consent is denied: erase what you stored. Runs even if `init` never did. */
  revoke?(): void;
  dispose?(): void;
  /** Return false to keep a call from this adapter. See `only`. */
  accepts?(call: Call): boolean;
  /** Names the adapter in errors and in the inspector. */
  name?: string;
}

/** What the tracker offers to an adapter, through `init`. */
export interface AdapterHost {
  /** Reports a loss that no `send` promise can, such as a call kept from an earlier page. */
  fail(call: Call, error: unknown): void;
  /** The properties that the tracker adds to every event right now. */
  properties(): Properties;
  /**
   * For what the adapter reads for itself, such as a URL or a title: gives it without
   * `user:password@`, and masked as the tracker's `redact` plugin would mask it.
   */
  redact?<T>(value: T): T;
  /** Whether the app itself said `granted`, as opposed to leaving consent at its default. */
  explicitConsent?: boolean;
}
