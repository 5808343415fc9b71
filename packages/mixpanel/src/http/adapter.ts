import type { AdapterHost, Call, TrackingAdapter } from '@trackcue/core';
import { hasDocument } from '@trackcue/core/internal';
import { createOutbox, type DeliveryOptions, trackThrough } from '@trackcue/http/internal';
import { CRAWLER } from './browser';
import { toParcels } from './parcels';
import { eraseSdkEntry, readSdkEntry } from './sdk-storage';
import { createVisitorStore } from './visitor';

export interface MixpanelHttpOptions extends DeliveryOptions {
  /** The project's token. */
  token: string;
  /** Where the project keeps its data. `us` unless set. */
  region?: 'us' | 'eu' | 'in';
  /** Your own proxy, in place of the region's host. */
  apiHost?: string;
  /** Whether Mixpanel locates users by the request's address. True in a page, false on a server. */
  ip?: boolean;
  /** The `persistence_name` that mixpanel-browser was given, if any. */
  persistenceName?: string;
  /** The `opt_out_tracking_cookie_prefix` that mixpanel-browser was given, if any. */
  optOutPrefix?: string;
}

/** Five days: `/track` answers that all is well, and drops anything older. */
const MAX_EVENT_AGE = 432_000_000;

/** Sends calls to Mixpanel without its SDK, from a page or a server. */
export function mixpanelHttpAdapter(options: MixpanelHttpOptions): TrackingAdapter {
  const inPage = hasDocument();
  const { token, region = 'us', ip = inPage, persistenceName = `${token}_mixpanel` } = options;
  const host = options.apiHost || `https://api${region === 'us' ? '' : `-${region}`}.mixpanel.com`;
  const optOutKey = (options.optOutPrefix || '__mp_opt_in_out_') + token;
  let tracker: AdapterHost | undefined;
  // A server has many users at once, so there nothing is remembered between calls.
  const visitors = inPage ? createVisitorStore(token, `mp_${persistenceName}`) : undefined;
  const outbox = createOutbox(
    {
      scope: `mixpanel:${token}`,
      encode: (batch) => ({
        url: `${host.replace(/\/$/, '')}/${batch[0].route}/?verbose=1&ip=${+ip}`,
        // A form needs no preflight.
        headers: () => ({ 'content-type': 'application/x-www-form-urlencoded' }),
        body: `data=${encodeURIComponent(JSON.stringify(batch.map(({ record }) => record)))}`,
      }),
      receipt: /^1|"status": ?1/,
      refuse: ({ call, route }) =>
        route === 'track' &&
        call.timestamp + MAX_EVENT_AGE < Date.now() &&
        new Error('Mixpanel ignores events older than 5 days: use its import API'),
    },
    options,
  );

  function send(call: Call): Promise<unknown> | void {
    if (call.type !== 'consent')
      return Promise.all(toParcels(call, token, visitors, tracker).map(outbox.add));
    if (call.state === 'granted') eraseSdkEntry(optOutKey);
  }

  return {
    name: 'mixpanel-http',
    send,
    track: trackThrough(send),
    accepts: (call) =>
      !inPage ||
      call.type === 'consent' ||
      !(CRAWLER.test(navigator.userAgent) || readSdkEntry(optOutKey) === 0),
    init(adapterHost) {
      if (!token || !/^(us|eu|in)$/.test(region)) {
        throw new Error('mixpanelHttpAdapter needs a token, and a region of us, eu or in');
      }
      outbox.init((tracker = adapterHost));
    },
    flush: outbox.flush,
    dispose: outbox.dispose,
    revoke() {
      outbox.revoke();
      visitors?.erase();
    },
  };
}
