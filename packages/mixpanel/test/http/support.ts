import { createTracker, type Outcome, type TrackerOptions } from '@trackcue/core';
import { mixpanelHttpAdapter, type MixpanelHttpOptions } from '@trackcue/mixpanel/http';
import { onTestFinished } from 'vitest';
import { type Reply, startEndpoint } from '../../../http/test/support/endpoint';

/** A stand-in for Mixpanel's ingestion API, and a way to open trackers that send to it. */
export async function startMixpanel(
  reply: Reply = { status: 200, body: '{"error":null,"status":1}' },
) {
  const { url, requests } = await startEndpoint(() => reply);
  const errors: Outcome[] = [];
  const records = (route: string) =>
    requests
      .filter((request) => request.url.startsWith(`/${route}/?`))
      .flatMap(({ body }) => JSON.parse(new URLSearchParams(body).get('data')!));

  function open(options?: Partial<MixpanelHttpOptions>, rest?: Partial<TrackerOptions>) {
    const tracker = createTracker({
      adapters: [
        mixpanelHttpAdapter({ token: 'T', apiHost: url, flushInterval: 3_600_000, ...options }),
      ],
      onError: (_, outcome) => errors.push(outcome),
      ...rest,
    });
    onTestFinished(tracker.dispose);
    return tracker;
  }

  return {
    url,
    requests,
    errors,
    records,
    open,
    /** Each event's properties, with its name as `event`. */
    events: () => records('track').map(({ event, properties }) => ({ event, ...properties })),
  };
}
