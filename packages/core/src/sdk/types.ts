import type { AdapterHost } from '../contract/adapter';
import type { Call } from '../contract/call';

/** What a loader gives: the SDK, a module that exports it, or nothing if it is put on `window`. */
export type Loaded<Sdk> = Sdk | { default: Sdk } | void;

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
   * out of order, a promise, or an element that has the global's name as its id. It is
   * asked again and again until then, so this is also the place to prepare a stub.
   */
  ready(found: Sdk, isDenied?: boolean): Sdk | false | undefined;
  /** Runs once the SDK is ready. May give a function that undoes it. */
  start?(sdk: Sdk, host?: AdapterHost): (() => void) | void;
  /** Runs at the moment of a call, which may be long before it is sent. */
  note?(call: Call): void;
  /** One function for each type of call that the vendor has a use for. */
  on: { [T in Exclude<Call['type'], 'consent'>]?: Handler<Sdk, T> };
  setConsent(sdk: Sdk, granted: boolean): void;
  /**
   * Consent is denied, and the app has yet to start its SDK. The adapter looks for it on a timer,
   * which an SDK's first page view can beat, so call `look` whenever it may just have started.
   */
  denyEarly?(unstarted: Sdk | undefined, look: () => void): void;
  /** Whether the SDK must be told of a consent that the tracker has had from its start. */
  needsGrant?(host?: AdapterHost): unknown;
  /** Must settle: bound it with `flushWithin`. */
  flush?(sdk: Sdk): Promise<void>;
}
