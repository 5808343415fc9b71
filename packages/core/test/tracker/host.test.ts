import { expect, onTestFinished, test, vi } from 'vitest';
import { type AdapterHost, createTracker, redact, type TrackerOptions } from '../../src';
import { spy } from './support';

function start(options: Partial<TrackerOptions>) {
  const hosts: Required<AdapterHost>[] = [];
  const adapter = { track() {}, init: (host: never) => void hosts.push(host) };
  return { hosts, tracker: createTracker({ adapters: [adapter], ...options }) };
}

test('an adapter can tell a grant by the app from the default', () => {
  const later = start({ consent: 'pending' });
  later.tracker.setConsent('granted');
  const all = [start({}), start({ consent: 'granted' }), later];
  expect(all.map(({ hosts }) => hosts[0]!.explicitConsent)).toEqual([false, true, true]);
});

test('what an adapter reads for itself loses its credentials, and passes redact', () => {
  const url = 'https://staging:secret@example.com/?to=ann@example.com';
  expect(start({}).hosts[0]!.redact(url)).toBe('https://example.com/?to=ann@example.com');
  expect(start({ plugins: [(call) => call, redact()] }).hosts[0]!.redact({ url })).toEqual({
    url: 'https://example.com/?to=[redacted]',
  });
});

test('the properties that an adapter asks for pass redact', () => {
  const lexicon = { version: 1, events: {}, common: { properties: { ip: { sensitive: true } } } };
  const { hosts } = start({
    plugins: [redact(lexicon)],
    properties: { ip: '127.0.0.1', owner: 'ann@example.com', plan: 'pro' },
  });
  expect(hosts[0]!.properties()).toEqual({ owner: '[redacted]', plan: 'pro' });
});

test('an outer tracker’s redact holds for the adapters of a nested one', () => {
  vi.stubGlobal('document', { URL: '/?token=abc' });
  onTestFinished(() => void vi.unstubAllGlobals());
  const adapter = { ...spy(), init: vi.fn() };
  const inner = createTracker({ adapters: [adapter], consent: 'denied' });
  createTracker({ adapters: [inner], plugins: [redact()] }).identify('A');
  inner.setConsent('granted');
  expect(adapter.calls.map(({ context }) => context?.url)).toEqual(
    Array(2).fill('/?token=[redacted]'),
  );
  expect(adapter.init.mock.calls[0]![0].redact('ann@example.com')).toBe('[redacted]');
});
