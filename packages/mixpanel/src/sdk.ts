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

export interface Batcher {
  stopped: boolean;
  /** The last flush, which ends once what it sent has left the queue. */
  _flushPromise?: Promise<unknown>;
  stop(): void;
  start(): unknown;
}

/** What the npm package has but does not declare. The CDN build hides most of it. */
export interface MixpanelInternals {
  __loaded?: boolean;
  hooks?: Properties;
  unpersisted_superprops?: Properties;
  stop_batch_senders?(): void;
  request_batchers?: Record<string, Batcher>;
}
