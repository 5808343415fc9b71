// The outbox on a stand-in `fetch` and a fake clock, as in an app's own tests.
import type { Call } from '@trackcue/core';
import { createOutbox } from '@trackcue/http/internal';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { NEVER, trackerFor } from './support/setup';

const url = 'https://example.com/collect';

// A tracker makes a last attempt when it is disposed, after its test's stand-in has gone.
globalThis.fetch = () => Promise.reject(new Error('No network'));

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function stubFetch(answer: (index: number) => unknown = () => ({ ok: true })) {
  const batches: string[][] = [];
  const fetch = vi.fn(async (_: string, { body }: { body: string; keepalive: boolean }) => {
    const { calls } = JSON.parse(body) as { calls: { event: string }[] };
    return answer(batches.push(calls.map(({ event }) => event)) - 1);
  });
  vi.stubGlobal('fetch', fetch);
  return { fetch, batches };
}

function stubPage(baseURI = 'https://example.com/') {
  const document = Object.assign(new EventTarget(), { baseURI, visibilityState: 'visible' });
  const window = new EventTarget();
  vi.stubGlobal('document', document);
  vi.stubGlobal('window', window);
  // Node's own has real locks, which do not follow the fake clock.
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('location', { href: 'https://example.com/' });
  const hide = () => {
    document.visibilityState = 'hidden';
    document.dispatchEvent(new Event('visibilitychange'));
  };
  return { hide, document, fire: (type: string) => window.dispatchEvent(new Event(type)) };
}

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

it.each([
  [{ ok: true }, []],
  [{ ok: false, status: 400 }, [`a: Error: ${url} answered 400: `]],
])('takes the bare answer %j', async (answer, errors) => {
  const { batches } = stubFetch(() => answer);
  const { tracker, track, lost } = trackerFor({ url });
  track('a');
  await tracker.flush();
  expect([batches, lost()]).toEqual([[['a']], errors]);
});

it('works with a window, but no document and no AbortSignal.timeout', async () => {
  const { batches } = stubFetch();
  vi.stubGlobal('window', {});
  vi.stubGlobal('AbortSignal', {});
  const { tracker, track, errors } = trackerFor({ url });
  track('a');
  await tracker.flush();
  expect([batches, errors]).toEqual([[['a']], []]);
});

it('refuses a url with a password, and does not repeat it', () => {
  const { track, lost } = trackerFor({ url: 'https://ann:secret@example.com/' });
  track('a');
  expect(lost()).toEqual([expect.stringMatching(/^(?!.*secret).*use an authorization header/)]);
});

it('is not stalled by a clock that is set back', async () => {
  const { batches } = stubFetch((index) =>
    index ? { ok: true } : new Response('', { status: 429, headers: { 'retry-after': '5' } }),
  );
  trackerFor({ url, flushInterval: 1000 }).track('a');
  for (const wait of [2000, 10_000]) {
    vi.setSystemTime(Date.now() - 3_600_000);
    await pass(wait);
  }
  expect(batches).toEqual([['a'], ['a']]);
});

it('waits longer after each failure, up to a minute, and starts again after a success', async () => {
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
  const times: number[] = [];
  stubFetch((index) => (times.push(Date.now()), { ok: index === 4, status: 503 }));
  trackerFor({ url, batchSize: 1, retryDelay: 8000, retryFor: NEVER }).track('a', 'b');
  await pass(140_000);
  expect(times.slice(1).map((time, index) => time - times[index]!)).toEqual([
    10_000, 20_000, 40_000, 60_000, 0, 10_000,
  ]);
  vi.mocked(Math.random).mockRestore();
});

it('obeys a Retry-After that is a date', async () => {
  const headers = { 'retry-after': new Date(Date.now() + 30_000).toUTCString() };
  const { batches } = stubFetch(
    (index) => new Response('', { status: index ? 200 : 429, headers }),
  );
  trackerFor({ url, batchSize: 1 }).track('a');
  await pass(28_000);
  expect(batches).toHaveLength(1);
  await pass(3000);
  expect(batches).toHaveLength(2);
});

it('in Node, makes a last attempt at exit, and leaves no listener or timer', async () => {
  const { batches, fetch } = stubFetch();
  const on = vi.spyOn(process, 'on');
  const { tracker, track } = trackerFor({ url });
  track('a', 'b');
  expect(vi.getTimerCount()).toBe(1);
  const [event, atExit] = on.mock.lastCall as [string, () => void];
  on.mockRestore();
  atExit();
  expect([event, batches]).toEqual(['beforeExit', [['a', 'b']]]);
  await tracker.flush();
  expect([fetch.mock.calls[0]![1].keepalive, vi.getTimerCount()]).toEqual([false, 0]);
});

