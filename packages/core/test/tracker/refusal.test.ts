// @vitest-environment jsdom
import { afterEach, describe, expect, test, vi } from 'vitest';
import { type Call, createTracker, redact, sessions, type TrackerPlugin } from '../../src';
import { reasons, setUp, slowSpy, spy } from './support';

afterEach(() => history.replaceState(null, '', '/'));

const go = (path: string) => history.replaceState(null, '', path);
const pathsOf = (calls: Call[]) =>
  calls.map((call) => call.context?.url.slice(location.origin.length));

test.each([
  [['granted'], Array(3).fill('/settings?to=[redacted]')],
  [
    ['pending', 'granted'],
    ['/settings?to=[redacted]', undefined, undefined],
  ],
] as const)('after a denial, %s brings no earlier user, trait or page', (states, paths) => {
  const adapter = spy();
  const { tracker } = setUp({ adapters: [adapter], plugins: [redact()], consent: 'denied' });
  go('/clinic');
  tracker.identify('alice');
  tracker.reset();
  tracker.identify('bob', { plan: 'pro' });
  go('/settings?to=bob@example.com');
  states.forEach(tracker.setConsent);
  expect(adapter.summary()).toEqual(['granted', 'reset', 'identify bob']);
  expect(pathsOf(adapter.calls)).toEqual(paths);
  expect(JSON.stringify(adapter.calls)).not.toMatch(/alice|clinic|pro"/);
});

test('a user whose successor a plugin hides is not identified again', () => {
  const adapter = spy();
  const noStaff: TrackerPlugin = (call) => (call.userId === 'staff' ? { drop: 'staff' } : call);
  const { tracker } = setUp({ adapters: [adapter], plugins: [noStaff], consent: 'denied' });
  tracker.identify('alice');
  tracker.identify('staff');
  tracker.setConsent('granted');
  expect(adapter.summary()).toEqual(['granted']);
});

describe('while a denial is applied', () => {
  test('nothing that a plugin, an adapter or a subscriber tracks or flushes gets out', async () => {
    const meddle = () => {
      tracker.track('slipped');
      void tracker.flush();
    };
    const steps: string[] = [];
    const last = spy({ revoke: () => steps.push('revoke'), flush: () => steps.push('flush') });
    const { tracker } = setUp({
      adapters: [spy({ revoke: meddle }), last],
      plugins: [(call) => (call.type === 'consent' && meddle(), call)],
    });
    tracker.subscribe(({ call }) => call.type === 'consent' && meddle());
    tracker.setConsent('denied');
    await tracker.flush();
    expect([last.summary(), steps[0]]).toEqual([['denied'], 'revoke']);
  });

  test('from inside a call, that call goes no further', () => {
    const second = spy();
    const { tracker } = setUp({
      adapters: [{ track: () => tracker.setConsent('denied') }, second],
    });
    tracker.track('a');
    expect(second.summary()).toEqual(['denied']);
  });

  test('from inside a grant, the waiting calls stay, and no further adapter starts', () => {
    const [first, second] = [spy(), spy({ init: vi.fn() })];
    const { tracker } = setUp({ adapters: [first, second], consent: 'pending' });
    tracker.track('a');
    tracker.track('b');
    tracker.subscribe(({ call }) => 'event' in call && tracker.setConsent('denied'));
    tracker.setConsent('granted');
    expect([first.summary(), second.summary()]).toEqual([['granted', 'a', 'denied'], []]);
    expect(second).toHaveProperty('init.mock.calls', []);
  });

  test('as an SDK finishes loading, the rest of its calls stay', async () => {
    const adapter = slowSpy();
    const { tracker } = setUp({ adapters: [adapter] });
    tracker.track('a');
    tracker.track('b');
    tracker.subscribe(() => tracker.setConsent('denied'));
    adapter.load();
    await tracker.flush();
    expect(adapter.summary()).toEqual(['a', 'denied']);
  });
});

test('a call made while a grant is applied follows the user’s identity', () => {
  const [first, second] = [spy(), spy()];
  const tracker = createTracker({ adapters: [first, second] });
  tracker.setConsent('denied');
  tracker.identify('A');
  const stop = tracker.subscribe(() => (stop(), tracker.track('opted-in')));
  tracker.setConsent('granted');
  expect(second.summary()).toEqual(['denied', 'granted', 'identify A', 'opted-in A']);
});

test.each<[string, TrackerPlugin, string[]]>([
  ['drops', () => ({ drop: 'private-page' }), []],
  ['throws on', () => JSON.parse(''), Array(2).fill('flagged plugin-error')],
  ['changes', (call) => ({ ...call, type: 'consent', state: 'granted' }), []],
])('a reset or a denial that a plugin %s arrives, without user or page', (_, plugin, errors) => {
  const adapter = spy();
  let isOn = false;
  const app = setUp({
    adapters: [adapter],
    plugins: [(call, context) => (isOn ? plugin(call, context) : call), sessions()],
  });
  app.tracker.identify('alice');
  app.tracker.track('a');
  isOn = true;
  app.tracker.reset();
  expect(localStorage.length).toBe(0);
  app.tracker.setConsent('denied');
  expect(adapter.summary()).toEqual(['identify alice', 'a alice', 'reset', 'denied']);
  expect(pathsOf(adapter.calls)).toEqual(['/', '/', undefined, undefined]);
  expect(reasons(app.errors)).toEqual(errors);
  expect(app.outcomes.filter(({ status }) => status === 'dropped')).toEqual([]);
});
