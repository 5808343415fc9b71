import type { Attempts, Funnel, Timed } from './types';

/**
 * Keeps one attempt for each number of steps taken: the one that started last. It has the most
 * time left, so it can do whatever an earlier start could.
 */
export function attemptsInOrder<T extends Timed>({
  steps,
  order,
  within = Infinity,
}: Funnel<T>): Attempts<T> {
  const byLength: ({ taken: T[]; endsAt: number } | undefined)[] = [];

  return (event, position) => {
    let furthest: T[] | undefined;
    // Backwards, so that the event does not extend an attempt that it has just joined.
    for (let step = Math.min(byLength.length, steps.length - 1); step >= 0; step--) {
      const before = step ? byLength[step - 1] : { taken: [], endsAt: position - 1 };
      if (!before || (order === 'strict' && before.endsAt !== position - 1)) continue;
      const start = before.taken[0] ?? event;
      if (event.timestamp - start.timestamp > within || !steps[step]!(event)) continue;
      // Doing a step again does not replace the first time it was done.
      if (order !== 'strict' && step && byLength[step]?.taken[0] === start) continue;
      const taken = [...before.taken, event];
      byLength[step] = { taken, endsAt: position };
      furthest ??= taken;
    }
    return furthest ?? [];
  };
}
