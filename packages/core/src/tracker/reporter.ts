import type { Outcome } from '../contract/outcome';
import { warn } from '../warn';
import { runCallback, TALLY_LIMIT } from './callbacks';
import type { Report, Tracker, TrackerOptions } from './types';

export interface Reporter {
  report: Report;
  subscribe: Tracker['subscribe'];
}

/** Tells subscribers of every outcome, and `onError` of those that carry an error. */
export function createReporter(onError: TrackerOptions['onError']): Reporter {
  const listeners = new Set<Report>();
  const tellOnError: Report = (outcome) => onError?.(outcome.error, outcome);

  return {
    report(outcome) {
      // A copy, because a listener may subscribe again.
      for (const listener of [...listeners]) runCallback(listener, outcome);
      if (!('error' in outcome)) return;
      // An app may track its errors. If such a call fails too, only subscribers hear of it.
      runCallback(tellOnError, outcome, TALLY_LIMIT);
      if (process.env.NODE_ENV !== 'production' && !onError) {
        warn(`${describe(outcome)} Pass \`onError\` to createTracker to handle this yourself.`);
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

function describe({ call, status, adapter, reason, error }: Outcome): string {
  const subject = call.type === 'track' ? `"${call.event}"` : `A ${call.type} call`;
  const cause = (error as Partial<Error> | undefined)?.message ?? 'no message';
  return `${subject} ${status}${adapter ? ` at ${adapter}` : ''} (${reason}): ${cause}`.replace(
    /\.?$/,
    '.',
  );
}
