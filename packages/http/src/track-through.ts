import type { Call, TrackingAdapter } from '@trackcue/core';
import { stamp } from '@trackcue/core/internal';

/** `track`, for an app that calls the adapter itself. A tracker uses `send`. */
export function trackThrough(send: (call: Call) => unknown): TrackingAdapter['track'] {
  return async (event, data) => {
    try {
      await send(stamp({ type: 'track', event, data }));
    } catch (error) {
      console.error(error);
    }
  };
}
