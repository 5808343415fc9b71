import { afterEach, expect, it, vi } from 'vitest';
import { startMixpanel } from './support';

afterEach(() => void vi.unstubAllGlobals().useRealTimers());

it("sends an event as a form, with the call's id and time, and no geolocation", async () => {
  const { open, requests, records, url } = await startMixpanel();
  const tracker = open({ apiHost: `${url}/` });
  const timestamp = Date.now() - 5000;
  const data = { text: 'a&b=c+d 100% 😀', at: new Date(0), token: 'other', distinct_id: 'other' };
  tracker.send({ type: 'track', event: 'paid', id: 'call-1', timestamp, userId: 'user-1', data });
  await tracker.flush();

  expect(requests).toMatchObject([
    {
      url: '/track/?verbose=1&ip=0',
      headers: { 'content-type': 'application/x-www-form-urlencoded' },
    },
  ]);
  expect(records('track')).toEqual([
    {
      event: 'paid',
      properties: {
        token: 'T',
        distinct_id: 'user-1',
        $user_id: 'user-1',
        $insert_id: 'call-1',
        time: timestamp,
        mp_lib: 'trackcue',
        text: data.text,
        at: '1970-01-01T00:00:00',
        token_: 'other',
        distinct_id_: 'other',
      },
    },
  ]);
});

it('shares nothing between users', async () => {
  const { open, events } = await startMixpanel();
  const tracker = open();
  const first = tracker.forUser();
  first.identify('user-1');
  first.group('acme');
  tracker.forUser('user-2').track('b');
  tracker.forUser().track('c');
  tracker.forUser('user-3').reset();
  first.track('a');
  await tracker.flush();
  expect(events().map((e) => [e.event, e.distinct_id, e.$device_id, e.company])).toEqual([
    ['b', 'user-2', undefined, undefined],
    ['c', '', undefined, undefined],
    ['a', 'user-1', undefined, undefined],
  ]);
});

it("joins a browser's device id, given as a property", async () => {
  const { open, events } = await startMixpanel();
  const tracker = open();
  tracker.forUser().track('a', { $device_id: 'D' });
  tracker.forUser('user-1').track('b', { $device_id: 'D' });
  await tracker.flush();
  expect(events()).toMatchObject([
    { distinct_id: '$device:D', $device_id: 'D' },
    { distinct_id: 'user-1', $user_id: 'user-1', $device_id: 'D' },
  ]);
});

it("sends profile operations in the contract's order, groups and aliases", async () => {
  const { open, records, events } = await startMixpanel();
  const tracker = open();
  const user = tracker.forUser('user-1');
  user.profile({
    unset: ['g'],
    remove: { f: 1 },
    union: { e: [1] },
    append: { d: 1 },
    increment: { c: 1 },
    setOnce: { b: 1 },
    set: { a: new Date(0) },
  });
  user.group(7, { seats: 5 }, 'team');
  user.alias('old-1');
  await tracker.flush();

  expect(records('engage')).toEqual(
    [
      { $set: { a: '1970-01-01T00:00:00' } },
      { $set_once: { b: 1 } },
      { $add: { c: 1 } },
      { $append: { d: 1 } },
      { $union: { e: [1] } },
      { $remove: { f: 1 } },
      { $unset: ['g'] },
      { $set: { team: ['7'] } },
    ].map((change) => ({ $token: 'T', $distinct_id: 'user-1', ...change })),
  );
  expect(records('groups')).toEqual([
    { $token: 'T', $group_key: 'team', $group_id: '7', $set: { seats: 5 } },
  ]);
  expect(events()).toMatchObject([
    { event: '$create_alias', distinct_id: 'user-1', alias: 'old-1' },
  ]);
});

it.each([
  [undefined, 'api'],
  ['us', 'api'],
  ['eu', 'api-eu'],
  ['in', 'api-in'],
] as const)('picks the host of the region %s', async (region, host) => {
  // No request leaves: this `fetch` only notes the address.
  const fetch = vi.fn(async (url: string) => new Response(url && '1'));
  vi.stubGlobal('fetch', fetch);
  const tracker = (await startMixpanel()).open({ region, apiHost: undefined, ip: true });
  tracker.track('a');
  await tracker.flush();
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    `https://${host}.mixpanel.com/track/?verbose=1&ip=1`,
  ]);
});

it.each([
  '0',
  '<!doctype html>',
  '{"error":"bad data","status":0}',
  '{"status": 0, "error": "bad data"}',
])('reports a 200 that says %s, once for each call', async (body) => {
  const { open, errors, requests } = await startMixpanel({ status: 200, body });
  const tracker = open();
  tracker.forUser('user-1').profile({ set: { a: 1 }, unset: ['b'] });
  await tracker.flush();
  expect(errors).toMatchObject([{ error: { message: expect.stringContaining(body) } }]);
  expect(requests).toHaveLength(1);
});

it('reports what Mixpanel would drop in silence', async () => {
  const { open, errors, requests } = await startMixpanel();
  const tracker = open();
  tracker.send({ type: 'track', event: 'a', id: 'call-1', timestamp: Date.now() - 6 * 86_400_000 });
  tracker.profile({ set: { plan: 'pro' } });
  await tracker.flush();
  expect(errors.map(({ error }) => String(error))).toEqual([
    expect.stringContaining('needs a user'),
    expect.stringContaining('older than 5 days'),
  ]);
  expect(requests).toEqual([]);
});

it('reports an event that grows too old while it waits, and sends the rest', async () => {
  const { open, errors, requests } = await startMixpanel();
  const user = open().forUser('user-1');
  user.track('a');
  user.profile({ set: { plan: 'pro' } });
  vi.setSystemTime(Date.now() + 5 * 86_400_000 + 1);
  await user.flush();
  expect(errors).toMatchObject([{ call: { event: 'a' } }]);
  expect(requests).toMatchObject([{ url: expect.stringMatching('^/engage/') }]);
});

it.each([{ token: undefined }, { token: '' }, { region: 'EU' as 'eu' }])(
  'refuses %j',
  async (options) => {
    const { open, errors } = await startMixpanel();
    open(options).track('a');
    expect(errors).toMatchObject([
      { reason: 'init-error', error: { message: expect.stringContaining('needs a token') } },
    ]);
  },
);
