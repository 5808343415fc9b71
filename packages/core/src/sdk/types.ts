import type { Call } from '../contract/call';

/** What a loader gives: the SDK, a module that exports it, or nothing if it is put on `window`. */
type Loaded<Sdk> = Sdk | { default: Sdk } | void;

/** The SDK, a promise of it, or a function that loads it once consent is granted. */
export type SdkSource<Sdk> =
  Sdk | PromiseLike<Loaded<Sdk>> | (() => Loaded<Sdk> | PromiseLike<Loaded<Sdk>>);

export interface SdkOptions {
  /** Names the adapter in errors and in the inspector. */
  name?: string;
  /** The snippet's name on `window`, if you have changed it. */
  globalName?: string;
}

/** Hands one call to the SDK. `fail` is for a loss that comes to light in a callback. */
export type Handler<Sdk, T extends Call['type']> = (
  sdk: Sdk,
  call: Call<T>,
  fail: (error: unknown) => void,
) => unknown;

/** What differs between vendors' SDKs. */
export interface Vendor<Sdk> {
  /** The adapter's name and, without `globalName`, the snippet's. */
  name: string;
  globalName?: string;
  /**
   * Gives the SDK once it takes calls itself. `found` may also be a stub, which would replay them
   * out of order, a promise, or an element that has the global's name as its id.
   */
  ready(found: Sdk): Sdk | false | undefined;
  /** Runs once the SDK is ready. May give a function that undoes it. */
  start?(sdk: Sdk): (() => void) | void;
  /** One function for each type of call that the vendor has a use for. */
  on: { [T in Exclude<Call['type'], 'consent'>]?: Handler<Sdk, T> };
  setConsent(sdk: Sdk, granted: boolean): void;
  /** Whether an earlier page has told the SDK to stop. See `lastingOptOut`. */
  wasStopped?(): unknown;
  /** Must settle: bound it with `flushWithin`. */
  flush?(sdk: Sdk): Promise<void>;
}
