import type { Properties } from '@trackcue/core';

/** The part of mixpanel-browser that the adapter uses. */
export interface MixpanelSdk {
  track(
    name: string,
    properties?: Properties,
    options?: object,
    callback?: (response: unknown) => void,
  ): unknown;
  identify(id: string): unknown;
  reset(): unknown;
  get_property(name: string): unknown;
  get_config(name: string): unknown;
  set_group(key: string, id: string): unknown;
  get_group(key: string, id: string): { set(properties: Properties): unknown };
  has_opted_out_tracking(): unknown;
  opt_in_tracking(options?: { track?(): void }): unknown;
  opt_out_tracking(options?: { delete_user?: boolean }): unknown;
  people: Record<
    'set' | 'set_once' | 'increment' | 'append' | 'union' | 'remove' | 'unset',
    (values: never, ...unused: never[]) => unknown
  >;
}

/** What the npm package has but does not declare. The CDN build hides it. */
export interface MixpanelInternals {
  request_batchers?: Record<string, { stopped: boolean; stop(): void; start(): unknown }>;
}
