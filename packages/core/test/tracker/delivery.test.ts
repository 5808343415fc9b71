import { afterEach, expect, test, vi } from 'vitest';
import { type Call, createTracker, only } from '../../src';
import { dataOf, reasons, setUp, slowSpy, spy } from './support';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const boom = () => {
  throw new Error('boom');
};

test('calls wait in order, and keep the user, time and data of their moment', async () => {
  vi.useFakeTimers({ now: 1000 });
  const adapter = slowSpy();
  const { tracker, outcomes } = setUp({ adapters: [adapter] });
  const data = { cart: ['a'] };
  tracker.identify('A');
  tracker.track('first', data);
  tracker.reset();
  tracker.identify('B');
  tracker.track('second');
  data.cart.push('b');
  vi.advanceTimersByTime(500);
  expect(adapter.calls).toEqual([]);
  adapter.load();
  await tracker.flush();
  expect(adapter.summary()).toEqual(['identify A', 'first A', 'reset A', 'identify B', 'second B']);
  expect(adapter.calls[1]).toMatchObject({ timestamp: 1000, data: { cart: ['a'] } });
  expect(reasons(outcomes)).toEqual([
    ...Array(5).fill('waiting not-ready'),
    ...Array(5).fill('sent'),
  ]);
});

test('a slow request holds up no later call, and flush waits for it', async () => {
  const finish: (() => void)[] = [];
  const tracker = createTracker({
    adapters: [{ track() {}, send: () => new Promise<void>((done) => finish.push(done)) }],
  });
  tracker.track('a');
  tracker.track('b');
  expect(finish).toHaveLength(2);
  const flushed = vi.fn();
  const flushing = tracker.flush().then(flushed);
  await new Promise((done) => setTimeout(done));
  expect(flushed).not.toHaveBeenCalled();
  finish.forEach((done) => done());
  await flushing;
});

test('a faulty adapter harms neither the app nor the others', async () => {
  const good = spy();
  const { tracker, errors } = setUp({
    adapters: [
      { name: 'throws', track: boom, flush: boom, dispose: boom },
      { name: 'rejects', track() {}, send: async () => boom() },
      { name: 'init', track() {}, init: boom },
      only({ name: 'filter', track() {} }, boom),
      undefined as never,
      good,
    ],
  });
  tracker.track('a');
  await vi.waitFor(() => expect(errors).toHaveLength(5));
  expect(errors.map(({ adapter, reason }) => `${adapter} ${reason}`)).toEqual([
    'throws adapter-error',
    'init init-error',
    'filter adapter-error',
    'adapter adapter-error',
    'rejects adapter-error',
  ]);
  await tracker.flush();
  tracker.dispose();
  expect(good.summary()).toEqual(['a']);
});

test('when an SDK is blocked, each call that waited is reported', async () => {
  const adapter = slowSpy();
  const { tracker, errors } = setUp({ adapters: [adapter] });
  tracker.track('a');
  adapter.block(new Error('blocked'));
  await tracker.flush();
  tracker.track('b');
  expect(reasons(errors)).toEqual(['failed init-error', 'failed init-error']);
  expect(errors[0]?.error).toEqual(new Error('blocked'));
});

test('flush gives up on an adapter that never loads, says so, and leaves no timer', async () => {
  vi.useFakeTimers();
  const { tracker, errors } = setUp({ adapters: [slowSpy()] });
  tracker.track('a');
  await Promise.all([tracker.flush(), vi.advanceTimersByTimeAsync(2000)]);
  expect(reasons(errors)).toEqual(['waiting not-ready']);
  expect(vi.getTimerCount()).toBe(0);
});

test('a full queue reports each dropped event, and still takes a change of user', async () => {
  const adapter = slowSpy();
  const { tracker, errors } = setUp({ adapters: [adapter] });
  for (let n = 0; n < 1005; n++) tracker.track('x', n);
  tracker.identify('A');
  adapter.load();
  await tracker.flush();
  expect(reasons(errors)).toEqual(Array(5).fill('dropped queue-full'));
  expect(dataOf(adapter.calls)).toHaveLength(1000);
  expect(adapter.summary().at(-1)).toBe('identify A');
});

