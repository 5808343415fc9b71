import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createTracker, type Tracker } from '../../src';
import { reasons, setUp, spy } from './support';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const boom = () => {
  throw new Error('boom');
};
const failing = () => ({ track: vi.fn(boom) });

/** Waits until a count has stopped growing, and gives it. */
async function settled(count: () => number) {
  for (let last = -1; last !== count();) {
    last = count();
    for (let turn = 0; turn < 5; turn++) await nextTurn();
  }
  return count();
}

test('a callback that rejects reaches neither the app nor the process', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const rejects = vi.fn(async () => boom());
  const tracker = createTracker({ adapters: [failing()], onError: () => rejects().then() });
  tracker.subscribe(() => rejects().then());
  tracker.track('a');
  // An unhandled rejection fails the run.
  expect(await settled(() => rejects.mock.calls.length)).toBe(2);
});

describe.each<[string, (track: () => void) => unknown]>([
  ['at once', (track) => track()],
  ['twice', (track) => [track(), track()]],
  ['after an await', async (track) => track(await undefined)],
  ['after several', (track) => Promise.resolve().then().then().then(track)],
  ['after a wait', (track) => nextTurn().then(track)],
  ['and then waits', (track) => Promise.resolve().then(track).then(nextTurn)],
] as never)('a callback that tracks %s', (_, callback) => {
  test.each([
    ['onError', 1, 101],
    ['onError', 2, 20_000],
    ['subscribe', 1, 250],
    ['subscribe', 2, 20_000],
  ])('in %s, with %i failing adapters, comes to an end', async (place, count, most) => {
    const adapters = Array.from({ length: count }, failing);
    const listener = vi.fn(() => callback(() => tracker.track('again')));
    const tracker = createTracker({ adapters, onError: place === 'onError' ? listener : () => {} });
    if (place === 'subscribe') tracker.subscribe(listener);
    tracker.subscribe(async () => {});
    tracker.track('a');
    expect(await settled(() => adapters[0]!.track.mock.calls.length)).toBeLessThanOrEqual(most);

    listener.mockReset().mockImplementation(() => {});
    tracker.track('later');
    expect(listener).toHaveBeenCalledTimes(count);
  });
});

test('two subscribers that feed each other come to an end, and a third hears it all', () => {
  const adapter = spy();
  const { tracker, outcomes } = setUp({ adapters: [adapter] });
  for (const [heard, said] of ['ab', 'ba']) {
    tracker.subscribe(
      ({ call }) => 'event' in call && call.event === heard && tracker.track(said!),
    );
  }
  tracker.track('a');
  expect([adapter.calls.length, outcomes.length]).toEqual([201, 201]);
});

test('an inner tracker’s onError that tracks on the outer one does not loop', () => {
  const adapter = failing();
  const inner = createTracker({ adapters: [adapter], onError: () => outer.track('error') });
  const outer: Tracker = createTracker({ adapters: [inner] });
  outer.track('a');
  expect(adapter.track).toHaveBeenCalledTimes(2);
});

test('a subscriber may answer each of many calls, and may subscribe again', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter], consent: 'pending' });
  for (let count = 0; count < 500; count++) tracker.track('a');
  (function listen() {
    const stop = tracker.subscribe(({ call }) => {
      stop();
      listen();
      if ('event' in call && call.event === 'a') tracker.track('b');
    });
  })();
  tracker.setConsent('granted');
  expect(adapter.summary()).toEqual(['granted', ...Array(500).fill('a'), ...Array(500).fill('b')]);
});

test('a slow onError hears of every failure of the app’s own bursts', async () => {
  let finish!: () => void;
  const slow = new Promise<void>((done) => (finish = done));
  const onError = vi.fn(() => slow);
  const tracker = createTracker({ adapters: [failing()], onError });
  for (let burst = 0; burst < 5; burst++) {
    for (let count = 0; count < 1000; count++) tracker.track('a');
    await nextTurn();
  }
  finish();
  expect(onError).toHaveBeenCalledTimes(5000);
});

test('an onError that never settles is not taken for a loop for long', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const onError = vi.fn(() => new Promise(() => {}));
  const tracker = createTracker({ adapters: [failing()], onError });
  for (let count = 0; count < 150; count++) {
    tracker.track('a');
    await nextTurn();
    vi.advanceTimersByTime(10_000);
  }
  expect(onError).toHaveBeenCalledTimes(150);
});

test('an adapter that tracks without end is stopped, and reported', () => {
  const adapter = { track: (event: string) => event === 'a' && tracker.track('a') };
  const { tracker, errors, outcomes } = setUp({ adapters: [adapter] });
  tracker.track('a');
  tracker.track('later');
  expect(reasons(errors)).toEqual(['dropped queue-full']);
  expect(outcomes.at(-1)).toMatchObject({ call: { event: 'later' }, status: 'sent' });
});

test('a stack overflow inside the tracker does not stop it', () => {
  const adapter = spy();
  const { tracker, outcomes } = setUp({ adapters: [adapter] });
  function render() {
    try {
      render();
    } catch (error) {
      tracker.track('caught');
      throw error;
    }
  }
  expect(render).toThrow(RangeError);
  tracker.track('later');
  expect(outcomes.at(-1)).toMatchObject({ call: { event: 'later' }, status: 'sent' });
});

test('a console that throws does not reach the app', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(boom);
  const good = spy();
  createTracker({ adapters: [failing(), good] }).track('strict');
  expect([warn.mock.calls.length, good.summary()]).toEqual([1, ['strict']]);
});
