// @vitest-environment jsdom
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { startEndpoint } from './support/endpoint';
import { callsOf, eventsOf, NEVER, trackerFor } from './support/setup';

const NOW = 1797800000000;
// Version 1, as released. Never edit this text: browsers hold it, and every release must read it.
const VERSION_1 =
  '{"version":1,"queuedAt":1797800000000,"sequence":0,"call":{"id":"call-1","timestamp":1797799999000,"type":"track","event":"signup:clicked","data":{"source":"hero"},"userId":"user-1"}}';
const { call } = JSON.parse(VERSION_1);

const keyFor = (url: string, id: string) => `trackcue:outbox:${url} ${id}`;
const stored = () => ({ ...localStorage });

beforeEach(() => {
  localStorage.clear();
  vi.setSystemTime(NOW);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => vi.useRealTimers());

it('writes version 1, and removes it on delivery', async () => {
  const { url } = await startEndpoint();
  const { tracker } = trackerFor({ url });
  tracker.send(call);
  expect(Object.entries(stored())).toEqual([
    [expect.stringMatching(`^${keyFor(url, '[\\da-f-]{36}')}$`), VERSION_1],
  ]);
  await tracker.flush();
  expect(stored()).toEqual({});
});

it('reads version 1', async () => {
  const { url, requests } = await startEndpoint();
  localStorage.setItem(keyFor(url, 'a'), VERSION_1);
  await trackerFor({ url }).tracker.flush();
  expect(requests.flatMap(callsOf)).toEqual([call]);
  expect(stored()).toEqual({});
});

it('sends no password that release 0.1 stored', async () => {
  const { url, requests } = await startEndpoint();
  const data = {
    page: 'https://ann:secret@example.com/',
    text: 'https://example.com\nann@example.com',
  };
  const entry = { ...JSON.parse(VERSION_1), call: { ...call, data } };
  localStorage.setItem(keyFor(url, 'a'), JSON.stringify(entry));
  await trackerFor({ url }).tracker.flush();
  expect(requests.flatMap(callsOf)[0]!.data).toEqual({ ...data, page: 'https://example.com/' });
});

it('leaves alone a later version, what it cannot read, and other destinations', async () => {
  const { url, requests } = await startEndpoint();
  const foreign = {
    [keyFor(url, 'a')]: VERSION_1.replace('"version":1', '"version":2'),
    [keyFor(url, 'b')]: '{"version":1,"queu',
    [keyFor(url, 'c')]: '{"version":1}',
    [keyFor(url, 'd')]: 'null',
    [keyFor(`${url}/other`, 'e')]: VERSION_1,
  };
  Object.assign(localStorage, foreign);
  const { tracker, track, errors } = trackerFor({ url });
  track('own');
  await tracker.flush();
  expect(requests.flatMap(eventsOf)).toEqual(['own']);
  expect(stored()).toEqual(foreign);
  expect(errors).toEqual([]);
});

it('restores calls in the order in which they were queued', async () => {
  const { url, requests } = await startEndpoint();
  for (const [event, age, sequence] of [
    ['c', 0, 10],
    ['a', 1, 50],
    ['b', 0, 9],
  ] as const) {
    const entry = { version: 1, queuedAt: NOW - age, sequence, call: { ...call, event } };
    localStorage.setItem(keyFor(url, event), JSON.stringify(entry));
  }
  const { tracker, track } = trackerFor({ url });
  track('d');
  await tracker.flush();
  expect(requests.flatMap(eventsOf)).toEqual(['a', 'b', 'c', 'd']);
});

it.each([
  ['is refused', 0, 'answered 400'],
  ['is more than five days old', 5 * 86_400_000 + 1, 'Gave up after retryFor'],
])('reports a restored call that %s', async (_, age, message) => {
  const { url } = await startEndpoint(() => 400);
  localStorage.setItem(keyFor(url, 'a'), VERSION_1);
  vi.setSystemTime(NOW + age);
  const { tracker, errors } = trackerFor({ url });
  await tracker.flush();
  expect(errors).toMatchObject([{ call, error: { message: expect.stringContaining(message) } }]);
  expect(stored()).toEqual({});
});

it('sends its own calls even if the app clears storage', async () => {
  const { url, requests } = await startEndpoint();
  const { tracker, track } = trackerFor({ url });
  track('a');
  localStorage.clear();
  await tracker.flush();
  expect(requests.flatMap(eventsOf)).toEqual(['a']);
});

it('leaves most of the quota to the app, and sends the overflow from memory', async () => {
  const { url, requests } = await startEndpoint();
  const { tracker } = trackerFor({ url });
  for (let count = 0; count < 30; count++) tracker.track('large', { text: 'x'.repeat(50_000) });
  expect(localStorage.length).toBe(19);
  await tracker.flush();
  expect(requests.flatMap(eventsOf)).toHaveLength(30);
});

it('has room again once its calls are delivered', async () => {
  const { url } = await startEndpoint();
  const { tracker } = trackerFor({ url });
  for (let round = 0; round < 2; round++) {
    for (const event of 'ab') tracker.track(event, 'x'.repeat(600_000));
    expect(localStorage.length).toBe(1);
    await tracker.flush();
  }
});

it('sends what an earlier page left by itself, unless another tab has meanwhile', async () => {
  const { url, requests } = await startEndpoint();
  for (const id of 'ab') localStorage.setItem(keyFor(url, id), VERSION_1.replace('signup', id));
  trackerFor({ url, flushInterval: 10 });
  localStorage.removeItem(keyFor(url, 'a'));
  vi.setSystemTime(NOW + 10);
  await expect.poll(() => requests.flatMap(eventsOf), { timeout: 10_000 }).toEqual(['b:clicked']);
});

it('hands what a disposed tracker could not send to the next one', async () => {
  const { url, accepted } = await startEndpoint((_, index) => (index ? 200 : 503));
  const first = trackerFor({ url, retryDelay: NEVER });
  first.track('a');
  first.tracker.dispose();
  await first.tracker.flush();
  await trackerFor({ url }).tracker.flush();
  expect(accepted.flatMap(eventsOf)).toEqual(['a']);
  expect(first.errors).toEqual([]);
});

it('erases every version when consent is denied from the start', async () => {
  const { url } = await startEndpoint();
  Object.assign(localStorage, {
    [keyFor(url, 'a')]: VERSION_1,
    [keyFor(url, 'b')]: '{"version":2}',
    theme: 'dark',
  });
  trackerFor({ url }, { consent: 'denied' });
  expect(stored()).toEqual({ theme: 'dark' });
});

it.each([
  ['another tab has erased', (key: string) => new StorageEvent('storage', { key }), ['kept']],
  [
    'went while it was cached',
    () => new PageTransitionEvent('pageshow', { persisted: true }),
    ['kept'],
  ],
  ['went as it loaded', () => new PageTransitionEvent('pageshow'), ['gone', 'kept']],
  ['another tab has cleared', () => new StorageEvent('storage'), ['gone', 'kept']],
])('minds a call that %s', async (_, event, sent) => {
  const { url, requests } = await startEndpoint();
  const { tracker, track, errors } = trackerFor({ url });
  track('gone');
  const key = localStorage.key(0)!;
  track('kept');
  localStorage.removeItem(key);
  dispatchEvent(event(key));
  await tracker.flush();
  expect([requests.flatMap(eventsOf), errors]).toEqual([sent, []]);
});

it('keeps the order of what it stores after the clock is set back', async () => {
  const { url, requests } = await startEndpoint();
  const { track } = trackerFor({ url });
  track('a');
  vi.setSystemTime(NOW - 3_600_000);
  track('b');
  await trackerFor({ url }).tracker.flush();
  expect(requests.flatMap(eventsOf)).toEqual(['a', 'b']);
});
