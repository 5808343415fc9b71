// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest';
import { type ConsentState, sessions, testTraffic, validate } from '../../src';
import { dataOf, reasons, setUp, spy } from '../tracker/support';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  localStorage.clear();
});

const lexicon = {
  version: 1,
  definitions: { card: { type: 'string', sensitive: true } },
  common: { properties: { ip: { sensitive: true } } },
  events: {
    paid: {
      properties: {
        total: { type: 'number' },
        items: { items: { properties: { card: { $ref: '#/definitions/card' } } } },
      },
    },
  },
  profile: { properties: { phone: { sensitive: true }, source: { writeOnce: true } } },
};

describe('validate', () => {
  test.each([
    [false, 'flagged invalid', 2],
    [true, 'dropped invalid', 1],
  ])('with drop %s', (drop, reason, sent) => {
    const adapter = spy();
    const { tracker, errors } = setUp({
      adapters: [adapter],
      plugins: [validate(lexicon, { drop })],
    });
    tracker.track('paid', { total: '9' });
    tracker.track('paid', { total: 9 });
    expect(reasons(errors)).toEqual([reason]);
    expect(errors[0]?.error).toMatchObject({
      cause: { errors: [{ code: 'wrong-type', path: 'total' }] },
    });
    expect(adapter.calls).toHaveLength(sent);
  });

  test('never drops an identify, nor a call because the Lexicon is broken', () => {
    const adapter = spy();
    const plugins = [
      validate(lexicon, { drop: true }),
      validate({ version: 9, events: {} }, { drop: true }),
    ];
    const { tracker, errors } = setUp({ adapters: [adapter], plugins });
    tracker.identify('A', { source: 'ad' });
    expect(reasons(errors)).toEqual(['flagged invalid', 'flagged plugin-error']);
    expect(adapter.summary()).toEqual(['identify A']);
  });
});

describe('sessions', () => {
  function openTab(consent?: ConsentState, timeout?: number) {
    const { tracker, outcomes } = setUp({
      adapters: [spy()],
      plugins: [sessions({ timeout })],
      consent,
    });
    const id = () => {
      tracker.track('x');
      return (dataOf(outcomes.map(({ call }) => call)).at(-1) as { session_id: string }).session_id;
    };
    return { tracker, id };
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
    localStorage.setItem('trackcue:session', '{"id":');
    expect(openTab().id()).toHaveLength(36);
  });
});

test('testTraffic marks events and prefixes user ids once', () => {
  const adapter = spy();
  const { tracker } = setUp({ adapters: [adapter], plugins: [testTraffic(), testTraffic()] });
  tracker.identify('A');
  tracker.track('x');
  expect(adapter.summary()).toEqual(['identify test-A', 'x test-A']);
  expect(dataOf(adapter.calls)).toEqual([{ is_automated_test: true }]);
});