describe('in a page', () => {
  it('flush tries again at once, but neither it nor leaving defies a Retry-After', async () => {
    const page = stubPage();
    const { batches } = stubFetch(
      (index) => new Response('', { status: 503, headers: { 'retry-after': index ? '9' : '' } }),
    );
    const { tracker, track } = trackerFor({ url, retryDelay: 5000 });
    track('a');
    for (let count = 0; count < 3; count++) await Promise.all([tracker.flush(), pass()]);
    page.fire('pagehide');
    expect(batches).toHaveLength(2);
  });

  it('a call that must not count twice is no beacon, and waits for the lock', async () => {
    const page = stubPage();
    const request = vi.fn(() => new Promise(() => {}));
    vi.stubGlobal('navigator', { locks: { request } });
    const { batches } = stubFetch();
    const encode = (batch: { call: Call }[]) => ({
      url,
      body: JSON.stringify({ calls: batch.map(({ call }) => call) }),
    });
    const outbox = createOutbox({ scope: url, encode }, {});
    outbox.init();
    for (const [event, route] of [
      ['add', 'people'],
      ['set', 'people'],
      ['click', 'events'],
    ]) {
      void outbox.add({ call: { event } as Call, route, unrepeatable: event === 'add' });
    }
    page.fire('pagehide');
    await pass(5000);
    void outbox.flush();
    expect([batches, request.mock.calls.length]).toEqual([[['click']], 1]);
  });

  it.each([
    ['https://ann:secret@example.com/shop/', 'https://example.com/shop/collect'],
    ['https://example.com/shop/', 'collect'],
  ])('at %s, a relative url is posted to as %s', async (base, requested) => {
    stubPage(base);
    const { fetch } = stubFetch();
    const { tracker, track } = trackerFor({ url: 'collect' });
    track('a');
    await tracker.flush();
    expect(fetch.mock.calls).toMatchObject([[requested, { keepalive: true }]]);
  });

  it('a flush ends with one failed attempt, and the calls leave on reconnecting', async () => {
    const page = stubPage();
    const { batches, fetch } = stubFetch((index) => (index ? { ok: true } : JSON.parse('')));
    const { tracker, track, errors } = trackerFor({ url, retryDelay: 50_000 });
    track('a');
    await tracker.flush();
    page.fire('online');
    await pass();
    expect([batches, errors]).toEqual([[['a'], ['a']], []]);
    expect(fetch.mock.calls[1]![1].keepalive).toBe(false);
  });

  it('hiding sends up to 60 kB at once, and so does a call made while it is hidden', async () => {
    const page = stubPage();
    const { batches, fetch } = stubFetch(() => new Promise(() => {}));
    const { tracker, track } = trackerFor({ url });
    track('a');
    page.document.dispatchEvent(new Event('visibilitychange'));
    expect(batches).toEqual([]);
    page.hide();
    await pass(5000);
    track('b');
    await pass();
    for (const name of 'cde') tracker.track(name, 'x'.repeat(35_000));
    await pass();
    expect(batches).toEqual([['a'], ['b'], ['c'], ['d']]);
    expect(fetch.mock.calls.map(([, { keepalive }]) => keepalive)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it('what the app tracks as the page is left goes too, until the tracker is disposed', async () => {
    const page = stubPage();
    const { batches } = stubFetch(() => new Promise(() => {}));
    const { tracker, track } = trackerFor({ url });
    track('a');
    page.fire('pagehide');
    track('b');
    await pass(1000);
    track('c');
    await pass();
    tracker.dispose();
    page.fire('pagehide');
    expect(batches).toEqual([['a'], ['b']]);
  });

  it('a retry waits for the lock, which is kept until the other tabs have seen the result', async () => {
    stubPage();
    const steps: string[] = [];
    let grant!: () => void;
    const request = async (name: string, hold: () => unknown) => {
      await new Promise<void>((done) => (grant = done));
      await hold();
      steps.push(`released ${name}`);
    };
    vi.stubGlobal('navigator', { locks: { request } });
    stubFetch(async (index) => {
      steps.push('sent');
      if (index === 2) await new Promise((done) => setTimeout(done, 1000));
      return { ok: index > 0, status: 503 };
    });
    const { track } = trackerFor({ url, batchSize: 1 });
    track('a', 'b');
    await pass(1000);
    expect(steps).toEqual(['sent']);
    grant();
    await pass(1200);
    expect(steps).toEqual(['sent', 'sent', 'sent']);
    await pass(100);
    track('c');
    expect(steps.slice(3)).toEqual([`released ${url}`, 'sent']);
  });
});

describe('in Cloudflare’s runtime', () => {
  beforeEach(() => void vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' }));

  it('only a flush sends, and it waits for no request that an earlier flush began', async () => {
    const { batches } = stubFetch((index) => (index ? { ok: true } : new Promise(() => {})));
    const { tracker, track } = trackerFor({ url, batchSize: 2 });
    track('a', 'b');
    expect(batches).toEqual([]);
    void tracker.flush();
    track('c');
    await Promise.all([tracker.flush(), pass(2000)]);
    expect(batches).toEqual([['a', 'b'], ['c']]);
  });

  it('a request that lasts sends by itself, and hears of a loss', async () => {
    stubFetch(() => ({ ok: false, status: 400 }));
    const { track, errors } = trackerFor({ url, flushInterval: 1000 });
    track('a');
    await pass(1000);
    expect(errors).toMatchObject([{ call: { event: 'a' } }]);
  });
});
