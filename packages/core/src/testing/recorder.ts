import type { TrackingAdapter } from '../contract/adapter';
import type { Call } from '../contract/call';
import { stamp } from '../tracker/stamp';

export interface Recorder extends TrackingAdapter {
  /** Every call, in order. */
  readonly calls: readonly Call[];
  /** The `track` calls. */
  readonly events: readonly Call<'track'>[];
  send(call: Call): void;
  clear(): void;
}

/** An adapter that keeps what it is given, for tests. */
export function createRecorder(): Recorder {
  const calls: Call[] = [];
  return {
    name: 'recorder',
    calls,
    get events() {
      return calls.filter((call) => call.type === 'track');
    },
    track: (event, data) => void calls.push(stamp({ type: 'track', event, data })),
    send: (call) => void calls.push(call),
    clear: () => void (calls.length = 0),
  };
}
