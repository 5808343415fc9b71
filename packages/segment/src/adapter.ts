import type { Call, PageContext, TrackingAdapter } from '@trackcue/core';
import {
  refuseOperations,
  sdkAdapter,
  type SdkOptions,
  type SdkSource,
  toProperties,
} from '@trackcue/core/internal';
import type { SegmentResult, SegmentSdk } from './sdk';
import { createUserOrder } from './user-order';

export type SegmentOptions = SdkOptions;

/** `AnalyticsBrowser.load()` is a promise of the SDK in a list. */
type Loaded = SegmentSdk | readonly [SegmentSdk, ...unknown[]];

function ready(
  found: SegmentSdk & { then?: unknown; instance?: SegmentSdk },
): SegmentSdk | undefined {
  // The snippet's stub is a list too, of the calls that it has queued.
  const sdk = Array.isArray(found) ? found[0] : found.then ? found.instance : found;
  return sdk?.track && sdk;
}

function pageOf(context?: PageContext): object | undefined {
  const url = context && new URL(context.url);
  return url && { ...context, path: url.pathname, search: url.search };
}

/** Sends calls to Segment through analytics.js: the one given, or `window.analytics`. */
export function segmentAdapter(
  source?: SdkSource<Loaded>,
  options?: SegmentOptions,
): TrackingAdapter {
  const order = createUserOrder();

  function handler<C extends Call>(use: (sdk: SegmentSdk, call: C, stamp: object) => unknown) {
    return (sdk: SegmentSdk, call: C) =>
      order.run(async () => {
        const result = use(sdk, call, {
          messageId: call.id,
          timestamp: new Date(call.timestamp),
          context: { page: pageOf(call.context) },
        });
        // An app's mock may have no `user`.
        if (result && sdk.user?.().id() === null) order.anonymous(call.id);
        const failure = ((await result) as SegmentResult | undefined)?.failedDelivery?.();
        if (failure) throw failure.reason;
      }, call.type === 'identify');
  }

  return sdkAdapter<SegmentSdk>(
    {
      name: 'segment',
      globalName: 'analytics',
      ready,
      start: order.watch,
      on: {
        track: handler((sdk, call, stamp) => sdk.track(call.event, toProperties(call.data), stamp)),
        page: handler((sdk, call, stamp) =>
          sdk.page(undefined, call.name, { ...pageOf(call.context), ...call.data }, stamp),
        ),
        identify: handler((sdk, call, stamp) =>
          sdk.identify(call.userId, { ...call.traits }, stamp),
        ),
        group: handler((sdk, call, stamp) => sdk.group(call.groupId, { ...call.traits }, stamp)),
        alias: handler((sdk, { alias }, stamp) => {
          // The SDK overwrites `to` with the current user, so the other id must be `from`.
          const userId = sdk.user().id();
          return sdk.alias(
            userId ?? alias,
            userId ? alias : (sdk.user().anonymousId() as string),
            stamp,
          );
        }),
        profile: handler((sdk, { operations: { set, unset, ...rest } }, stamp) => {
          const cleared = Object.fromEntries(unset?.map((name) => [name, null]) ?? []);
          const result = (set || unset) && sdk.identify(null, { ...set, ...cleared }, stamp);
          refuseOperations(rest);
          return result;
        }),
        reset: (sdk) => order.run(() => sdk.reset()),
      },
      // analytics.js has no opt-out. The tracker stops the calls; this erases the stored ids.
      setConsent: (sdk, granted) => granted || order.run(() => sdk.reset()),
    },
    source as SdkSource<SegmentSdk>,
    options,
  );
}
