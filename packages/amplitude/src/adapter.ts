import type { Call, ProfileOperations, Properties, TrackingAdapter } from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  flushWithin,
  lastingOptOut,
  sdkAdapter,
  type SdkOptions,
  type SdkSource,
  toProperties,
} from '@trackcue/core/internal';
import type { AmplitudeSdk } from './sdk';

export type AmplitudeOptions = SdkOptions;

/** `part` tells apart the events of one call, which Amplitude would otherwise take for retries. */
async function send(
  sdk: AmplitudeSdk,
  call: Call,
  type: string,
  { properties, ...fields }: Properties & { properties?: Properties },
  part = '',
): Promise<void> {
  const result = await sdk.track(type, properties, {
    // The SDK would fill these in a timer later, by when the user may be another.
    user_id: sdk.getUserId?.(),
    device_id: sdk.getDeviceId?.(),
    time: call.timestamp,
    ...(call.id && { insert_id: call.id + part }),
    ...fields,
  })?.promise;
  if (result && result.code !== 200) throw new Error(`Amplitude: ${result.code} ${result.message}`);
  // The SDK takes an event that has its own time for no activity. This comes after the answer,
  // so that a session which had already ended is not revived.
  sdk.extendSession?.();
}

function sendEvent(
  sdk: AmplitudeSdk,
  call: Call<'track' | 'page'>,
  type: string,
  more?: Properties,
): Promise<void> {
  const url = call.context && new URL(call.context.url);
  const page = url && {
    '[Amplitude] Page Domain': url.hostname,
    '[Amplitude] Page Location': url.href,
    '[Amplitude] Page Path': url.pathname,
    '[Amplitude] Page Title': call.context?.title,
    '[Amplitude] Page URL': url.origin + url.pathname,
  };
  return send(sdk, call, type, {
    properties: { ...page, ...more, ...toProperties(call.data) },
  });
}

/** One event for each operation: Amplitude applies only one operation to a property at a time. */
function updateProfile(
  sdk: AmplitudeSdk,
  call: Call,
  operations: ProfileOperations,
): Promise<unknown> {
  const { set, setOnce, increment, append, union, remove, unset } = operations;
  const changes = Object.entries({
    $set: set,
    $setOnce: setOnce,
    $add: increment,
    $append: append,
    $postInsert: union,
    $remove: remove,
    $unset: unset && Object.fromEntries(unset.map((name) => [name, '-'])),
  });
  return Promise.all(
    changes.map(
      ([operation, values]) =>
        values &&
        send(sdk, call, '$identify', { user_properties: { [operation]: values } }, operation),
    ),
  );
}

function setConsent(sdk: AmplitudeSdk, granted: boolean): void {
  // Opting out alone would leave the user's id in the cookie.
  if (!granted && !sdk.getOptOut()) sdk.reset();
  sdk.setOptOut?.(!granted);
}

/** Sends calls to Amplitude through its Browser SDK 2: the one given, or `window.amplitude`. */
export function amplitudeAdapter(
  source?: SdkSource<AmplitudeSdk>,
  options?: AmplitudeOptions,
): TrackingAdapter {
  return sdkAdapter<AmplitudeSdk>(
    {
      name: 'amplitude',
      // The snippet's stub has no `getOptOut`, and the SDK has no answer until it is initialised.
      // Both have `setTransport`. An app's mock has not, and for its sake calls are made with `?.`.
      ready: (sdk) => (sdk.setTransport ? sdk.getOptOut?.() !== undefined : !!sdk.track) && sdk,
      start(sdk) {
        // The SDK sends once a second, and leaves the rest for the next page that loads it.
        const flush = (): unknown => sdk.flush?.();
        addEventListener('pagehide', flush);
        return () => removeEventListener('pagehide', flush);
      },
      on: {
        track: (sdk, call) => sendEvent(sdk, call, call.event),
        page: (sdk, call) => sendEvent(sdk, call, '[Amplitude] Page Viewed', { name: call.name }),
        identify(sdk, call) {
          // Without a reset, the second user would share the first one's device.
          if ((sdk.getUserId?.() ?? call.userId) !== call.userId) sdk.reset();
          sdk.setUserId(call.userId);
          return updateProfile(sdk, call, { set: call.traits });
        },
        group(sdk, call) {
          const groups = { [call.groupType ?? DEFAULT_GROUP_TYPE]: call.groupId };
          return Promise.all([
            send(sdk, call, '$identify', { groups, user_properties: { $set: groups } }),
            call.traits &&
              send(
                sdk,
                call,
                '$groupidentify',
                { groups, group_properties: { $set: call.traits } },
                '$set',
              ),
          ]);
        },
        profile: (sdk, call) => updateProfile(sdk, call, call.operations),
        reset: (sdk) => sdk.reset(),
      },
      ...lastingOptOut('amplitude', setConsent),
      flush: (sdk) => flushWithin(sdk.flush?.()?.promise),
    },
    source,
    options,
  );
}
