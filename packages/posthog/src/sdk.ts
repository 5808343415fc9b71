/** The part of posthog-js that the adapter uses. */
export interface PosthogSdk {
  __loaded: boolean;
  config: { capture_pageview?: unknown };
  capture(name: string, properties?: object, options?: object): unknown;
  identify(id: string, traits?: object): unknown;
  group(type: string, id: string, traits?: object): unknown;
  reset(resetDeviceId?: boolean): unknown;
  get_property(name: string): unknown;
  /** Older versions of the SDK lack it. */
  get_explicit_consent_status?(): string;
  has_opted_out_capturing(): boolean;
  opt_in_capturing(options?: { captureEventName?: false }): unknown;
  opt_out_capturing(): unknown;
}
