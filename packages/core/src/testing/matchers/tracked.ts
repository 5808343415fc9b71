import { print } from '../print';
import { eventsOf, matches, toPattern } from './events';
import { diffNearest, listEvents, paragraphs, printEvent } from './explain';
import type { Asymmetric, TrackedName, Verdict } from './types';

export function toHaveTracked(
  recorder: unknown,
  event: TrackedName | Asymmetric,
  data?: unknown,
): Verdict {
  const events = eventsOf(recorder);
  const pattern = toPattern(event, data);
  const found = events.filter((tracked) => matches(tracked, pattern));
  return {
    pass: found.length > 0,
    message: () =>
      found.length
        ? paragraphs(
            `Expected ${printEvent(pattern)} not to be tracked.`,
            listEvents(found, 'Found'),
          )
        : paragraphs(
            `Expected ${printEvent(pattern)} to be tracked.`,
            diffNearest(events, pattern),
            listEvents(events),
          ),
  };
}

export function toHaveTrackedTimes(
  recorder: unknown,
  event: TrackedName | Asymmetric,
  times: number,
  data?: unknown,
): Verdict {
  const events = eventsOf(recorder);
  const pattern = toPattern(event, data);
  if (!Number.isInteger(times) || times < 0) {
    throw new TypeError(
      `toHaveTrackedTimes(event, times, data?) needs a whole number of times, not ${print(times)}.`,
    );
  }
  const count = events.filter((tracked) => matches(tracked, pattern)).length;
  const wanted = `to be tracked ${times} ${times === 1 ? 'time' : 'times'}`;
  const others = events.filter((tracked) => !matches(tracked, pattern));
  return {
    pass: count === times,
    message: () =>
      paragraphs(
        `Expected ${printEvent(pattern)} ${count === times ? `not ${wanted}` : `${wanted}, not ${count}`}.`,
        count < times && diffNearest(others, pattern),
        listEvents(events),
      ),
  };
}
