// @vitest-environment jsdom
import { redact } from '@trackcue/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { startMixpanel } from './support';

const KEY = 'trackcue:mixpanel:T';
// Version 1, as released. Never edit these texts: browsers hold them, and every release must read them.
const VISITOR_1 =
  '{"version":1,"properties":{"distinct_id":"$device:D","$device_id":"D","$initial_referrer":"$direct","$initial_referring_domain":"$direct"},"held":[{"$set_once":{"source":"ad"}}]}';
const SIGNED_IN_1 =
  '{"version":1,"properties":{"distinct_id":"user-1","$device_id":"D","$initial_referrer":"$direct","$initial_referring_domain":"$direct","$user_id":"user-1","company":["acme"]},"held":[]}';
const PARCEL_1 =
  '{"version":1,"queuedAt":1797800000000,"sequence":0,"call":{"id":"call-1","timestamp":1797800000000,"type":"profile","operations":{"increment":{"visits":1}},"userId":"user-1"},"route":"engage","record":{"$token":"T","$distinct_id":"user-1","$add":{"visits":1}},"unrepeatable":true}';

const setSdkCookie = (entry: object, name = 'mp_T_mixpanel') =>
  (document.cookie = `${name}=${encodeURIComponent(JSON.stringify(entry))};path=/`);

