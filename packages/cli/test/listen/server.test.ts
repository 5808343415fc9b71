import { once } from 'node:events';
import { get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { startServer, trackCalls } from './collector';

const TOO_MUCH = ' '.repeat(10 * 1024 * 1024 + 1);

test('marks a retry, and forgets it all on DELETE', async () => {
  const collector = await startServer();
  await collector.post('/trackcue', trackCalls('a', 'b'));
  await collector.post('/trackcue', trackCalls('a'));
  expect((await collector.events()).map((it) => it.duplicate)).toEqual([
    undefined,
    undefined,
    true,
  ]);
  await fetch(`${collector.url}/events`, { method: 'DELETE' });
  await collector.post('/trackcue', trackCalls('a'));
  expect((await collector.events()).map((it) => it.duplicate)).toEqual([undefined]);
});

test('keeps the newest events, and says so once', async () => {
  const collector = await startServer(null, 2);
  await collector.post('/trackcue', trackCalls('a', 'b', 'c', 'd'));
  expect((await collector.events()).map(({ id }) => id)).toEqual(['c', 'd']);
  expect(collector.notes).toEqual(['full']);
});

test.for<[string, string, unknown, number, RegExp]>([
  ['a large body', '/track', TOO_MUCH, 413, /over 10 MB/],
  ['a body that unpacks to too much', '/e', gzipSync(TOO_MUCH), 413, /over 10 MB/],
  ['cut gzip', '/e', gzipSync('{}').subarray(0, 12), 400, /cannot be unpacked/],
  ['broken JSON', '/v1/t', '{"event":', 400, /not JSON/],
  ['a batch with one bad record', '/track', [{ event: 'a' }, null], 400, /Record 2 of 2/],
  ['a batch with no list', '/v1/batch', {}, 400, /no "batch" list/],
  ['a later format', '/trackcue', { version: 2, calls: [] }, 400, /"version" is not 1/],
  ['an unknown path', '/collect', {}, 404, /No vendor/],
])('refuses %s, stores nothing of it and goes on', async ([, path, body, status, reason]) => {
  const collector = await startServer();
  const response = await collector.post(path, body);
  expect([response.status, (await response.json()).error]).toEqual([
    status,
    expect.stringMatching(reason),
  ]);
  expect(collector.notes).toEqual([expect.stringMatching(reason)]);
  expect(await collector.events()).toEqual([]);
});

test('takes events from any origin, with credentials and a preflight', async () => {
  const { url } = await startServer();
  const origin = 'https://staging.example.com';
  const { status, headers } = await fetch(`${url}/v1/t`, {
    method: 'OPTIONS',
    headers: { origin, 'access-control-request-headers': 'authorization' },
  });
  expect(status).toBe(204);
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': origin,
    'access-control-allow-credentials': 'true',
    'access-control-allow-headers': 'authorization',
  });
});

test.for<[Record<string, string>, number]>([
  [{ origin: 'http://localhost:4200' }, 200],
  [{ origin: 'http://shop.localhost' }, 200],
  [{ origin: 'http://[::1]:5173' }, 200],
  [{ origin: 'https://example.com' }, 403],
  [{ origin: 'http://localhost.example.com' }, 403],
  [{ origin: 'null' }, 403],
  [{ host: 'example.com:4000' }, 403],
])('answers /events with the headers %o by %i', async ([headers, status]) => {
  const { url } = await startServer();
  const [response] = await once(get(`${url}/events`, { headers }), 'response');
  expect(response.resume().statusCode).toBe(status);
  expect('access-control-allow-origin' in response.headers).toBe(status === 200);
});

test('lets no other origin clear the events', async () => {
  const collector = await startServer();
  await collector.post('/trackcue', trackCalls('a'));
  await fetch(`${collector.url}/events`, {
    method: 'DELETE',
    headers: { origin: 'https://example.com' },
  });
  expect(await collector.events()).toHaveLength(1);
});

test("answers PostHog's other requests, and stores nothing of them", async () => {
  const collector = await startServer();
  expect(await (await collector.post('/flags/?v=2', {})).json()).toMatchObject({ flags: {} });
  const script = await fetch(`${collector.url}/array/key/config.js`);
  expect(script.headers.get('content-type')).toBe('text/javascript');
  expect([await collector.events(), collector.notes]).toEqual([[], []]);
});
