import { afterEach, describe, expect, it, vi } from 'vitest';
import { failure, setUp } from './support';

afterEach(() => vi.useRealTimers());

/** Tracks the events a second apart. */
function tracked(...events: (string | [string, object])[]) {
  vi.useFakeTimers();
  const { recorder, tracker } = setUp();
  for (const event of events) {
    if (event === 'page') tracker.page();
    else if (typeof event === 'string') tracker.track(event);
    else tracker.track(...event);
    vi.advanceTimersByTime(1000);
  }
  return recorder;
}

describe('toHaveTrackedFunnel', () => {
  it('takes loose, strict or any order', () => {
    const recorder = tracked('a', 'b', 'c');
    expect(recorder).toHaveTrackedFunnel(['a', 'c']);
    expect(recorder).not.toHaveTrackedFunnel(['c', 'a']);
    expect(recorder).toHaveTrackedFunnel(['b', 'c'], { order: 'strict' });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'c'], { order: 'strict' });
    expect(recorder).toHaveTrackedFunnel(['c', 'a'], { order: 'any' });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'a'], { order: 'any' });
  });

  it('filters each step by its own data', () => {
    const recorder = tracked(['step', { n: 1 }], ['step', { n: 2 }]);
    const step = (n: unknown) => ({ event: 'step', data: { n } });
    expect(recorder).toHaveTrackedFunnel([step(expect.any(Number)), step(2)]);
    expect(recorder).not.toHaveTrackedFunnel([step(2), step(1)]);
  });

  it('excludes events only between the steps', () => {
    const recorder = tracked('x', 'a', ['error', { fatal: false }], 'b', 'x');
    const fatal = { event: 'error', data: { fatal: true } };
    expect(recorder).toHaveTrackedFunnel(['a', 'b'], { exclude: ['x', fatal] });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'b'], { exclude: ['error'] });
  });

  it('holds the steps to a window', () => {
    const recorder = tracked('a', 'x', 'b');
    expect(recorder).toHaveTrackedFunnel(['a', 'b'], { within: 2000 });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'b'], { within: 1999 });
  });

  it('holds properties the same, and passes over an exclusion with another value', () => {
    const recorder = tracked(
      ['a', { id: 1 }],
      ['a', { id: 2 }],
      ['x', { id: 2 }],
      ['b', { id: 1 }],
      ['c', { id: '1' }],
    );
    expect(recorder).toHaveTrackedFunnel(['a', 'b'], { same: ['id'], exclude: ['x'] });
    expect(recorder).not.toHaveTrackedFunnel(['b', 'c'], { same: ['id'] });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'b'], { same: ['absent'] });
  });

  it('sees page views only when it names them', () => {
    const recorder = tracked('a', 'page', 'b');
    expect(recorder).toHaveTrackedFunnel(['a', 'b'], { order: 'strict' });
    expect(recorder).toHaveTrackedFunnel(['a', 'page:viewed', 'b'], { order: 'strict' });
    expect(recorder).not.toHaveTrackedFunnel(['a', 'b'], { exclude: ['page:viewed'] });
  });

  it('shows how far it got, and the nearest event to a missing step', () => {
    const recorder = tracked('a', ['b', { n: 1 }]);
    const steps = ['a', { event: 'b', data: { n: 2 } }];
    expect(failure(() => expect(recorder).toHaveTrackedFunnel(steps))).toMatchInlineSnapshot(`
      "Expected the funnel to be completed, but it took 1 of 2 steps.

        ✓ "a" (#1)
        ✗ "b" { n: 2 }

      The nearest is #2 (- expected, + tracked):
        "b"
      -   n: 2
      +   n: 1

      Tracked:
        #1 "a"
        #2 "b" { n: 1 }"
    `);
    expect(failure(() => expect(recorder).not.toHaveTrackedFunnel(['a', 'b']))).toContain(
      '✓ "b" (#2)',
    );
  });

  it.each([
    [['a', 'b'], { within: 5, exclude: ['y'] }, 'within: 5'],
    [['a', 'b'], { within: 5000, exclude: ['x'] }, 'exclude: ["x"]'],
    [['a', 'b'], { same: ['id'] }, 'same: ["id"]'],
    [['a', 'b'], { order: 'strict' as const }, 'order: "strict"'],
    [['b', 'a'], {}, 'order: "loose"'],
  ])('names the option that stopped %j with %j', (steps, options, blamed) => {
    const recorder = tracked('a', 'x', 'b');
    expect(failure(() => expect(recorder).toHaveTrackedFunnel(steps, options))).toContain(
      `but not with ${blamed}.`,
    );
  });

  it.each([
    [[], {}, 'one or more steps'],
    ['a', 'b', 'one or more steps'],
    [[{ name: 'a' }], {}, 'must be a string'],
    [['a'], { window: 5 }, 'no option "window"'],
    [['a'], { within: '5s' }, 'takes milliseconds'],
    [['a'], { order: 'exact' }, '"loose", "strict" or "any"'],
    [['a'], { same: 'id' }, 'a list of property names'],
  ])('refuses %j with %j', (steps, options, message) => {
    expect(() =>
      expect(tracked('a')).not.toHaveTrackedFunnel(steps as never, options as never),
    ).toThrow(message);
  });
});
