import { isEvent, toNameAndData } from '../../contract/call';
import { isAsymmetric, print } from '../print';
import type { Recorder } from '../recorder';
import { type Comparison, compareSubset } from './subset';

/** A `track` or `page` call, as the matchers see it. */
export interface TrackedEvent {
  /** Its place among the events, from 1. */
  number: number;
  event: string;
  data: unknown;
  timestamp: number;
}

/** What a test looks for. Either part may be an asymmetric matcher. */
export interface Pattern {
  event: unknown;
  data?: unknown;
}

// Misuse throws, and does not merely fail, so that `.not` cannot turn it into a pass.
export function asRecorder(received: unknown): Recorder {
  if (Array.isArray((received as Partial<Recorder> | null)?.calls)) return received as Recorder;
  throw new TypeError(
    'This matcher needs a recorder: write expect(recorder), not its tracker, its events or a promise of it.',
  );
}

export function toPattern(event: unknown, data?: unknown): Pattern {
  if (typeof event === 'string' || isAsymmetric(event)) return { event, data };
  throw new TypeError(`An event's name must be a string, not ${print(event)}.`);
}

export function eventsOf(received: unknown): TrackedEvent[] {
  return asRecorder(received)
    .calls.filter(isEvent)
    .map((call, index) => {
      const [event, data] = toNameAndData(call);
      return { number: index + 1, timestamp: call.timestamp, event, data };
    });
}

export function hasName(tracked: TrackedEvent, { event }: Pattern): boolean {
  return isAsymmetric(event) ? event.asymmetricMatch(tracked.event) : event === tracked.event;
}

export function compareData(tracked: TrackedEvent, { data }: Pattern): Comparison[] {
  return data === undefined ? [] : compareSubset(data, tracked.data);
}

export function matches(tracked: TrackedEvent, pattern: Pattern): boolean {
  return hasName(tracked, pattern) && compareData(tracked, pattern).every(({ equal }) => equal);
}
