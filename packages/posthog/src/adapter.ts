import type {
  Call,
  PageViewOptions,
  Properties,
  SdkOptions,
  SdkSource,
  TrackingAdapter,
} from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  lastingOptOut,
  onStart,
  refuseOperations,
  sdkAdapter,
  toProperties,
  unlessCounted,
} from '@trackcue/core/internal';
import {
  POSTHOG_ALIAS,
  POSTHOG_ENVELOPE,
  POSTHOG_OPERATORS,
  POSTHOG_PAGE_VIEW,
  POSTHOG_PROFILE,
} from './names';
import { otherPage } from './page';
import type { PosthogInternals, PosthogSdk } from './sdk';

export interface PosthogOptions extends SdkOptions, PageViewOptions {}

type Sdk = PosthogSdk & PosthogInternals;

function eventProperties(data: unknown): Properties {
  return Object.fromEntries(
    Object.entries(toProperties(data)).map(([name, value]) => [
      POSTHOG_ENVELOPE.includes(name) ? `${name}_` : name,
      value,
    ]),
  );
}

/**
 * PostHog drops a change to an anonymous visitor, unless person processing is on. The SDK's own
 * methods store this flag for it, but take no id or time, and do not tell of a loss.
 */
function requirePerson(sdk: Sdk): void {
  if (sdk.config?.person_profiles === 'never') {
    throw new Error("PostHog dropped it: person_profiles is 'never'");
  }
  sdk.register?.({ $epp: true });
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

  function capture(sdk: Sdk, call: Call, name: string, properties: Properties): void {
    const captured = sdk.capture(
      name,
      { ...otherPage(sdk, call), ...properties },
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
      throw new Error('PostHog dropped it: opted out, a bot, a hook or over its rate limit');
  }

  return sdkAdapter<Sdk>(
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
            capture(sdk, call, POSTHOG_PAGE_VIEW, {
              name: call.name,
              ...eventProperties(call.data),
            }),
          options,
        ),
        identify(sdk, { userId, traits }) {
          // Without a reset, the second user would inherit the first one's session and groups.
          if ((sdk.get_property?.('$user_id') ?? userId) !== userId) reset(sdk);
          sdk.identify(userId, traits);
        },
        group: (sdk, { groupType = DEFAULT_GROUP_TYPE, groupId, traits }) =>
          sdk.group(groupType, groupId, traits),
        alias(sdk, call) {
          requirePerson(sdk);
          capture(sdk, call, POSTHOG_ALIAS, { alias: call.alias });
        },
        profile(sdk, call) {
          const { set, setOnce, unset, ...rest } = call.operations;
          if (set || setOnce || unset) {
            requirePerson(sdk);
            capture(sdk, call, POSTHOG_PROFILE, {
              [POSTHOG_OPERATORS.set]: set,
              [POSTHOG_OPERATORS.setOnce]: setOnce,
              [POSTHOG_OPERATORS.unset]: unset,
            });
          }
          refuseOperations(rest);
        },
        reset,
      },
      ...lastingOptOut('posthog', setConsent),
      denyEarly: onStart,
    },
    source as SdkSource<Sdk>,
    options,
  );
}