test('a call made by an adapter reaches every adapter after the one that caused it', () => {
  const second = spy();
  const first = { track: (event: string) => void (event === 'a' && tracker.track('b')) };
  const tracker = createTracker({ adapters: [first, second] });
  tracker.track('a');
  expect(second.summary()).toEqual(['a', 'b']);
});

test.each([boom, async () => boom()])(
  'an onError that tracks its errors does not loop',
  async (fault) => {
    const send = vi.fn(fault);
    const tracker = createTracker({
      adapters: [{ track() {}, send }],
      plugins: [(call) => ({ ...call })],
      onError: () => tracker.track('error'),
    });
    tracker.track('a');
    await tracker.flush();
    await tracker.flush();
    expect(send).toHaveBeenCalledTimes(2);
  },
);

test('callbacks that throw do not reach the app', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const good = spy();
  const tracker = createTracker({ adapters: [{ track: boom }, good], onError: boom });
  tracker.subscribe(boom);
  tracker.track('a');
  expect(good.summary()).toEqual(['a']);
  expect(warn).toHaveBeenCalledOnce();
});

test('with no onError, a loss is a development warning, once', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const tracker = createTracker({ adapters: [{ name: 'mine', track: boom }] });
  tracker.track('a');
  tracker.track('a');
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining('"a" failed at mine (adapter-error): boom.')],
  ]);
});

test('plugins change and drop calls in order; only a drop with an error is a loss', () => {
  const adapter = spy();
  const named = (call: Call, name: string) => call.type === 'track' && call.event === name;
  const { tracker, errors, outcomes } = setUp({
    adapters: [adapter],
    plugins: [
      (call) => (named(call, 'sampled') ? { drop: 'sampled-out' } : call),
      (call) => (named(call, 'broken') ? boom() : { ...call, userId: 'P' }),
    ],
  });
  for (const name of ['sampled', 'broken', 'fine']) tracker.track(name);
  expect(adapter.summary()).toEqual(['fine P']);
  expect(reasons(outcomes)).toEqual(['dropped sampled-out', 'failed plugin-error', 'sent']);
  expect(reasons(errors)).toEqual(['failed plugin-error']);
});

test('only keeps calls from one adapter, but never a reset or a withdrawal', () => {
  const [some, all] = [spy(), spy()];
  const { tracker, errors, outcomes } = setUp({ adapters: [only(some, () => false), all] });
  tracker.track('a');
  expect(outcomes).toMatchObject([
    { adapter: 'adapter', reason: 'filtered' },
    { adapter: 'adapter 2', status: 'sent' },
  ]);
  tracker.reset();
  tracker.setConsent('denied');
  expect(some.summary()).toEqual(['reset', 'denied']);
  expect(errors).toEqual([]);
});

test('only keeps an adapter’s own filter, and works with a bare `track`', () => {
  const track = vi.fn();
  const adapter = { track, accepts: (call: Call) => call.type !== 'page' };
  const { tracker, outcomes } = setUp({ adapters: [only(adapter, () => true)] });
  tracker.track('a', 1);
  tracker.page();
  tracker.identify('A');
  expect(track.mock.calls).toEqual([['a', 1]]);
  expect(reasons(outcomes)).toEqual(['sent', 'dropped filtered', 'dropped unsupported']);
});

test('with no adapter, a call is reported as dropped', () => {
  const { tracker, outcomes } = setUp({ adapters: [] });
  tracker.track('a');
  expect(reasons(outcomes)).toEqual(['dropped no-adapter']);
});

test('dispose reports what still waited and what comes later', async () => {
  const adapter = { ...slowSpy(), dispose: vi.fn() };
  const { tracker, errors } = setUp({ adapters: [adapter] });
  tracker.track('a');
  tracker.dispose();
  expect(adapter.dispose).toHaveBeenCalledOnce();
  tracker.dispose();
  tracker.track('b');
  adapter.load();
  await tracker.flush();
  expect(adapter.calls).toEqual([]);
  expect(adapter.dispose).toHaveBeenCalledOnce();
  expect(reasons(errors)).toEqual(['dropped disposed', 'dropped disposed']);
  expect(errors[1]?.error).toEqual(new Error('The tracker was disposed'));
});