beforeEach(() => {
  localStorage.clear();
  for (const cookie of document.cookie.split('; ')) document.cookie = `${cookie};max-age=0;path=/`;
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('the stored formats', () => {
  it('writes version 1 of the visitor', async () => {
    const tracker = (await startMixpanel()).open();
    const stored = () => localStorage.getItem(KEY)!.replace(/[\da-f-]{36}/g, 'D');
    tracker.profile({ setOnce: { source: 'ad' } });
    expect(stored()).toBe(VISITOR_1);
    tracker.identify('user-1');
    tracker.group('acme');
    expect(stored()).toBe(SIGNED_IN_1);
    await tracker.flush();
  });

  it('reads version 1 of the visitor', async () => {
    const { open, events, records } = await startMixpanel();
    const tracker = open();
    localStorage.setItem(KEY, SIGNED_IN_1);
    tracker.track('a');
    localStorage.setItem(KEY, VISITOR_1);
    tracker.identify('user-2');
    await tracker.flush();
    expect(events()).toMatchObject([
      { event: 'a', distinct_id: 'user-1', $user_id: 'user-1', $device_id: 'D', company: ['acme'] },
      { event: '$identify', distinct_id: 'user-2', $anon_distinct_id: '$device:D' },
    ]);
    expect(records('engage')).toEqual([
      { $token: 'T', $distinct_id: 'user-2', $set_once: { source: 'ad' } },
    ]);
  });

  it('writes and reads version 1 of the outbox', async () => {
    vi.setSystemTime(1797800000000);
    const { open, records } = await startMixpanel();
    const { call, record } = JSON.parse(PARCEL_1);
    const first = open();
    first.send(call);
    const written = Object.entries(localStorage).filter(([key]) => key !== KEY);
    expect(written).toEqual([[expect.stringMatching(/^trackcue:outbox:mixpanel:T /), PARCEL_1]]);
    await first.flush();

    localStorage.setItem('trackcue:outbox:mixpanel:T a', PARCEL_1);
    await open().flush();
    expect(records('engage')).toEqual([record, record]);
  });

  it('leaves a later version untouched, and works from memory', async () => {
    const { open, events } = await startMixpanel();
    localStorage.setItem(KEY, '{"version":2,"who":"unknown"}');
    const tracker = open();
    tracker.track('a');
    tracker.identify('user-1');
    tracker.reset();
    await tracker.flush();
    expect(localStorage.getItem(KEY)).toBe('{"version":2,"who":"unknown"}');
    expect(events()[1]).toMatchObject({ $user_id: 'user-1', $device_id: events()[0].$device_id });
  });

  it.each(['{"vers', 'null', '{"version":1}'])('replaces the damaged entry %s', async (text) => {
    const { open, events } = await startMixpanel();
    localStorage.setItem(KEY, text);
    const tracker = open();
    tracker.track('a');
    await tracker.flush();
    expect(localStorage.getItem(KEY)).toContain(events()[0].distinct_id);
  });
});

describe('identity', () => {
  it.each([true, false])('gives each user a device of their own (reset: %s)', async (reset) => {
    const { open, events } = await startMixpanel();
    const tracker = open({}, { consent: 'pending' });
    tracker.identify('A');
    tracker.group('acme');
    tracker.identify('A');
    tracker.track('first');
    if (reset) tracker.reset();
    tracker.identify('B');
    tracker.track('second');
    expect(localStorage.length).toBe(0);
    tracker.setConsent('granted');
    await tracker.flush();

    const [a, b] = new Set(events().map((event) => event.$device_id));
    expect(
      events().map((e) => [e.event, e.distinct_id, e.$device_id, e.$anon_distinct_id, e.company]),
    ).toEqual([
      ['$identify', 'A', a, `$device:${a}`, undefined],
      ['first', 'A', a, undefined, ['acme']],
      ['$identify', 'B', b, `$device:${b}`, undefined],
      ['second', 'B', b, undefined, undefined],
    ]);
  });

  it('does not tie a user who signed out in another tab to the new device', async () => {
    const { open, events } = await startMixpanel();
    const [one, other] = [open(), open()];
    one.identify('user-1');
    other.reset();
    one.track('late');
    await one.flush();
    expect(events()[1]).toMatchObject({ event: 'late', distinct_id: 'user-1' });
    expect(events()[1]).not.toHaveProperty('$device_id');
    expect(localStorage.getItem(KEY)).not.toContain('user-1');
  });

  it('neither sends nor writes back a visitor that another tab has erased', async () => {
    const { open, events } = await startMixpanel();
    localStorage.setItem(KEY, SIGNED_IN_1);
    const [one, other] = [open(), open()];
    one.track('before');
    await one.flush();
    other.setConsent('denied');
    one.group('other');
    one.track('after');
    await one.flush();
    expect(JSON.stringify([events()[1], localStorage.getItem(KEY)])).not.toMatch(/user-1|acme|"D"/);
  });

  it('masks the first referrer, also one that was stored before', async () => {
    const { open, events } = await startMixpanel();
    localStorage.setItem(KEY, VISITOR_1.replace('$direct', 'https://mail.example/?token=abc'));
    const tracker = open({}, { plugins: [redact()] });
    tracker.track('a');
    await tracker.flush();
    expect(events()[0].$initial_referrer).toBe('https://mail.example/?token=[redacted]');
  });

  it('forgets the last user even when storage is full', async () => {
    const { open, events } = await startMixpanel();
    localStorage.setItem(KEY, SIGNED_IN_1);
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    vi.spyOn(Storage.prototype, 'setItem').mockImplementation(() => {
      throw new DOMException('Full', 'QuotaExceededError');
    });
    const tracker = open();
    tracker.reset();
    tracker.track('a');
    await tracker.flush();
    expect(events()[0].distinct_id).toMatch(/^\$device:.{36}$/);
  });

  it("holds a bounded number of an anonymous visitor's profile changes", async () => {
    const { open, errors, records } = await startMixpanel();
    const tracker = open();
    for (let count = 0; count < 101; count++) tracker.profile({ increment: { visits: 1 } });
    tracker.identify('user-1');
    await tracker.flush();
    expect(records('engage')).toHaveLength(100);
    expect(errors).toHaveLength(1);
  });
});

describe('what mixpanel-browser left', () => {
  it.each([
    [{ distinct_id: 'old' }, { distinct_id: 'old', $device_id: 'old' }],
    [
      { distinct_id: 'D', $device_id: 'D' },
      { distinct_id: 'D', $device_id: 'D' },
    ],
    [
      { distinct_id: 7, $user_id: 7, $device_id: 'D' },
      { $user_id: '7', $device_id: 'D' },
    ],
  ])('adopts %j', async (entry, expected) => {
    const { open, events } = await startMixpanel();
    setSdkCookie({ distinct_id: 'wrong' }, 'not_mp_shop');
    setSdkCookie({ ...entry, __mps: {} }, 'mp_shop');
    const tracker = open({ persistenceName: 'shop' });
    tracker.track('a');
    await tracker.flush();
    expect(events()).toMatchObject([expected]);
    expect(events()[0]).not.toHaveProperty('__mps');
  });

  it('does not adopt a user again who has signed out', async () => {
    const { open, events } = await startMixpanel();
    setSdkCookie({ distinct_id: 'user-1', $user_id: 'user-1', $device_id: 'D' });
    open().reset();
    localStorage.clear();
    const tracker = open();
    tracker.track('a');
    await tracker.flush();
    expect(events()[0].distinct_id).toMatch(/^\$device:.{36}$/);
  });

  it.each([
    ['localStorage', {}, () => localStorage.setItem('__mp_opt_in_out_T', '0')],
    ['a cookie', {}, () => (document.cookie = '__mp_opt_in_out_T=0;path=/')],
    ['a cookie of its own', { optOutPrefix: 'no_' }, () => (document.cookie = 'no_T=0;path=/')],
  ])('keeps to its opt-out in %s until consent is given anew', async (_, options, optOut) => {
    const { open, events } = await startMixpanel();
    optOut();
    const tracker = open(options);
    tracker.track('before');
    expect(localStorage.getItem(KEY)).toBeNull();
    tracker.setConsent('pending');
    tracker.setConsent('granted');
    tracker.track('after');
    await tracker.flush();
    expect(events()).toMatchObject([{ event: 'after' }]);
  });
});

it.each([
  ['Mozilla/5.0 (compatible; Googlebot/2.1)', 0],
  ['Mozilla/5.0 (compatible; Baiduspider/2.0)', 0],
  ['Mozilla/5.0 Chrome/150.0.0.0 Chrome-Lighthouse', 0],
  ['Mozilla/5.0 (compatible; AhrefsSiteAudit/6.1)', 0],
  ['Mozilla/5.0 BingPreview/1.0b', 0],
  ['facebookexternalhit/1.1', 0],
  ['Pinterest/0.2', 0],
  ['Mozilla/5.0 (compatible; Yahoo! Slurp)', 0],
  ['Mozilla/5.0 (compatible; YandexImages/3.0)', 0],
  ['Mediapartners-Google', 0],
  ['Mozilla/5.0 Google Favicon', 0],
  ['Mozilla/5.0 (compatible; Google-Read-Aloud)', 0],
  ['Mozilla/5.0 (KHTML, like Gecko; googleweblight)', 0],
  ['Mozilla/5.0 Chrome/150.0.0.0 Instagram 400 Android (Google/google; Pixel 9)', 1],
  ['Mozilla/5.0 (Linux; Android 10; CUBOT X30) Chrome/150.0.0.0', 1],
])('counts %s %i times', async (userAgent, count) => {
  const { open, events } = await startMixpanel();
  vi.spyOn(navigator, 'userAgent', 'get').mockReturnValue(userAgent);
  const tracker = open();
  tracker.track('a');
  await tracker.flush();
  expect(events()).toHaveLength(count);
});
