import type {
  Call,
  PageViewOptions,
  ProfileOperations,
  Properties,
  SdkOptions,
  SdkSource,
  TrackingAdapter,
} from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  flushWithin,
  lastingOptOut,
  onStart,
  sdkAdapter,
  unlessCounted,
} from '@trackcue/core/internal';
import { toMixpanelEvent, toMixpanelValue } from './mapping';
import { MIXPANEL_ALIAS, MIXPANEL_OPERATORS } from './names';
import type { Batcher, MixpanelInternals, MixpanelSdk } from './sdk';

export interface MixpanelOptions extends SdkOptions, PageViewOptions {}

type Sdk = MixpanelSdk & MixpanelInternals;

/** The SDK describes the current page itself, and a super property is an app's way to mask it. */
function leavePageToSdk(sdk: Sdk, properties: Properties, { data }: Call<'track' | 'page'>): void {
  const current = {
    $current_url: globalThis.location?.href,
    $referrer: globalThis.document?.referrer,
  };
  for (const [name, value] of Object.entries(current)) {
    const registered = sdk.unpersisted_superprops?.[name] ?? sdk.get_property?.(name);
    const isKnown = (properties[name] ?? value) === value || registered !== undefined;
    if (isKnown && (data as Properties | undefined)?.[name] === undefined) delete properties[name];
  }
}

/** The SDK's user, in the app's terms. Unknown where a hook changes ids, as it would do so twice. */
function storedUser(sdk: Sdk): string | undefined {
  const hooks = (sdk.hooks ?? sdk.get_config?.('hooks')) as Properties | undefined;
  return hooks?.before_identify
    ? undefined
    : (sdk.get_property?.('$user_id') as string | undefined);
}

function updateProfile(sdk: Sdk, operations: ProfileOperations): void {
  // The SDK holds updates until `identify` has run on this page, even if its cookie has the user.
  const userId = storedUser(sdk);
  if (userId) sdk.identify(userId);
  for (const name of Object.keys(MIXPANEL_OPERATORS) as (keyof ProfileOperations)[]) {
    const values = toMixpanelValue(operations[name]);
    if (values) sdk.people[name === 'setOnce' ? 'set_once' : name](values as never);
  }
}

function setConsent(sdk: Sdk, granted: boolean): void {
  if (!granted) {
    sdk.opt_out_tracking({ delete_user: false });
    // The opt-out erases the cookie, but a later opt-in would write the same ids back from memory.
    sdk.reset?.();
  } else if (sdk.has_opted_out_tracking?.()) {
    // An event from just before the opt-out, such as the SDK's first page view, is queued after it.
    sdk.stop_batch_senders?.();
    // The empty `track` spares the project an `$opt_in` event.
    sdk.opt_in_tracking({ track() {} });
  }
}

/** Waits for the flush before: a batch stays queued for a while after its answer, and would go twice. */
function sendBatch(batcher: Batcher): Promise<unknown> {
  return (batcher._flushPromise = Promise.resolve(batcher._flushPromise).then(() => {
    if (batcher.stopped) return;
    // Starting sends the batch. So would its `flush`, but each would leave one more timer.
    batcher.stop();
    return batcher.start();
  }));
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
  /** The SDK fills its batch later, and in any order. A flush before that would miss events. */
  let allQueued: Promise<unknown> | undefined;

  function track(sdk: Sdk, call: Call<'track' | 'page'>, fail: (error: unknown) => void): void {
    const [name, properties] = toMixpanelEvent(call);
    leavePageToSdk(sdk, properties, call);
    const earlier = allQueued;
    let settle: (value?: unknown) => void;
    let isAnswered: boolean | undefined;
    const answered = new Promise((resolve) => (settle = resolve));
    const onAnswer = (answer: unknown): void => {
      isAnswered = true;
      // With `verbose`, the answer is an object.
      const isTaken = (answer as { status?: number } | undefined)?.status ?? answer;
      settle(earlier);
      if (!isTaken)
        fail(new Error('Mixpanel dropped it: opted out, a bot, a hook or a failed request'));
    };
    // When a hook drops the event, the SDK gives nothing and never answers. Nor does a mock.
    if (sdk.track(name, properties, {}, onAnswer)) allQueued = answered;
    else if (sdk.__loaded && !isAnswered) onAnswer(0);
  }

  async function flush({ request_batchers: batchers }: Sdk): Promise<unknown> {
    if (!batchers) return;
    await allQueued;
    return Promise.all(Object.values(batchers).map(sendBatch));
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
          if (String(storedUser(sdk) ?? userId) !== userId) sdk.reset();
          sdk.identify(userId);
          if (traits) updateProfile(sdk, { set: traits });
        },
        group(sdk, { groupType = DEFAULT_GROUP_TYPE, groupId, traits }) {
          updateProfile(sdk, {});
          sdk.set_group(groupType, groupId);
          if (traits) sdk.get_group(groupType, groupId).set(toMixpanelValue(traits));
        },
        // The SDK's own `alias` would go on to make the alias the current user.
        alias: (sdk, { alias }) => sdk.track(MIXPANEL_ALIAS, { alias }, { skip_hooks: true }),
        profile: (sdk, call) => updateProfile(sdk, call.operations),
        reset: (sdk) => sdk.reset(),
      },
      ...lastingOptOut('mixpanel', setConsent),
      denyEarly: onStart,
      flush: (sdk) => flushWithin(flush(sdk)),
    },
    source,
    options,
  );
}
