import { expect, test, vi } from 'vitest';
import { createTracker } from '../../src';
import { reasons, setUp, slowSpy, spy } from './support';

test('while pending nothing starts and calls wait; a grant sends them', () => {
  const init = vi.fn();
  const adapter = spy({ init });
  const { tracker, outcomes } = setUp({ adapters: [adapter], consent: 'pending' });
  tracker.track('a');
  expect(init).not.toHaveBeenCalled();
  expect(reasons(outcomes)).toEqual(['waiting consent-pending']);
  tracker.setConsent('granted');
  tracker.setConsent('granted');
  expect(init).toHaveBeenCalledOnce();
  expect(adapter.summary()).toEqual(['granted', 'a']);
});

test('a denial discards calls without an error, and a later grant identifies the user', () => {
  const [init, revoke] = [vi.fn(), vi.fn()];
  const adapter = spy({ init, revoke });
  const { tracker, errors } = setUp({ adapters: [adapter], consent: 'pending' });
  tracker.track('waited');
  tracker.setConsent('denied');
  tracker.identify('A', { plan: 'pro' });
  tracker.track('denied');
  expect([init.mock.calls.length, revoke.mock.calls.length, adapter.calls]).toEqual([0, 1, []]);
  tracker.setConsent('granted');
  tracker.track('later');
  expect(adapter.summary()).toEqual(['granted', 'identify A', 'later A']);
  expect(adapter.calls[1]).not.toHaveProperty('traits');
  expect(errors).toEqual([]);
});

test('a vendor learns of a sign-out that happened during a denial', () => {
  const adapter = spy();
  const tracker = createTracker({ adapters: [adapter] });
  tracker.identify('A');
  tracker.setConsent('denied');
  tracker.reset();
  tracker.setConsent('granted');
  expect(adapter.summary()).toEqual(['identify A', 'denied', 'granted', 'reset']);
});

test('a withdrawal while the SDK loads is all that the SDK gets', async () => {
  const adapter = slowSpy();
  const tracker = createTracker({ adapters: [adapter], consent: 'pending' });
  tracker.setConsent('granted');
  tracker.track('a');
  tracker.setConsent('denied');
  adapter.load();
  await tracker.flush();
  expect(adapter.summary()).toEqual(['denied']);
});

test('a grant that is taken back to pending while the SDK loads never reaches it', async () => {
  const adapter = slowSpy();
  const tracker = createTracker({ adapters: [adapter], consent: 'pending' });
  tracker.setConsent('granted');
  tracker.setConsent('pending');
  adapter.load();
  await tracker.flush();
  expect(adapter.summary()).toEqual([]);
});

test('an SDK that loads after consent went back and forth hears only the last word', async () => {
  const adapter = slowSpy();
  const { tracker, outcomes } = setUp({ adapters: [adapter] });
  tracker.track('a');
  tracker.setConsent('denied');
  tracker.track('b');
  tracker.setConsent('granted');
  adapter.load();
  await tracker.flush();
  expect(adapter.summary()).toEqual(['granted']);
  expect(reasons(outcomes).slice(1, 3)).toEqual(Array(2).fill('dropped consent-denied'));
});

test('a missing state is no grant', () => {
  const { tracker, outcomes } = setUp({ adapters: [spy()] });
  tracker.setConsent(undefined as never);
  tracker.track('a');
  expect(reasons(outcomes)).toEqual(['waiting consent-pending']);
});

test('a misspelt state counts as pending', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { tracker, outcomes } = setUp({ adapters: [spy()], consent: 'deny' as never });
  tracker.track('a');
  expect(reasons(outcomes)).toEqual(['waiting consent-pending']);
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});

test('a nested tracker is a second category: calls keep their stamp, and it keeps its state', () => {
  const [analytics, ads] = [spy(), spy()];
  const inner = createTracker({ adapters: [ads], consent: 'pending', properties: { inner: true } });
  const outer = createTracker({ adapters: [analytics, inner], consent: 'pending' });
  outer.identify('A');
  outer.track('a');
  outer.setConsent('granted');
  expect(ads.calls).toEqual([]);
  inner.setConsent('granted');
  expect(ads.summary()).toEqual(['granted', 'identify A', 'a A']);
  expect(ads.calls[2]).toEqual({ ...analytics.calls[2], data: { inner: true } });
});

test.each(['granted', 'pending'] as const)(
  'the outer denial blocks the inner tracker (from %s)',
  (consent) => {
    const ads = spy();
    const inner = createTracker({ adapters: [ads] });
    const outer = createTracker({ adapters: [inner], consent });
    outer.setConsent('denied');
    inner.track('blocked');
    outer.setConsent('granted');
    inner.track('free');
    expect(ads.summary()).toEqual(['denied', 'granted', 'free']);
  },
);

test('after the outer denial, the inner vendor is brought up to date on the user', () => {
  const ads = spy();
  const outer = createTracker({ adapters: [createTracker({ adapters: [ads] })] });
  outer.identify('A');
  outer.setConsent('denied');
  outer.reset();
  outer.identify('B');
  outer.setConsent('granted');
  outer.track('a');
  expect(ads.summary()).toEqual(['identify A', 'denied', 'granted', 'reset', 'identify B', 'a B']);
});

test('an outer grant does not make the inner tracker forget its user', () => {
  const ads = spy();
  const inner = createTracker({ adapters: [ads], consent: 'denied' });
  const outer = createTracker({ adapters: [inner], consent: 'pending' });
  inner.identify('A');
  outer.setConsent('granted');
  inner.setConsent('granted');
  expect(ads.summary()).toEqual(['granted', 'identify A']);
});

test('after a grant, a call that still waits for the SDK is reported as such', () => {
  const { tracker, outcomes } = setUp({ adapters: [slowSpy()], consent: 'pending' });
  tracker.track('a');
  tracker.setConsent('granted');
  expect(reasons(outcomes)).toEqual(['waiting consent-pending', 'waiting not-ready']);
});
