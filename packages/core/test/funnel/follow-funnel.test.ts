import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { followFunnel, type Funnel } from '../../src/funnel';

interface Event {
  name: string;
  timestamp: number;
  key?: string;
}

const oneOf = (names: string | string[]) => (event: Event) => names.includes(event.name);

/** `a@0 b@5` is a at 0 ms, then b at 5 ms. */
function follow(sequence: string, steps: string[], options: Partial<Funnel<Event>> = {}) {
  const events = sequence.split(' ').map((word) => {
    const [name = '', time = 0] = word.split('@');
    return { name, timestamp: Number(time) };
  });
  const { taken } = followFunnel(events, { steps: steps.map(oneOf), ...options });
  return taken.map((event) => event && events.indexOf(event));
}

describe('followFunnel', () => {
  it('lets a later start succeed where the first runs out of time', () => {
    expect(follow('a@0 b@1 a@8 b@9 c@12', ['a', 'b', 'c'], { within: 5 })).toEqual([2, 3, 4]);
  });

  it('keeps an earlier start that is further on', () => {
    expect(follow('a@0 b@1 a@2 c@3', ['a', 'b', 'c'], { within: 3 })).toEqual([0, 1, 3]);
  });

  it('tells how far the best attempt got, with the first event for a repeated step', () => {
    expect(follow('a b b c', ['a', 'b', 'c', 'd'])).toEqual([0, 1, 3, undefined]);
  });

  it('starts again after an excluded event', () => {
    expect(follow('a x b a b', ['a', 'b'], { excludes: oneOf('x') })).toEqual([3, 4]);
  });

  it('finds a strict run that overlaps a failed one', () => {
    expect(follow('a a a b', ['a', 'a', 'b'], { order: 'strict' })).toEqual([1, 2, 3]);
  });

  it('leaves an event to the only step that can use it, in any order', () => {
    expect(follow('a b', ['ab', 'a'], { order: 'any' })).toEqual([1, 0]);
  });

  it.each(['loose', 'strict', 'any'] as const)('tests an event once a step: %s', (order) => {
    let tests = 0;
    const counted = (name: string) => (event: Event) => ++tests > 0 && event.name === name;
    const events = Array.from({ length: 5000 }, (_, timestamp) => ({ name: 'a', timestamp }));
    const steps = ['a', 'a', 'b'].map(counted);
    expect(followFunnel(events, { steps, order }).reached).toBe(2);
    expect(tests).toBeLessThanOrEqual(events.length * steps.length);
  });
});

describe('against trying every choice of events', () => {
  /** The definition, word for word. `picks` has an index into `events` for each step, or -1. */
  function isAttempt(events: Event[], funnel: Funnel<Event>, picks: number[]) {
    const used = picks.filter((pick) => pick >= 0);
    if (!used.length) return true;
    const [first, last] = [Math.min(...used), Math.max(...used)];
    const keyOf = funnel.keyOf ?? (() => '');
    const key = keyOf(events[first]!);
    const follows = (pick: number, before: number) =>
      before >= 0 && (funnel.order === 'strict' ? pick === before + 1 : pick > before);
    return (
      key !== undefined &&
      new Set(used).size === used.length &&
      picks.every((pick, step) => pick < 0 || funnel.steps[step]!(events[pick]!)) &&
      used.every((pick) => keyOf(events[pick]!) === key) &&
      (funnel.order === 'any' ||
        picks.every((pick, step) => pick < 0 || !step || follows(pick, picks[step - 1]!))) &&
      events[last]!.timestamp - events[first]!.timestamp <= (funnel.within ?? Infinity) &&
      !events
        .slice(first, last + 1)
        .some((event) => funnel.excludes?.(event) && (keyOf(event) ?? key) === key)
    );
  }

  function* attempts(events: Event[], funnel: Funnel<Event>, picks: number[]): Generator<number[]> {
    if (!isAttempt(events, funnel, picks)) return;
    yield picks;
    if (picks.length === funnel.steps.length) return;
    for (let pick = -1; pick < events.length; pick++) {
      yield* attempts(events, funnel, [...picks, pick]);
    }
  }

  const names = ['a', 'b', 'c'];
  const sequences = fc
    .array(
      fc.record({
        name: fc.constantFrom(...names, ...names, 'x'),
        gap: fc.nat(3),
        key: fc.constantFrom('p', 'p', 'p', 'q', 'q', undefined),
      }),
      { maxLength: 11, size: 'max' },
    )
    .map((events) => {
      let timestamp = 0;
      return events.map(({ gap, ...event }): Event => ({
        ...event,
        timestamp: (timestamp += gap),
      }));
    });
  const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
  const rules = fc.record({
    steps: fc.array(fc.subarray(names, { minLength: 1, maxLength: 2 }), { maxLength: 4 }),
    within: maybe(fc.nat(8)),
    excluded: maybe(fc.constantFrom('x', 'x', 'xc')),
    keyed: fc.boolean(),
  });

  it.each(['loose', 'strict', 'any'] as const)(
    'gets as far, as early, in %s order',
    async (order) => {
      const property = fc.property(
        sequences,
        rules,
        (events, { steps, within, excluded, keyed }) => {
          const funnel: Funnel<Event> = {
            order,
            within,
            steps: steps.map(oneOf),
            excludes: excluded && oneOf(excluded),
            keyOf: keyed ? (event) => event.key : undefined,
          };
          const size = (picks: number[]) => picks.filter((pick) => pick >= 0).length;
          const end = (picks: number[]) => Math.max(-1, ...picks);
          const best = [...attempts(events, funnel, [])].reduce((a, b) =>
            (size(b) - size(a) || end(a) - end(b)) > 0 ? b : a,
          );

          const { reached, taken } = followFunnel(events, funnel);
          const picks = taken.map((event) => events.indexOf(event!));
          expect(isAttempt(events, funnel, picks)).toBe(true);
          expect([reached, size(picks), end(picks)]).toEqual([size(best), size(best), end(best)]);
        },
      );
      await fc.assert(property, { seed: 20, numRuns: 2500 });
    },
  );
});
