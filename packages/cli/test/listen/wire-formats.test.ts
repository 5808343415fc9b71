import { deflateSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { startServer } from './collector';

const TIME = Date.UTC(2026, 2, 1, 9);
const event = 'signup:clicked';
const data = { source: 'hero', email: 'zoë@example.com' };
const base64 = (value: unknown) => Buffer.from(JSON.stringify(value)).toString('base64');
const form = (text: string) => `data=${encodeURIComponent(text)}`;

const mixpanel = {
  event,
  properties: {
    ...data,
    token: 't',
    time: TIME / 1000,
    $insert_id: 'e-1',
    distinct_id: 'user-1',
    $device_id: 'd-1',
    $os: 'Linux',
    mp_lib: 'web',
    utm_source: 'ad',
    gclid: '>>>???',
  },
};
const segment = {
  event,
  properties: data,
  messageId: 'e-1',
  timestamp: new Date(TIME),
  userId: 'user-1',
  anonymousId: 'd-1',
};
const posthog = {
  event,
  uuid: 'e-1',
  timestamp: new Date(TIME),
  properties: {
    ...data,
    token: 't',
    distinct_id: 'user-1',
    $device_id: 'd-1',
    $lib: 'web',
    utm_source: null,
  },
};
const amplitude = {
  event_type: event,
  event_properties: { ...data, '[Amplitude] Page Path': '/' },
  insert_id: 'e-1',
  time: TIME,
  user_id: 'user-1',
  device_id: 'd-1',
};

test.for<[string, string, string, unknown, unknown, Record<string, string>?]>([
  ['mixpanel', 'a JSON array', '/track', [mixpanel], 1],
  [
    'mixpanel',
    'a form',
    '/track/?verbose=1',
    form(JSON.stringify(mixpanel)),
    { status: 1, error: null },
  ],
  ['mixpanel', 'base64', '/track/?ip=1', form(base64([mixpanel])), 1],
  ['mixpanel', 'unescaped base64', '/track', `data=${base64([mixpanel])}`, 1],
  ['mixpanel', 'the query', `/track?${form(base64(mixpanel))}`, '', 1],
  ['segment', 'the short path', '/v1/t', { ...segment, type: 'track' }, { success: true }],
  ['segment', 'the long path', '/v1/track', segment, { success: true }],
  ['segment', 'a batch', '/v1/b', { batch: [{ ...segment, type: 'track' }] }, { success: true }],
  [
    'posthog',
    'gzip with no header',
    '/e/?compression=gzip-js',
    gzipSync(JSON.stringify([posthog])),
    { status: 1 },
  ],
  ['posthog', 'base64', '/i/v0/e/', form(base64(posthog)), { status: 1 }],
  ['posthog', 'a batch', '/batch/', { batch: [posthog] }, { status: 1 }],
  [
    'amplitude',
    'JSON',
    '/2/httpapi',
    { events: [amplitude] },
    expect.objectContaining({ code: 200 }),
  ],
  [
    'amplitude',
    'deflate',
    '/batch',
    deflateSync(JSON.stringify({ events: [amplitude] })),
    expect.objectContaining({ events_ingested: 1 }),
    { 'content-encoding': 'deflate' },
  ],
])('reads %s from %s', async ([vendor, , path, body, answer, headers]) => {
  const collector = await startServer();
  expect(await (await collector.post(path, body, headers)).json()).toEqual(answer);
  const message = '"email" should be the format email. The value is sensitive.';
  expect(await collector.events()).toEqual([
    {
      vendor,
      type: 'track',
      event,
      data,
      id: 'e-1',
      timestamp: TIME,
      userId: 'user-1',
      anonymousId: 'd-1',
      verdict: {
        valid: false,
        errors: [{ code: 'wrong-format', path: 'email', message }],
        warnings: [],
      },
      raw: expect.any(Object),
    },
  ]);
});

test.for<[string, unknown, object]>([
  [
    '/track',
    {
      event: '$mp_web_page_view',
      properties: { name: 'Home', current_domain: 'a', tab: 1, distinct_id: '$device:d-1' },
    },
    { type: 'page', event: 'page:viewed', data: { tab: 1 }, anonymousId: 'd-1' },
  ],
  [
    '/track',
    { event: '$identify', properties: { distinct_id: 'user-1', $anon_distinct_id: 'd-1' } },
    { type: 'identify', data: {}, userId: 'user-1', anonymousId: 'd-1' },
  ],
  [
    '/track',
    { event: '$create_alias', properties: { alias: 'a' } },
    { type: 'alias', data: { alias: 'a' } },
  ],
  ['/track', { event: '$opt_in' }, { type: 'track', event: '$opt_in', data: {}, builtIn: true }],
  [
    '/engage',
    {
      $distinct_id: 'user-1',
      $set_once: { origin: 'ad', $initial_referrer: '', initial_utm_term: null },
    },
    { type: 'profile', data: { setOnce: { origin: 'ad' } }, userId: 'user-1' },
  ],
  ['/groups', { $group_id: 'g-1', $set: { seats: 5 } }, { type: 'group', data: { seats: 5 } }],
  [
    '/v1/p',
    { properties: { url: 'u', title: 't', tab: 1 } },
    { type: 'page', event: 'page:viewed', data: { tab: 1 } },
  ],
  [
    '/v1/identify',
    { userId: 'user-1', traits: { plan: 'pro' } },
    { type: 'identify', data: { plan: 'pro' }, userId: 'user-1' },
  ],
  ['/v1/g', { traits: { seats: 5 } }, { type: 'group', data: { seats: 5 } }],
  ['/v1/a', { userId: 'a' }, { type: 'alias', data: { alias: 'a' }, userId: 'a' }],
  [
    '/e',
    { event: '$pageview', properties: { title: 't', distinct_id: 'd-1', $is_identified: false } },
    { type: 'page', event: 'page:viewed', data: {}, anonymousId: 'd-1' },
  ],
  [
    '/e',
    { event: '$identify', $set: { plan: 'pro', $os: 'Linux' }, distinct_id: 'user-1' },
    { type: 'identify', data: { plan: 'pro' }, userId: 'user-1' },
  ],
  [
    '/e',
    { event: '$set', properties: { $unset: ['plan'] } },
    { type: 'profile', data: { unset: ['plan'] } },
  ],
  [
    '/e',
    { event: '$groupidentify', properties: { $group_set: { seats: 5 } } },
    { type: 'group', data: { seats: 5 } },
  ],
  ['/e', { event: '$pageleave' }, { type: 'track', event: '$pageleave', data: {}, builtIn: true }],
  [
    '/2/httpapi',
    { events: [{ event_type: '$identify', user_properties: { $unset: { plan: '-' } } }] },
    { type: 'profile', data: { unset: ['plan'] } },
  ],
  [
    '/2/httpapi',
    { events: [{ event_type: '[Amplitude] Page Viewed' }] },
    { type: 'page', event: 'page:viewed', data: {} },
  ],
  [
    '/2/httpapi',
    { events: [{ event_type: 'session_start' }] },
    { type: 'track', event: 'session_start', data: {}, builtIn: true },
  ],
  [
    '/trackcue',
    {
      version: 1,
      calls: [
        { type: 'profile', operations: { set: { plan: 'pro' } }, id: 'e-1', timestamp: TIME },
      ],
    },
    { type: 'profile', data: { set: { plan: 'pro' } }, id: 'e-1', timestamp: TIME },
  ],
])('gives a call at %s its type and data (%#)', async ([path, body, expected]) => {
  const collector = await startServer();
  await collector.post(path, body);
  const [{ vendor, raw, verdict, ...record }] = await collector.events();
  expect(record).toEqual(expected);
  expect(verdict?.errors ?? []).toEqual([]);
});

test('holds traits to the profile', async () => {
  const collector = await startServer();
  await collector.post('/v1/i', { traits: { origin: 'ad' } });
  expect((await collector.events())[0].verdict?.errors).toMatchObject([{ code: 'write-once' }]);
});

test('keeps a name that the vendor also uses where the Lexicon declares it', async () => {
  const properties = { token: { type: 'number' }, utm_source: { type: 'string' } };
  const collector = await startServer({ version: 1, events: { a: { properties } } });
  const sent = {
    event: 'a',
    properties: { token: 't', token_: 1, utm_source: 'ad', utm_term: 'x' },
  };
  await collector.post('/track', sent);
  await collector.post('/e', sent);
  const expected = { token: 1, utm_source: 'ad' };
  expect((await collector.events()).map(({ data }) => data)).toEqual([expected, expected]);
});

describe('GA4', () => {
  const codes = async (collector: Awaited<ReturnType<typeof startServer>>) =>
    (await collector.events()).map(({ verdict }) => verdict?.errors.map(({ code }) => code));

  test("gives gtag's hits the Lexicon's names and shapes", async () => {
    const collector = await startServer();
    const body = [
      'en=cart_viewed&epn.cart_total=9.5&ep.cart_empty=false&pr1=id7~nma~~b~pr9.5~k0colour~v0red',
      'en=signup_clicked&ep.source=nav',
      'en=scroll&epn.percent_scrolled=90',
    ].join('\r\n');
    expect((await collector.post('/g/collect?v=2&cid=d-1&uid=user-1&dt=Shop', body)).status).toBe(
      204,
    );
    const [cart, signup, scroll] = await collector.events();
    expect(cart).toMatchObject({
      event: 'cart:viewed',
      userId: 'user-1',
      anonymousId: 'd-1',
      verdict: { valid: true },
    });
    expect(cart.data).toEqual({
      cart: { total: 9.5, empty: false },
      items: [{ item_id: '7', item_name: 'a~b', price: 9.5, colour: 'red' }],
    });
    expect(signup).toMatchObject({ event, data: { source: 'nav' } });
    expect([scroll.builtIn, scroll.verdict]).toEqual([true, undefined]);
  });

  test("checks GA4's rules with no Lexicon", async () => {
    const collector = await startServer(null);
    await collector.post('/mp/collect', {
      client_id: 'd-1',
      events: [
        { name: 'fine', params: { session_id: '1' } },
        { name: 'signup:clicked' },
        { name: 'click' },
        { name: 'a', params: { long: 'x'.repeat(101), nested: {} } },
        { name: 'a', timestamp_micros: (Date.now() - 73 * 3_600_000) * 1000 },
      ],
    });
    expect(await codes(collector)).toEqual([
      undefined,
      ['illegal-name'],
      ['reserved-name'],
      ['too-long', 'nested-value'],
      ['too-old'],
    ]);
  });

  test("checks a request's own limits", async () => {
    const collector = await startServer(null);
    const user_properties = { uid: { value: 1 } };
    await collector.post('/mp/collect', { user_properties, events: Array(26).fill({ name: 'a' }) });
    expect((await codes(collector))[0]).toEqual(['no-client-id', 'too-many', 'reserved-name']);
  });
});

describe('Mixpanel’s /import', () => {
  const line = JSON.stringify(mixpanel);

  test.for([
    ['JSON Lines', `${line}\r\n\r\n${line}\n`],
    ['gzipped JSON Lines', gzipSync(`${line}\n${line}`)],
    ['a list', `[\n${line},\n${line}\n]`],
  ])('takes %s, and counts the records', async ([, body]) => {
    const collector = await startServer();
    const response = await collector.post('/import?strict=1', body);
    expect(await response.json()).toEqual({ code: 200, num_records_imported: 2, status: 'OK' });
    expect(await collector.events()).toMatchObject([{ event, data }, { duplicate: true }]);
  });

  test('answers a library’s form as /track does', async () => {
    const response = await (await startServer()).post('/import', form(base64([mixpanel])));
    expect(await response.json()).toBe(1);
  });

  test('names the records that a strict import refuses, and takes the others', async () => {
    const collector = await startServer(null);
    const undated = { event, properties: { ...data, distinct_id: '', $insert_id: 'e-2' } };
    const response = await collector.post('/import?strict=1', [mixpanel, undated]);
    expect([response.status, await response.json()]).toMatchObject([
      400,
      { num_records_imported: 1, failed_records: [{ index: 1, field: 'properties.time' }] },
    ]);
    expect((await collector.events()).map((it) => it.verdict?.valid)).toEqual([undefined, false]);
  });

  test('names a line that is not JSON, and stores nothing', async () => {
    const collector = await startServer();
    await collector.post('/import', `${line}\n{"event":`);
    expect([collector.notes, await collector.events()]).toEqual([
      [expect.stringContaining('Line 2')],
      [],
    ]);
  });
});

test('reads a promotion from gtag, and a name that the adapter has kept from being a setting', async () => {
  const properties = {
    language: { type: 'string' },
    campaign: { type: 'object', properties: { name: {} } },
  };
  const collector = await startServer({ version: 1, events: { promo: { properties } } });
  await collector.post(
    '/g/collect?en=promo&ep.language_=fr&ep.campaign_name_=n&pr1=pi1~pnSale~cnBanner~csTop&cid=d',
    '',
  );
  await collector.post('/g/collect?en=video_complete&cid=d', '');
  const [promo, video] = await collector.events();
  expect(promo.data).toEqual({
    language: 'fr',
    campaign: { name: 'n' },
    items: [
      { promotion_id: '1', promotion_name: 'Sale', creative_name: 'Banner', creative_slot: 'Top' },
    ],
  });
  expect(video.builtIn).toBe(true);
});
