import type {
  Call,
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
  toProperties,
  warn,
} from '@trackcue/core/internal';
import {
  AMPLITUDE_GROUP_IDENTIFY,
  AMPLITUDE_IDENTIFY,
  AMPLITUDE_OPERATORS,
  AMPLITUDE_PAGE_VIEW,
} from './names';
import { isTitleMasked, pageProperties } from './page';
import type { AmplitudeInternals, AmplitudeSdk, Client, Plugin } from './sdk';

export type AmplitudeOptions = SdkOptions;

type Sdk = AmplitudeSdk & AmplitudeInternals;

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
  if (result && result.code !== 200) {
    throw new Error(`Amplitude: ${result.code} ${result.message || 'A plugin dropped it'}`);
  }
  // The SDK takes an event that has its own time for no activity. This comes after the answer,
  // so that a session which had already ended is not revived.
  sdk.extendSession?.();
}

function sendEvent(
  sdk: Sdk,
  call: Call<'track' | 'page'>,
  type: string,
  more?: Properties,
): Promise<void> {
  return send(sdk, call, type, { properties: { ...more, ...toProperties(call.data) } });
}

/** One event for each operation: Amplitude applies only one operation to a property at a time. */
function updateProfile(
  sdk: AmplitudeSdk,
  call: Call,
  operations: ProfileOperations,
): Promise<unknown> {
  const { unset } = operations;
  const changes: Properties = {
    ...operations,
    unset: unset && Object.fromEntries(unset.map((name) => [name, '-'])),
  };
  return Promise.all(
    Object.entries(AMPLITUDE_OPERATORS).map(
      ([name, operator]) =>
        changes[name] &&
        send(
          sdk,
          call,
          AMPLITUDE_IDENTIFY,
          { user_properties: { [operator]: changes[name] } },
          operator,
        ),
    ),
  );
}

function isReady(sdk: Sdk): boolean {
  // An app's mock, for whose sake calls are made with `?.`.
  if (!sdk.setTransport) return !!sdk.track;
  // The SDK has no answer until it is initialised.
  if ((sdk as Partial<Sdk>).getOptOut) return sdk.getOptOut() !== undefined;
  // An older SDK lacks that method, and so does the stub, which would queue the question.
  const isStub = sdk._q && !sdk.runQueuedFunctions;
  return !isStub && !!sdk.getDeviceId();
}

function setConsent(sdk: AmplitudeSdk, granted: boolean): void {
  // Opting out alone would leave the user's id in the cookie.
  if (!granted && !sdk.getOptOut?.()) sdk.reset();
  sdk.setOptOut?.(!granted);
}

/** Sends calls to Amplitude through a Browser SDK 2, even one from before `getOptOut`. */
export function amplitudeAdapter(
  source: SdkSource<Omit<AmplitudeSdk, 'getOptOut'>>,
  options?: AmplitudeOptions,
): TrackingAdapter;
/** Sends calls to Amplitude through its Browser SDK 2: the one given, or `window.amplitude`. */
export function amplitudeAdapter(
  source?: SdkSource<AmplitudeSdk>,
  options?: AmplitudeOptions,
): TrackingAdapter;
export function amplitudeAdapter(
  source?: SdkSource<Omit<AmplitudeSdk, 'getOptOut'>>,
  options?: AmplitudeOptions,
): TrackingAdapter {
  const maskedTitles = new WeakSet<Call>();
  const optOut = lastingOptOut('amplitude', setConsent);
  let client: Client | undefined;
  let toldEarly: Sdk | undefined;

  const plugin = (name: RegExp): Plugin | undefined =>
    client?.timeline.plugins.find((it) => name.test(it.name as string));

  const pageOf = (call: Call): Properties | undefined =>
    call.context && pageProperties(call.context, maskedTitles.has(call));

  function flush(sdk: Sdk): unknown {
    // The SDK's timer retries a batch that fails. Its `flush` would drop it, the app's events too.
    const destination = plugin(/^amplitude$/);
    if (destination)
      destination.flush = Object.getPrototypeOf(destination).flush.bind(destination, true);
    return sdk.flush?.()?.promise;
  }

  return sdkAdapter<Sdk>(
    {
      name: 'amplitude',
      ready(sdk, isDenied) {
        if (isReady(sdk)) return sdk;
        // The package and the stub both keep these calls, and apply them before the first event.
        if (isDenied && sdk.setTransport && sdk !== toldEarly)
          optOut.setConsent((toldEarly = sdk), false);
      },
      start(sdk) {
        const name = `trackcue ${Math.random()}`;
        sdk.add?.({ name, setup: (_, given) => void (client = given) });
        // The SDK sends once a second, and leaves the rest for the next page that loads it.
        const onLeave = (): unknown => flush(sdk);
        addEventListener('pagehide', onLeave);
        return () => {
          sdk.remove?.(name);
          removeEventListener('pagehide', onLeave);
        };
      },
      note: (call) => void (isTitleMasked() && maskedTitles.add(call)),
      on: {
        track(sdk, call) {
          // The SDK adds the page to an event only through this plugin, which `autocapture` governs.
          const hasPage = !sdk.add || plugin(/page-url-enrichment/);
          return sendEvent(sdk, call, call.event, hasPage ? pageOf(call) : {});
        },
        page(sdk, call) {
          if (process.env.NODE_ENV !== 'production' && plugin(/page-view-tracking/)) {
            warn(
              "Amplitude's SDK counts page views too. Give its init autocapture: { pageViews: false }.",
            );
          }
          return sendEvent(sdk, call, AMPLITUDE_PAGE_VIEW, { ...pageOf(call), name: call.name });
        },
        identify(sdk, call) {
          // Without a reset, the second user would share the first one's device.
          if ((sdk.getUserId?.() ?? call.userId) !== call.userId) sdk.reset();
          sdk.setUserId(call.userId);
          return updateProfile(sdk, call, { set: call.traits });
        },
        group(sdk, call) {
          const { set } = AMPLITUDE_OPERATORS;
          const groups = { [call.groupType ?? DEFAULT_GROUP_TYPE]: call.groupId };
          return Promise.all([
            send(sdk, call, AMPLITUDE_IDENTIFY, { groups, user_properties: { [set]: groups } }),
            call.traits &&
              send(
                sdk,
                call,
                AMPLITUDE_GROUP_IDENTIFY,
                { groups, group_properties: { [set]: call.traits } },
                set,
              ),
          ]);
        },
        profile: (sdk, call) => updateProfile(sdk, call, call.operations),
        reset: (sdk) => sdk.reset(),
      },
      ...optOut,
      denyEarly: (_, look) => onStart(undefined, look),
      flush: (sdk) => flushWithin(flush(sdk)),
    },
    source as SdkSource<Sdk>,
    options,
  );
}
