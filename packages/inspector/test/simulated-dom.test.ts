// @vitest-environment jsdom
import { createTracker } from '@trackcue/core';
import { afterEach, expect, test, vi } from 'vitest';
import { inspect } from '../src';

const host = () => document.querySelector('trackcue-inspector');

afterEach(() => vi.restoreAllMocks());

test('runs in the simulated DOM of an app’s unit tests', async () => {
  const tracker = createTracker({ adapters: [{ track() {} }] });
  const remove = inspect(tracker, { open: true });
  tracker.track('a:clicked');
  await vi.waitFor(() => expect(host().shadowRoot.textContent).toContain('a:clicked'), 10_000);
  remove();
  expect(host()).toBeNull();
});

test('names the fix when given an adapter', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  inspect({ track() {} });
  expect(warn.mock.calls[0][0]).toContain('createTracker()');
  expect(host()).toBeNull();
});

test.each([0, -1, NaN, Infinity])('refuses the limit %d', (limit) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  inspect(createTracker({ adapters: [] }), { limit })();
  expect(warn.mock.calls[0][0]).toContain(`a whole number above 0, not ${limit}`);
});
