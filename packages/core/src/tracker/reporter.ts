import type { Call } from '../contract/call';
import type { Outcome } from '../contract/outcome';
import { warn } from '../warn';
import type { Report, Tracker, TrackerOptions } from './types';

export interface Reporter {
  report: Report;
  subscribe: Tracker['subscribe'];
  /** Notes a new call, or a plugin's copy of the call `source`. */
  note(call: Call, source?: Call): void;
}

/** Tells subscribers of every outcome, and `onError` of those that carry an error. */
export function createReporter(onError: TrackerOptions['onError']): Reporter {
  const listeners = new Set<Report>();
  // An app may track its errors. If such a call failed too and came back to `onError`, that
  // would never end, so only subscribers hear of it.
  const madeInOnError = new WeakSet<Call>();
  let inOnError = false;

  function tell(listener: Report, outcome: Outcome): void {
    try {
      listener(outcome);
    } catch (error) {
      if (process.env.NODE_ENV !== 'production') {
        warn('A `subscribe` or `onError` callback threw. Catch errors inside it.', error);
      }
    }
  }

  return {
    report(outcome) {
      for (const listener of listeners) tell(listener, outcome);
      if (!('error' in outcome) || inOnError || madeInOnError.has(outcome.call)) return;
      if (onError) {
        inOnError = true;
        tell(() => onError(outcome.error, outcome), outcome);
        inOnError = false;
      } else if (process.env.NODE_ENV !== 'production') {
        warn(`${describe(outcome)} Pass \`onError\` to createTracker to handle this yourself.`);
      }
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    note(call, source) {
      if (source ? madeInOnError.has(source) : inOnError) madeInOnError.add(call);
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
