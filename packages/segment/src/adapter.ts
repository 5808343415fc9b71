import type {
  AdapterHost,
  Call,
  Properties,
  SdkOptions,
  SdkSource,
  TrackingAdapter,
} from '@trackcue/core';
import { refuseOperations, sdkAdapter, toProperties } from '@trackcue/core/internal';
import { keepAlive, type LoadOptions, prepareStub, type Stub } from './keepalive';
import { canonicalLink, segmentPage } from './page';
import type { SegmentResult, SegmentSdk } from './sdk';
import { createUserOrder } from './user-order';

export type SegmentOptions = SdkOptions;

/** `AnalyticsBrowser.load()` is a promise of the SDK in a list. */
type Loaded = SegmentSdk | readonly [SegmentSdk, ...unknown[]];
/** Named apart from the core's `Loaded`, so that a file can re-export both packages. */
export type LoadedSegment = Loaded;

/** A page's keepalive requests share 64 kB, and one past that fails, so a burst goes without. */
const MAX_KEPT_ALIVE = 8;

function ready(
  found: SegmentSdk & { then?: unknown; instance?: SegmentSdk },
): SegmentSdk | undefined {
  // The snippet's stub is a list too, of the calls that it has queued.
  const isList = Array.isArray(found);
  const sdk = isList ? found[0] : found.then ? found.instance : found;
  if (isList && !sdk?.track) prepareStub(found as Stub);
  return sdk?.track && sdk;
}

/** Sends calls to Segment through analytics.js: the one given, or `window.analytics`. */
export function segmentAdapter(
  source?: SdkSource<Loaded>,
  options?: SegmentOptions,
): TrackingAdapter {
  const order = createUserOrder();
  const canonicalLinks = new WeakMap<Call, string | null | undefined>();
  let host: AdapterHost | undefined;
  let unanswered = 0;

  function pageOf(call: Call): Properties | undefined {
    const link = canonicalLinks.has(call) ? canonicalLinks.get(call) : canonicalLink();
    return call.context && segmentPage(call.context, link && (host?.redact?.(link) ?? link));
  }

  function handler<C extends Call>(use: (sdk: SegmentSdk, call: C, stamp: object) => unknown) {
    return (sdk: SegmentSdk, call: C) =>
      order.run(async () => {
        const result = use(sdk, call, {
          messageId: call.id,
          timestamp: new Date(call.timestamp),
          // A page view's comes from its properties, where the app may have masked it.
          context: call.type === 'page' ? {} : { page: pageOf(call) },
        });
        // An app's mock may have no `user`.
        if (result && sdk.user?.().id() === null) order.anonymous(call.id);
        unanswered++;
        const answer = await Promise.resolve(result).finally(() => unanswered--);
        const failure = (answer as SegmentResult | undefined)?.failedDelivery?.();
        if (failure) throw failure.reason;
      }, call.type === 'identify');
  }

  return sdkAdapter<SegmentSdk>(
    {
      name: 'segment',
      globalName: 'analytics',
      ready,
      start(sdk, given) {
        host = given;
        order.watch(sdk);
        keepAlive((sdk as { options?: LoadOptions }).options, () => unanswered <= MAX_KEPT_ALIVE);
      },
      note: (call) => void canonicalLinks.set(call, canonicalLink()),
      on: {
        track: handler((sdk, call, stamp) => sdk.track(call.event, toProperties(call.data), stamp)),
        page: handler((sdk, call, stamp) =>
          sdk.page(undefined, call.name, { ...pageOf(call), ...call.data }, stamp),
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
