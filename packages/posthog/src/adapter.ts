import type { Call, Properties, TrackingAdapter } from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  lastingOptOut,
  type PageViewOptions,
  refuseOperations,
  sdkAdapter,
  type SdkOptions,
  type SdkSource,
  toProperties,
  unlessCounted,
} from '@trackcue/core/internal';
import type { PosthogSdk } from './sdk';

export interface PosthogOptions extends SdkOptions, PageViewOptions {}

function eventProperties(data: unknown): Properties {
  // PostHog would take the first for the event's user, and overwrite the second.
  const { distinct_id, token, ...rest } = toProperties(data);
  return { distinct_id_: distinct_id, token_: token, ...rest };
}

function setOptedOut(sdk: PosthogSdk, optedOut: boolean): void {
  if (optedOut) sdk.opt_out_capturing();
  else sdk.opt_in_capturing?.({ captureEventName: false });
}

/** The SDK's `reset` also forgets the visitor's choice, which signing out must not change. */
function reset(sdk: PosthogSdk): void {
  const hasChosen = sdk.get_explicit_consent_status?.() !== 'pending';
  const wasOptedOut = sdk.has_opted_out_capturing?.();
  sdk.reset();
  if (hasChosen) setOptedOut(sdk, wasOptedOut);
}

function setConsent(sdk: PosthogSdk, granted: boolean): void {
  // Opting out alone would leave the user's id in storage.
  if (!granted && !sdk.has_opted_out_capturing()) sdk.reset(true);
  setOptedOut(sdk, !granted);
}

/** Sends calls to PostHog through posthog-js: the one given, or `window.posthog`. */
export function posthogAdapter(
  source?: SdkSource<PosthogSdk>,
  options?: PosthogOptions,
): TrackingAdapter {
  let startedAt: number;

  function capture(sdk: PosthogSdk, call: Call, name: string, properties: Properties): void {
    // The SDK describes the current page itself, and masks what the app has told it to.
    const url =
      call.context && call.context.url !== location.href ? new URL(call.context.url) : undefined;
    const captured = sdk.capture(
      name,
      { $current_url: url?.href, $host: url?.host, $pathname: url?.pathname, ...properties },
      {
        uuid: call.id,
        timestamp: new Date(call.timestamp),
        // An event with options is never batched; this has it compressed before the page can go.
        send_instantly: true,
        // The calls that have waited come in one burst, which is not the loop that the limit is for.
        skip_client_rate_limiting: call.timestamp <= startedAt,
      },
    );
    if (!captured && sdk.__loaded)
      throw new Error('PostHog dropped it: opted out, a bot or over its rate limit');
  }

  return sdkAdapter<PosthogSdk>(
    {
      name: 'posthog',
      // Without `__loaded` it is the snippet's stub, which is a list, or else an app's mock, for
      // whose sake the getters are called with `?.`.
      ready: (sdk) => (sdk.__loaded ?? (!Array.isArray(sdk) && !!sdk.capture)) && sdk,
      start: () => void (startedAt = Date.now()),
      on: {
        track: (sdk, call) => capture(sdk, call, call.event, eventProperties(call.data)),
        page: unlessCounted(
          (sdk) => sdk.config?.capture_pageview,
          (sdk, call) =>
            capture(sdk, call, '$pageview', { name: call.name, ...eventProperties(call.data) }),
          options,
        ),
        identify(sdk, { userId, traits }) {
          // Without a reset, the second user would inherit the first one's session and groups.
          if ((sdk.get_property?.('$user_id') ?? userId) !== userId) reset(sdk);
          sdk.identify(userId, traits);
        },
        group: (sdk, { groupType = DEFAULT_GROUP_TYPE, groupId, traits }) =>
          sdk.group(groupType, groupId, traits),
        alias: (sdk, call) => capture(sdk, call, '$create_alias', { alias: call.alias }),
        profile(sdk, call) {
          const { set, setOnce, unset, ...rest } = call.operations;
          if (set || setOnce || unset)
            capture(sdk, call, '$set', { $set: set, $set_once: setOnce, $unset: unset });
          refuseOperations(rest);
        },
        reset,
      },
      ...lastingOptOut('posthog', setConsent),
    },
    source,
    options,
  );
}
