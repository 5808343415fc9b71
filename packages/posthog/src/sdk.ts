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

/** What the adapter uses where the SDK, in its version, has it. */
export interface PosthogInternals {
  config: {
    person_profiles?: string;
    disable_capture_url_hashes?: boolean;
    mask_personal_data_properties?: boolean;
    custom_personal_data_properties?: string[];
  };
  register?(properties: object): unknown;
  getSessionProperty?(name: string): unknown;
}
