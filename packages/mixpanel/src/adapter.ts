import type { Call, ProfileOperations, TrackingAdapter } from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  flushWithin,
  lastingOptOut,
  type PageViewOptions,
  sdkAdapter,
  type SdkOptions,
  type SdkSource,
  unlessCounted,
} from '@trackcue/core/internal';
import { toMixpanelEvent, toMixpanelValue } from './mapping';
import type { MixpanelInternals, MixpanelSdk } from './sdk';

export interface MixpanelOptions extends SdkOptions, PageViewOptions {}

type Sdk = MixpanelSdk & MixpanelInternals;

const OPERATIONS = ['set', 'setOnce', 'increment', 'append', 'union', 'remove', 'unset'] as const;

function updateProfile(sdk: Sdk, operations: ProfileOperations): void {
  // The SDK holds updates until `identify` has run on this page, even if its cookie has the user.
  const userId = sdk.get_property?.('$user_id');
  if (userId) sdk.identify(userId as string);
  for (const name of OPERATIONS) {
    const values = toMixpanelValue(operations[name]);
    if (values) sdk.people[name === 'setOnce' ? 'set_once' : name](values as never);
  }
}

function setConsent(sdk: Sdk, granted: boolean): void {
  if (!granted) sdk.opt_out_tracking({ delete_user: false });
  // The empty `track` spares the project an `$opt_in` event.
  else if (sdk.has_opted_out_tracking?.()) sdk.opt_in_tracking({ track() {} });
}

function ownPageViews(sdk: Sdk): unknown {
  const autocapture = sdk.get_config?.('autocapture') as { pageview?: unknown } | false;
  return autocapture ? autocapture.pageview !== false && 'all' : sdk.get_config?.('track_pageview');
}

/** Sends calls to Mixpanel through mixpanel-browser: the one given, or `window.mixpanel`. */
export function mixpanelAdapter(
  source?: SdkSource<MixpanelSdk>,
  options?: MixpanelOptions,
): TrackingAdapter {
  /** The SDK fills its batch asynchronously; a flush before that would find it empty. */
  let lastQueued: Promise<unknown> | undefined;

  function track(sdk: Sdk, call: Call<'track' | 'page'>, fail: (error: unknown) => void): void {
    const [name, properties] = toMixpanelEvent(call);
    let queued: (value: unknown) => void;
    lastQueued = new Promise((resolve) => (queued = resolve));
    sdk.track(name, properties, {}, (response) =>
      queued(response || fail(new Error('Mixpanel dropped it: opted out, a bot or blocked'))),
    );
  }

  async function flush({ request_batchers: batchers }: Sdk): Promise<unknown> {
    if (!batchers) return;
    await lastQueued;
    return Promise.all(
      Object.values(batchers).map((batcher) => {
        if (batcher.stopped) return;
        // Starting sends the batch. So would its `flush`, but each would leave one more timer.
        batcher.stop();
        return batcher.start();
      }),
    );
  }

  return sdkAdapter<Sdk>(
    {
      name: 'mixpanel',
      // The snippet's stub is a list, and the npm package has no `people` before `init`.
      // What has only `track` is an app's mock, for whose sake the getters are called with `?.`.
      ready: (sdk) =>
        !Array.isArray(sdk) && (sdk.people || (!sdk.get_config && !!sdk.track)) && sdk,
      on: {
        track,
        page: unlessCounted(ownPageViews, track, options),
        identify(sdk, { userId, traits }) {
          // Without a reset, two users of one device would be merged.
          if (String(sdk.get_property?.('$user_id') ?? userId) !== userId) sdk.reset();
          sdk.identify(userId);
          if (traits) updateProfile(sdk, { set: traits });
        },
        group(sdk, { groupType = DEFAULT_GROUP_TYPE, groupId, traits }) {
          updateProfile(sdk, {});
          sdk.set_group(groupType, groupId);
          if (traits) sdk.get_group(groupType, groupId).set(toMixpanelValue(traits));
        },
        // The SDK's own `alias` would go on to make the alias the current user.
        alias: (sdk, { alias }) => sdk.track('$create_alias', { alias }),
        profile: (sdk, call) => updateProfile(sdk, call.operations),
        reset: (sdk) => sdk.reset(),
      },
      ...lastingOptOut('mixpanel', setConsent),
      flush: (sdk) => flushWithin(flush(sdk)),
    },
    source,
    options,
  );
}
