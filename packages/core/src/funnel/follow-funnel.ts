import { attemptsInAnyOrder } from './any-order';
import { attemptsInOrder } from './in-order';
import type { Attempts, Funnel, FunnelProgress, Timed } from './types';

/** How far one user's events, oldest first, got through a funnel. It reads them once. */
export function followFunnel<T extends Timed>(
  events: Iterable<T>,
  funnel: Funnel<T>,
): FunnelProgress<T> {
  const { steps, order, excludes, keyOf = () => '' } = funnel;
  const begin = order === 'any' ? attemptsInAnyOrder : attemptsInOrder;
  const underWay = new Map<string, Attempts<T>>();
  let best: readonly (T | undefined)[] = [];
  let reached = 0;
  let position = 0;

  for (const event of events) {
    if (reached === steps.length) break;
    position++;
    const key = keyOf(event);
    if (excludes?.(event)) {
      if (key === undefined) underWay.clear();
      else underWay.delete(key);
    } else if (key !== undefined) {
      let attempts = underWay.get(key);
      if (!attempts) underWay.set(key, (attempts = begin(funnel)));
      const taken = attempts(event, position);
      const count = taken.reduce((sum, step) => (step ? sum + 1 : sum), 0);
      if (count > reached) [best, reached] = [taken, count];
    }
  }
  return { reached, taken: steps.map((_, step) => best[step]) };
}
