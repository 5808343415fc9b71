import type { AdapterHost, TrackingAdapter } from '../contract/adapter';
import type { Call } from '../contract/call';
import { pageGlobals } from '../environment';
import { warn } from '../warn';
import { findSdk } from './find-sdk';
import type { SdkOptions, SdkSource, Vendor } from './types';

/** Makes an adapter of a vendor's browser SDK. On a server it does nothing. */
export function sdkAdapter<Sdk>(
  vendor: Vendor<Sdk>,
  source?: SdkSource<Sdk>,
  options?: SdkOptions,
): TrackingAdapter {
  const name = options?.name ?? vendor.name;
  const [peek, wait, found] = findSdk(
    source,
    options?.globalName ?? vendor.globalName ?? vendor.name,
    (it) => vendor.ready(it, isDenied),
  );
  let sdk: Sdk | undefined;
  let host: AdapterHost | undefined;
  let isWanted: boolean;
  let undoStart: (() => void) | void;
  let starting: Promise<void> | undefined;
  let isDenied: boolean;
  let toldGranted: boolean | undefined;

  function setConsent(granted: boolean): void {
    isDenied = !granted;
    // An SDK that the app has started itself must hear of a denial too.
    const running = sdk ?? peek();
    if (!running || toldGranted === granted) return;
    vendor.setConsent(running, granted);
    toldGranted = granted;
  }

  function start(running: Sdk | void): void {
    starting = undefined;
    if (!running) return;
    sdk = running;
    undoStart = vendor.start?.(sdk, host);
    if (!isDenied && vendor.needsGrant?.(host)) setConsent(true);
  }

  function init(newHost = host): Promise<void> | void {
    host = newHost;
    isWanted = true;
    isDenied = false;
    if (sdk || !pageGlobals()) return;
    const running = !starting && peek();
    return running ? start(running) : (starting ??= wait(() => isWanted, true).then(start));
  }

  function send(call: Call): Promise<unknown> | void {
    if (!sdk) return;
    if (call.type === 'consent') return setConsent(call.state === 'granted');
    return vendor.on[call.type]?.(sdk, call as never, (error) => host?.fail(call, error)) as void;
  }

  return {
    name,
    init,
    send,
    accepts(call) {
      vendor.note?.(call);
      return call.type === 'consent' || call.type in vendor.on;
    },
    // Only for use without a tracker. The SDK gives such an event an id of its own.
    async track(event, data) {
      const call = { type: 'track', event, data, timestamp: Date.now() } as Call;
      try {
        if (init()) await starting;
        await send(call);
      } catch (error) {
        if (process.env.NODE_ENV !== 'production') warn(`${name} lost "${event}".`, error);
      }
    },
    flush: () => sdk && vendor.flush?.(sdk),
    revoke() {
      const look = (): unknown => isDenied && setConsent(false);
      setConsent(false);
      if (toldGranted === false || !pageGlobals()) return;
      // The app may yet start its SDK.
      vendor.denyEarly?.(found(), look);
      return wait(() => isDenied).then(look);
    },
    dispose() {
      isWanted = isDenied = false;
      undoStart?.();
      sdk = undoStart = undefined;
    },
  };
}
