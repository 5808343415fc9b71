import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createTracker, type FlushOptions, type Tracker } from '../../src';
import { reasons, setUp, slowSpy, spy } from './support';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));
/** Each call takes as many milliseconds as its name says. */
const timed = (extra = {}) =>
  spy({ send: (call: { event: string }) => sleep(+call.event), ...extra });

/** On the fake clock. */
async function durationOf(tracker: Tracker, options: FlushOptions = {}, meanwhile = () => {}) {
  const start = Date.now();
  const flushed = tracker.flush(options).then(() => Date.now() - start);
  meanwhile();
  await vi.advanceTimersByTimeAsync(60_000);
  return flushed;
}

test('flush waits for every earlier call, and for no later one', async () => {
  const tracker = createTracker({ adapters: [timed({ flush: () => sleep(10) })] });
  tracker.track('300');
  tracker.track('100');
  expect(await durationOf(tracker, {}, () => tracker.track('1000'))).toBe(300);
});

test('a second flush waits for what the first waits for', async () => {
  const tracker = createTracker({ adapters: [timed()] });
  tracker.track('300');
  void tracker.flush();
  expect(await durationOf(tracker)).toBe(300);
});

test('a request that never settles holds up one flush, for 2 seconds', async () => {
  const tracker = createTracker({ adapters: [spy({ send: () => new Promise(() => {}) })] });
  tracker.track('a');
  expect([await durationOf(tracker), await durationOf(tracker)]).toEqual([2000, 0]);
});

test('an adapter that says its calls wait for a retry is not waited for', async () => {
  const tracker = createTracker({ adapters: [timed({ flush: async () => false })] });
  tracker.track('1000');
  expect(await durationOf(tracker)).toBe(0);
});

test.each([
  [0, 0],
  [100, 100],
  [9000, 5000],
  [Infinity, 5000],
])('with a timeout of %d it waits %d ms, and the sending goes on', async (timeout, waited) => {
  const sent = vi.fn();
  const { tracker, errors } = setUp({ adapters: [spy({ flush: () => sleep(5000).then(sent) })] });
  expect(await durationOf(tracker, { timeout })).toBe(waited);
  expect([sent.mock.calls.length, errors]).toEqual([1, []]);
});

test('a timeout that is not reached leaves no timer', async () => {
  await createTracker({ adapters: [spy()] }).flush({ timeout: 1000 });
  expect(vi.getTimerCount()).toBe(0);
});

test('a flush inside a callback covers what that callback has tracked', () => {
  const steps: string[] = [];
  const adapter = {
    track: (event: string) => steps.push(event),
    flush: () => void steps.push('flush'),
  };
  const tracker = createTracker({ adapters: [adapter] });
  const stop = tracker.subscribe(() => (stop(), tracker.track('b'), tracker.flush()));
  tracker.track('a');
  expect(steps).toEqual(['a', 'b', 'flush']);
});

test('an adapter is flushed only once it has started, and its fault is reported', async () => {
  const flush = vi.fn(() => JSON.parse(''));
  const blocked = { ...slowSpy(), flush };
  const adapters = [blocked, { ...slowSpy(), flush }, spy({ flush })];
  const { tracker, errors } = setUp({ adapters, consent: 'pending' });
  await durationOf(tracker);
  expect(flush).not.toHaveBeenCalled();
  tracker.setConsent('granted');
  blocked.block(new Error('blocked'));
  await durationOf(tracker);
  expect(flush).toHaveBeenCalledOnce();
  expect(reasons(errors)).toContain('failed adapter-error');
});
