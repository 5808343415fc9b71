import type { Clock } from '../client/clock';

/** The Schemas API's limits for a minute. An update is an event or one of its properties. */
export const PER_MINUTE = { requests: 5, updates: 4000 } as const;

/** With a margin, since the server's minute does not start when ours does. */
const WINDOW_MS = 61_000;

export type Limiter = <T>(updates: number, send: () => Promise<T>) => Promise<T>;

/** Holds each request back until it fits in the last minute's allowance. */
export function createLimiter(clock: Clock): Limiter {
  const recent: { at: number; updates: number }[] = [];
  const isFull = (updates: number): boolean =>
    recent.length >= PER_MINUTE.requests ||
    recent.reduce((sum, it) => sum + it.updates, updates) > PER_MINUTE.updates;
  return async (updates, send) => {
    let freeAt = 0;
    while (recent.length && isFull(updates)) freeAt = recent.shift()!.at + WINDOW_MS;
    if (freeAt > clock.now())
      await clock.wait(freeAt - clock.now(), "Keeping within Mixpanel's rate limit.");
    const result = await send();
    // The server may have counted it as late as this.
    recent.push({ at: clock.now(), updates });
    return result;
  };
}
