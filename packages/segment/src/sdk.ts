export type Id = string | null | undefined;

/** The part of a loaded analytics.js that the adapter uses. */
export interface SegmentSdk {
  track(name: string, properties: object, options: object): unknown;
  page(category: undefined, name: string | undefined, properties: object, options: object): unknown;
  identify(id: Id, traits: object, options: object): unknown;
  group(id: string, traits: object, options: object): unknown;
  alias(to: string, from: string, options: object): unknown;
  reset(): unknown;
  user(): { id(): Id; anonymousId(): Id };
  register(plugin: object): unknown;
}

/** What a call resolves with, even when Segment has refused it. */
export interface SegmentResult {
  failedDelivery?(): { reason: unknown } | undefined;
}
