import { httpAdapter } from '@trackcue/http';
import { describe, expect, it, vi } from 'vitest';
import { type Reply, startEndpoint } from './support/endpoint';
import { callsOf, eventsOf, NEVER, trackerFor } from './support/setup';

describe('requests', () => {
  it('posts the calls as JSON text, in order', async () => {
    const { url, requests } = await startEndpoint();
    const { tracker } = trackerFor({ url: `${url}/collect` });
    tracker.identify('user-1', { plan: 'pro' });
    tracker.track('signup:clicked', { at: new Date(0), text: '名前 😀' });
    await tracker.flush();

    const stamp = { id: expect.any(String), timestamp: expect.any(Number), userId: 'user-1' };
    const data = { at: '1970-01-01T00:00:00.000Z', text: '名前 😀' };
    expect(requests).toMatchObject([
      { url: '/collect', headers: { 'content-type': 'text/plain;charset=UTF-8' } },
    ]);
    expect(JSON.parse(requests[0]!.body)).toEqual({
      version: 1,
      sentAt: expect.any(Number),
      calls: [
        { ...stamp, type: 'identify', traits: { plan: 'pro' } },
        { ...stamp, type: 'track', event: 'signup:clicked', data },
      ],
    });
  });

  it('keeps concurrent users apart', async () => {
    const { url, requests } = await startEndpoint();
    const { tracker } = trackerFor({ url });
    for (const id of ['user-1', undefined, 'user-2']) tracker.forUser(id).track('a');
    await tracker.flush();
    expect(requests.flatMap(callsOf).map(({ userId }) => userId)).toEqual([
      'user-1',
      undefined,
      'user-2',
    ]);
  });

  it('asks for the headers anew on each attempt, and survives their throwing', async () => {
    const { url, requests } = await startEndpoint((_, index) => (index ? 200 : 503));
    let attempt = 0;
    const headers = () => {
      if (++attempt === 1) throw new Error('No token yet');
      return { 'x-attempt': String(attempt), 'Content-Type': 'application/json' };
    };
    const { tracker, track, lost } = trackerFor({ url, headers });
    track('a');
    await tracker.flush();
    expect(requests.map((request) => request.headers['x-attempt'])).toEqual(['2', '3']);
    expect(requests[1]!.headers['content-type']).toBe('application/json');
    expect(lost()).toEqual([]);
  });

  it.each([undefined, '', '/collect', 'localhost:4000'])('refuses the url %j', (url) => {
    const { track, errors } = trackerFor({ url: url as string });
    track('a');
    expect(errors).toMatchObject([{ reason: 'init-error' }]);
    expect(String(errors[0]!.error)).toContain('needs an http(s) url, absolute on a server');
  });

  it('works without a tracker', async () => {
    const { url, requests } = await startEndpoint();
    const adapter = httpAdapter({ url });
    adapter.track('a');
    await adapter.flush!();
    expect(requests.map(eventsOf)).toEqual([['a']]);
  });
});

describe('batches', () => {
  it('sends a full batch at once, and lets the rest wait', async () => {
    const { url, requests } = await startEndpoint();
    const { tracker, track } = trackerFor({ url, batchSize: 2 });
    track('a', 'b', 'c', 'd', 'e');
    await expect
      .poll(() => requests.map(eventsOf))
      .toEqual([
        ['a', 'b'],
        ['c', 'd'],
      ]);
    await tracker.flush();
    expect(eventsOf(requests[2]!)).toEqual(['e']);
  });

  it('sends what has waited for the interval', async () => {
    const { url, requests } = await startEndpoint();
    trackerFor({ url, flushInterval: 200 }).track('a', 'b');
    await expect.poll(() => requests.flatMap(eventsOf), { timeout: 10_000 }).toEqual(['a', 'b']);
    expect(requests[0]!.at - callsOf(requests[0]!)[0]!.timestamp).toBeGreaterThanOrEqual(200);
  });

  it('splits on 413, and gives up only the call that is too large by itself', async () => {
    const { url, accepted } = await startEndpoint((request) =>
      eventsOf(request).includes('huge') ? 413 : 200,
    );
    const { tracker, track, lost } = trackerFor({ url });
    track('a', 'b', 'huge', 'c', 'd');
    await tracker.flush();
    expect(accepted.flatMap(eventsOf)).toEqual(['a', 'b', 'c', 'd']);
    expect(lost()).toEqual([`huge: Error: ${url} answered 413: `]);
  });

  it('gives up what does not fit in the queue', async () => {
    const { url, requests } = await startEndpoint();
    const { tracker, track, lost } = trackerFor({ url, maxQueueSize: 2 });
    track('a', 'b', 'c');
    await tracker.flush();
    expect(requests.flatMap(eventsOf)).toEqual(['a', 'b']);
    expect(lost()).toEqual(['c: Error: Too many calls wait: see maxQueueSize']);
  });

  it('does not make a flush wait for calls that came after it', async () => {
    const { url, accepted } = await startEndpoint((_, index) => (index ? 'hang' : 200));
    const adapter = httpAdapter({ url, timeout: NEVER, retryFor: 0 });
    void adapter.send!({ type: 'track', event: 'a', id: 'call-1', timestamp: 1 });
    const flushed = adapter.flush!();
    const later = adapter.send!({ type: 'track', event: 'b', id: 'call-2', timestamp: 2 });
    await flushed;
    expect(accepted.map(eventsOf)).toEqual([['a']]);
    adapter.revoke!();
    await expect(later).rejects.toThrow('withdrawn');
  });
});

