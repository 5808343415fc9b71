import { afterEach, expect, test, vi } from 'vitest';
import { createTracker, parseTriggerFromEvent, trackConfig } from '../../src';
import { dataOf, reasons, setUp, spy } from './support';

afterEach(() => void vi.useRealTimers());

test('the suffix picks the trigger', () => {
  const names = [
    'a:clicked',
    'a:b:hovered',
    'a:viewed',
    'clicked',
    'a:viewed:x',
    'reviewed',
    'a:constructor',
    '',
  ];
  expect(names.map(parseTriggerFromEvent)).toEqual([
    'click',
    'hover',
    'view',
    'click',
    'unknown',
    'unknown',
    'unknown',
    'unknown',
  ]);
});

test('trackConfig holds only what it was given', () => {
  expect(trackConfig('a')).toStrictEqual({ event: 'a' });
  expect(trackConfig('a', 0, false)).toStrictEqual({ event: 'a', data: 0, once: false });
  expect(trackConfig('a', undefined, { onceKey: 1 })).toStrictEqual({ event: 'a', onceKey: 1 });
});

test('an adapter with only track is called at once, with exactly two arguments', () => {
  const track = vi.fn();
  const tracker = createTracker({ adapters: [{ track }] });
  tracker.track('a');
  tracker.track('b', 'any value');
  tracker.identify('user-1');
  tracker.page();
  tracker.page('Home', { x: 1 });
  expect(track.mock.calls).toStrictEqual([
    ['a', undefined],
    ['b', 'any value'],
    ['page:viewed', undefined],
    ['page:viewed', { name: 'Home', x: 1 }],
  ]);
});

test('every call is a plain record with an id, a time and the user of its moment', () => {
  vi.useFakeTimers({ now: 1000 });
  const adapter = spy();
  const { identify, group, alias, profile, reset, page } = createTracker({ adapters: [adapter] });
  identify(7, { plan: 'pro' });
  group('team-1', { seats: 2 }, 'team');
  alias('other');
  profile({ increment: { logins: 1 } });
  reset();
  page('Home');
  const stamp = { id: expect.stringMatching(/^[\da-f-]{36}$/), timestamp: 1000 };
  expect(adapter.calls).toStrictEqual([
    { ...stamp, userId: '7', type: 'identify', traits: { plan: 'pro' } },
    {
      ...stamp,
      userId: '7',
      type: 'group',
      groupId: 'team-1',
      groupType: 'team',
      traits: { seats: 2 },
    },
    { ...stamp, userId: '7', type: 'alias', alias: 'other' },
    { ...stamp, userId: '7', type: 'profile', operations: { increment: { logins: 1 } } },
    { ...stamp, userId: '7', type: 'reset' },
    { ...stamp, type: 'page', name: 'Home' },
  ]);
  expect(new Set(adapter.calls.map((call) => call.id)).size).toBe(6);
});

test('properties merge under the event’s own, and reset clears the registered ones', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter], properties: { a: 1, b: 1 } });
  tracker.register({ b: 2, c: 2, d: 2 });
  tracker.registerOnce({ c: 3, e: 3 });
  tracker.unregister('d');
  tracker.track('x', { a: undefined, e: 4 });
  tracker.reset();
  tracker.track('x');
  expect(dataOf(adapter.calls)).toStrictEqual([
    { a: 1, b: 2, c: 2, e: 4 },
    { a: 1, b: 1 },
  ]);
});

test('data with no properties inherits none, and absent data inherits all', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter], properties: { a: 1 } });
  for (const data of ['text', [1], 0, null]) tracker.track('x', data);
  expect(dataOf(adapter.calls)).toStrictEqual(['text', [1], 0, { a: 1 }]);
});

test('a timer sends its duration', () => {
  vi.useFakeTimers();
  const adapter = spy();
  const stop = createTracker({ adapters: [adapter] }).startTimer('upload');
  vi.advanceTimersByTime(1500);
  stop({ size: 3 });
  expect(dataOf(adapter.calls)).toEqual([{ duration_ms: 1500, size: 3 }]);
});

test('a timer outlasts a clock that is set back, and counts the time asleep', () => {
  vi.useFakeTimers();
  const adapter = spy();
  const stop = createTracker({ adapters: [adapter] }).startTimer('upload');
  vi.advanceTimersByTime(1500);
  vi.setSystemTime(Date.now() - 60_000);
  stop();
  vi.setSystemTime(Date.now() + 120_000);
  stop();
  expect(dataOf(adapter.calls)).toEqual([{ duration_ms: 1500 }, { duration_ms: 61_500 }]);
});

test('a numeric id becomes text, and a finished call does not change the user', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter] });
  tracker.identify(7);
  tracker.send({ type: 'track', event: 'relayed', id: 'call-1', timestamp: 1, userId: 'other' });
  tracker.track('own');
  tracker.forUser().track('anonymous');
  expect(adapter.summary()).toEqual(['identify 7', 'relayed other', 'own 7', 'anonymous']);
});

test('forUser shares the queues, and neither the identity nor the registered properties', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter], properties: { app: 1 } });
  tracker.register({ shared: true });
  const [a, b] = [tracker.forUser('A'), tracker.forUser('B')];
  a.register({ own: true });
  for (const each of [a, b, tracker]) each.track('x');
  expect(adapter.summary()).toEqual(['x A', 'x B', 'x']);
  expect(dataOf(adapter.calls)).toEqual([
    { app: 1, own: true },
    { app: 1 },
    { app: 1, shared: true },
  ]);
});

test('a call with no name or id is refused, and changes nothing', () => {
  const adapter = spy();
  const { tracker, errors } = setUp({ adapters: [adapter] });
  tracker.identify('A');
  tracker.track(undefined as never);
  tracker.identify(undefined as never);
  tracker.group('');
  tracker.alias({} as never);
  tracker.send(null as never);
  tracker.track('x');
  expect(reasons(errors)).toEqual(Array(5).fill('dropped bad-call'));
  expect(errors[0]?.error).toEqual(new Error('track() needs a non-empty event'));
  expect(adapter.summary()).toEqual(['identify A', 'x A']);
});
