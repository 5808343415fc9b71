import type { TrackingAdapter } from '../contract/adapter';
import type { Call } from '../contract/call';

/**
 * Gives an adapter only the calls that `predicate` accepts. `consent` and `reset` always pass:
 * a vendor that missed them would go on tracking someone who has left.
 */
export function only(
  adapter: TrackingAdapter,
  predicate: (call: Call) => boolean,
): TrackingAdapter {
  return {
    name: adapter.name,
    accepts: (call) =>
      (call.type === 'consent' || call.type === 'reset' || !!predicate(call)) &&
      adapter.accepts?.(call) !== false,
    track: (event, data) => adapter.track(event, data),
    send: adapter.send?.bind(adapter),
    init: adapter.init?.bind(adapter),
    flush: adapter.flush?.bind(adapter),
    revoke: adapter.revoke?.bind(adapter),
    dispose: adapter.dispose?.bind(adapter),
  };
}
