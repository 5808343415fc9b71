import { type Call, createTracker, type Outcome, type TrackerOptions } from '@trackcue/core';
import { httpAdapter, type HttpOptions } from '@trackcue/http';
import { onTestFinished } from 'vitest';
import type { Received } from './endpoint';

export const NEVER = 3_600_000;

export const callsOf = ({ body }: Received): Call<'track'>[] => JSON.parse(body).calls;
export const eventsOf = (request: Received) => callsOf(request).map(({ event }) => event);

/** A tracker whose calls leave only when a test makes them, and whose retries are quick. */
export function trackerFor(options: HttpOptions, rest?: Partial<TrackerOptions>) {
  const errors: Outcome[] = [];
  const tracker = createTracker({
    adapters: [httpAdapter({ flushInterval: NEVER, retryDelay: 1, ...options })],
    onError: (_, outcome) => errors.push(outcome),
    ...rest,
  });
  onTestFinished(tracker.dispose);
  return {
    tracker,
    errors,
    track: (...events: string[]) => events.forEach((event) => tracker.track(event)),
    lost: () => errors.map(({ call, error }) => `${(call as Call<'track'>).event}: ${error}`),
  };
}