describe('failures', () => {
  it.each<Reply>([408, 429, 500, 503, 'drop', 'hang'])(
    'retries after %s, in order',
    async (fault) => {
      const { url, requests, accepted } = await startEndpoint((_, index) => (index ? 200 : fault));
      const { tracker, track, lost } = trackerFor({
        url,
        batchSize: 1,
        timeout: fault === 'hang' ? 1000 : undefined,
      });
      track('a', 'b');
      await tracker.flush();
      expect([...new Set(accepted.flatMap(eventsOf))]).toEqual(['a', 'b']);
      expect(callsOf(requests[1]!)).toEqual(callsOf(requests[0]!));
      expect(lost()).toEqual([]);
    },
  );

  it.each([400, 401, 404, 302])('never retries or follows a %i, and goes on', async (status) => {
    const refusal = { status, headers: { location: '/elsewhere' }, body: 'No' };
    const { url, requests } = await startEndpoint((_, index) => (index ? 200 : refusal));
    const { tracker, track, lost } = trackerFor({ url, batchSize: 2 });
    track('a', 'b', 'c');
    await tracker.flush();
    expect(requests.map(eventsOf)).toEqual([['a', 'b'], ['c']]);
    expect(lost()).toEqual(
      ['a', 'b'].map((event) => `${event}: Error: ${url} answered ${status}: No`),
    );
  });

  it('doubles its wait, however often the app flushes', async () => {
    const { url, requests } = await startEndpoint((_, index) => (index < 3 ? 500 : 200));
    const { tracker, track } = trackerFor({ url, retryDelay: 40 });
    track('a');
    const impatience = setInterval(tracker.flush, 5);
    await tracker.flush();
    clearInterval(impatience);
    for (const [index, wait] of [40, 80, 160].entries()) {
      expect(requests[index + 1]!.at - requests[index]!.at).toBeGreaterThanOrEqual(wait);
    }
  });

  it.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2000).toUTCString()],
  ])('obeys Retry-After in %s', async (_, after) => {
    const { url, requests } = await startEndpoint((_, index) =>
      index ? 200 : { status: 429, headers: { 'retry-after': after() } },
    );
    const { tracker, track } = trackerFor({ url });
    track('a');
    await tracker.flush();
    expect(requests[1]!.at - requests[0]!.at).toBeGreaterThanOrEqual(1000);
  });

  it('does not wait for a Retry-After that lies beyond retryFor', async () => {
    const { url, requests } = await startEndpoint(() => ({
      status: 429,
      headers: { 'retry-after': '3600' },
    }));
    const { tracker, track, lost } = trackerFor({ url });
    for (const event of ['a', 'b']) {
      track(event);
      await tracker.flush();
    }
    expect(requests).toHaveLength(1);
    expect(lost()).toEqual(
      ['a', 'b'].map((event) => `${event}: Error: Gave up after Error: ${url} answered 429: `),
    );
  });

  it('reports every call once failures outlast retryFor, then recovers', async () => {
    let status = 503;
    const { url, accepted } = await startEndpoint(() => status);
    const { tracker, track, errors } = trackerFor({
      url,
      batchSize: 1,
      retryFor: 100,
      retryDelay: 0,
    });
    track('a', 'b', 'c');
    await tracker.flush();
    expect(errors).toMatchObject(
      ['a', 'b', 'c'].map((event) => ({ call: { event }, status: 'failed', adapter: 'http' })),
    );
    status = 200;
    await vi.waitFor(
      async () => {
        track('d');
        await tracker.flush();
        expect(accepted.flatMap(eventsOf)).toContain('d');
      },
      { timeout: 30_000 },
    );
  });

  it('makes a last attempt on dispose, and reports what then fails', async () => {
    const { url, requests } = await startEndpoint((_, index) => (index ? 503 : 200));
    const { tracker, track, errors } = trackerFor({ url, batchSize: 2, retryDelay: NEVER });
    track('a', 'b', 'c');
    tracker.dispose();
    await expect.poll(() => errors, { timeout: 10_000 }).toMatchObject([{ call: { event: 'c' } }]);
    expect(requests.map(eventsOf)).toEqual([['a', 'b'], ['c']]);
  });

  it('delivers 10,000 calls in order under seeded faults', async () => {
    const faults: Reply[] = [429, 500, 502, 503, 413, 'drop'];
    let seed = 4;
    const { url, requests, accepted } = await startEndpoint((request) => {
      seed = (seed * 48271) % 2147483647;
      const fault = faults[seed % 20];
      return fault === 413 && callsOf(request).length === 1 ? 200 : fault;
    });
    const { tracker, track, lost } = trackerFor({ url });
    const events = Array.from({ length: 10_000 }, (_, index) => `event-${index}`);
    track(...events);
    await tracker.flush();
    expect(accepted.flatMap(eventsOf)).toEqual(events);
    expect(requests.length - accepted.length).toBeGreaterThan(50);
    expect(lost()).toEqual([]);
  });
});
