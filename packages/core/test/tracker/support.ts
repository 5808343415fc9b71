import { type Call, createTracker, type Outcome, type TrackerOptions } from '../../src';

export function spy(extra = {}) {
  const calls: Call[] = [];
  const summary = () =>
    calls.map((call) =>
      [
        call.type === 'track' ? call.event : call.type === 'consent' ? call.state : call.type,
        call.userId,
      ]
        .filter(Boolean)
        .join(' '),
    );
  return { calls, summary, track() {}, send: (call: Call) => void calls.push(call), ...extra };
}

/** An adapter that loads when told to. */
export function slowSpy() {
  let load!: () => void;
  let block!: (error: Error) => void;
  const loading = new Promise<void>((resolve, reject) => ([load, block] = [resolve, reject]));
  return { ...spy({ init: () => loading }), load, block };
}

export function setUp(options: TrackerOptions) {
  const errors: Outcome[] = [];
  const outcomes: Outcome[] = [];
  const tracker = createTracker({ onError: (_error, outcome) => errors.push(outcome), ...options });
  tracker.subscribe((outcome) => outcomes.push(outcome));
  return { tracker, errors, outcomes };
}

export const reasons = (outcomes: Outcome[]) =>
  outcomes.map(({ status, reason }) => [status, reason].filter(Boolean).join(' '));
export const dataOf = (calls: Call[]) =>
  calls.filter((call) => call.type === 'track').map((call) => call.data);
