import type { Attempts, Funnel, Timed } from './types';

/** A box for each occurrence, because a sequence may hold one object twice. */
type Candidate<T> = { event: T };

/**
 * Keeps each step's newest candidates. As many as there are steps is enough: the other steps
 * cannot use them all up.
 */
export function attemptsInAnyOrder<T extends Timed>({
  steps,
  within = Infinity,
}: Funnel<T>): Attempts<T> {
  const candidates = steps.map((): Candidate<T>[] => []);

  return (event) => {
    const fitting = candidates.filter((_, step) => steps[step]!(event));
    if (!fitting.length) return [];
    const candidate = { event };
    for (const list of fitting) if (list.push(candidate) > steps.length) list.shift();
    for (const list of candidates) {
      while (list[0] && event.timestamp - list[0].event.timestamp > within) list.shift();
    }
    return assign(candidates);
  };
}

/** Gives as many steps as possible an event of their own: a maximum bipartite matching. */
function assign<T>(candidates: readonly Candidate<T>[][]): (T | undefined)[] {
  const owners = new Map<Candidate<T>, number>();
  const taken: (T | undefined)[] = [];

  function claim(step: number, tried: Set<Candidate<T>>): boolean {
    const free = candidates[step]!.find((candidate) => !owners.has(candidate));
    const won =
      free ??
      candidates[step]!.find(
        (candidate) => !tried.has(candidate) && claim(owners.get(candidate)!, tried.add(candidate)),
      );
    if (!won) return false;
    owners.set(won, step);
    taken[step] = won.event;
    return true;
  }

  candidates.forEach((_, step) => claim(step, new Set()));
  return taken;
}
