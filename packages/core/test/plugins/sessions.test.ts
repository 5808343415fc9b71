// @vitest-environment jsdom
import { afterEach, expect, test, vi } from 'vitest';
import { type ConsentState, redact, sessions } from '../../src';
import { dataOf, setUp, spy } from '../tracker/support';

const MINUTE = 60_000;

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  localStorage.clear();
});

const idOf = (data: unknown) => (data as { session_id: string }).session_id;

function openTab(consent?: ConsentState, timeout?: number) {
  const adapter = spy();
  // `redact` copies each call, as most later plugins do.
  const plugins = [sessions({ timeout }), redact()];
  const { tracker, outcomes } = setUp({ adapters: [adapter], plugins, consent });
  const id = (data?: unknown) => {
    tracker.track('x', data);
    return idOf(dataOf(outcomes.map(({ call }) => call)).at(-1));
  };
  return { tracker, id, sent: () => dataOf(adapter.calls).map(idOf) };
}

test('lasts while any tab is active, and ends after the idle timeout', () => {
  vi.useFakeTimers();
  const [one, two] = [openTab(), openTab()];
  const first = one.id();
  vi.advanceTimersByTime(29 * 60_000);
  expect(two.id()).toBe(first);
  vi.advanceTimersByTime(29 * 60_000);
  expect(one.id()).toBe(first);
  vi.advanceTimersByTime(30 * 60_000);
  expect(two.id()).not.toBe(first);
  expect(one.id()).toBe(two.id());
});

test('takes another timeout, and starts again on reset', () => {
  vi.useFakeTimers();
  const tab = openTab('granted', 1000);
  const first = tab.id();
  vi.advanceTimersByTime(1000);
  const second = tab.id();
  tab.tracker.reset();
  expect(new Set([first, second, tab.id()]).size).toBe(3);
});

test('stores nothing before consent, and erases on withdrawal', () => {
  const tab = openTab('pending');
  const id = tab.id();
  expect(localStorage.length).toBe(0);
  tab.tracker.setConsent('granted');
  expect(openTab().id()).toBe(id);
  tab.tracker.setConsent('denied');
  tab.id();
  expect(localStorage.length).toBe(0);
});

test('works when storage is blocked', () => {
  vi.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
    throw new Error('SecurityError');
  });
  const tab = openTab();
  expect([tab.id().length, tab.id()]).toEqual([36, tab.id()]);
});

test('opens a stored session of version 1, and replaces a broken one', () => {
  vi.useFakeTimers({ now: 2000 });
  localStorage.setItem('trackcue:session', '{"version":1,"id":"s-1","lastSeen":1000}');
  expect(openTab().id()).toBe('s-1');
  for (const broken of ['{"id":', '{"id":7,"lastSeen":1000}', '{"id":"s-1","lastSeen":"1000"}']) {
    localStorage.setItem('trackcue:session', broken);
    expect(openTab().id()).toHaveLength(36);
  }
});

test('reads nothing before consent, then resumes the stored session for the waiting calls too', () => {
  vi.useFakeTimers();
  const first = openTab().id();
  vi.advanceTimersByTime(29 * MINUTE);
  const read = vi.spyOn(Storage.prototype, 'getItem');
  const tab = openTab('pending');
  tab.tracker.identify('A');
  tab.id();
  tab.id({ session_id: 'own' });
  vi.advanceTimersByTime(29 * MINUTE);
  tab.id();
  expect(read).not.toHaveBeenCalled();
  tab.tracker.setConsent('granted');
  expect([...tab.sent(), openTab().id()]).toEqual([first, 'own', first, first]);
});

test.each(['has ended', 'was reset'])('a grant does not resume a session that %s', (what) => {
  vi.useFakeTimers();
  const first = openTab().id();
  const tab = openTab('pending');
  if (what === 'was reset') tab.tracker.reset();
  else vi.advanceTimersByTime(30 * MINUTE);
  const own = tab.id();
  tab.tracker.setConsent('granted');
  expect([...tab.sent(), tab.id()]).toEqual([own, own]);
  expect(own).not.toBe(first);
});

test.each(['reset', 'denial'])('what a %s erased, no other tab uses or writes back', (how) => {
  const [one, active, paused] = [openTab(), openTab(), openTab()];
  const erased = one.id();
  expect([active.id(), paused.id()]).toEqual([erased, erased]);
  paused.tracker.setConsent('pending');
  paused.id();
  if (how === 'reset') one.tracker.reset();
  else one.tracker.setConsent('denied');
  paused.tracker.setConsent('granted');
  active.id();
  const later = [
    ...active.sent().slice(1),
    ...paused.sent().slice(1),
    ...Object.values(localStorage),
  ];
  expect(later).toHaveLength(3);
  expect(later.join()).not.toContain(erased);
});

test('lasts in memory where storage is full and holds a session that has ended', () => {
  localStorage.setItem('trackcue:session', '{"version":1,"id":"ended","lastSeen":0}');
  vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
    throw new Error('QuotaExceededError');
  });
  const tab = openTab();
  expect([tab.id().length, tab.id()]).toEqual([36, tab.id()]);
});

test.each([10, 60])('still ends after the clock is set back by %i minutes', (minutes) => {
  vi.useFakeTimers();
  const tab = openTab();
  const before = tab.id();
  vi.setSystemTime(Date.now() - minutes * MINUTE);
  const after = tab.id();
  vi.advanceTimersByTime(30 * MINUTE);
  expect([after === before, tab.id() === after]).toEqual([minutes < 30, false]);
});

test('only events get a session', () => {
  const adapter = spy();
  setUp({ adapters: [adapter], plugins: [sessions()] }).tracker.identify('A');
  expect([localStorage.length, 'data' in adapter.calls[0]!]).toEqual([0, false]);
});

test('adds to data that is absent, or has no properties', () => {
  const adapter = spy();
  const { tracker } = setUp({ adapters: [adapter], plugins: [sessions()] });
  for (const data of [undefined, null, 0]) tracker.track('x', data);
  const added = { session_id: expect.any(String) };
  expect(dataOf(adapter.calls)).toStrictEqual([added, added, { ...added, value: 0 }]);
});

test('an old call that is sent late does not shorten the session', () => {
  vi.useFakeTimers();
  const tab = openTab();
  const first = tab.id();
  tab.tracker.send({ type: 'page', id: 'old', timestamp: Date.now() - 60 * MINUTE });
  expect(tab.id()).toBe(first);
});
