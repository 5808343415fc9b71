import type { Tracker } from '@trackcue/core';

declare function debounce<A extends unknown[]>(work: (...args: A) => unknown): (...args: A) => void;

export function flushSoon(tracker: Tracker): void {
  const flush = debounce(tracker.flush);
  addEventListener('pagehide', flush);
  flush();
}
