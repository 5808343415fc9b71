import type { Lexicon } from '@trackcue/core';
import { expect, test } from 'vitest';
import { auditRecords, call, EXPORTED } from './exports';
import { reportOn, runAudit } from './support';

const at = (minute: number) => `2026-03-01T09:0${minute}:00.000Z`;
const seen = (count: number, first: number, last = first) => ({
  count,
  firstSeen: at(first),
  lastSeen: at(last),
});

test.for(Object.entries(EXPORTED))('reports on an export of %s', async ([, exported]) => {
  const calls = [
    call('signup:clicked', { source: 'footer' }, 5),
    call('signup:clicked', { source: 'hero', colour: 'red' }, 1),
    call('signup:clicked', { source: 'side' }, 2),
    call('signup:clicked', {}, 3),
    call('signup_complete', {}, 4),
    call('signup:completed', { is_automated_test: true }, 6),
    call('signup:completed', {}, 7, 'test-user-1'),
  ];
  expect(await auditRecords(calls.map(exported))).toEqual({
    records: 7,
    secrets: [],
    total: { ...seen(5, 1, 5), valid: 1, invalid: 3, unplanned: 1 },
    ignored: { testTraffic: 2, vendorEvents: 0, pageViews: 0, otherCalls: 0 },
    events: [
      {
        name: 'signup:clicked',
        ...seen(4, 1, 5),
        valid: 1,
        violations: [
          {
            path: 'source',
            code: 'wrong-value',
            severity: 'error',
            message: expect.stringContaining('"footer"'),
            ...seen(2, 2, 5),
          },
          {
            path: 'source',
            code: 'missing-property',
            severity: 'error',
            message: expect.any(String),
            ...seen(1, 3),
          },
          {
            path: 'colour',
            code: 'undeclared-property',
            severity: 'warning',
            message: expect.any(String),
            ...seen(1, 1),
          },
        ],
      },
    ],
    unplanned: [{ name: 'signup_complete', suggestion: 'signup:completed', ...seen(1, 4) }],
    missing: ['order:paid', 'signup:completed'],
    broken: { count: 0, examples: [] },
    funnels: [],
  });
});

test("leaves out vendors' own events, page views and identity calls", async () => {
  const { total, ignored } = await auditRecords([
    { event: '$mp_click', properties: {} },
    { event_name: 'session_start' },
    { type: 'track', event: 'Application Opened', messageId: 'e-1' },
    { event: '$mp_web_page_view', properties: {} },
    { event_name: 'page_view' },
    { type: 'identify', userId: 'user-1' },
  ]);
  expect([total.count, ignored]).toEqual([
    0,
    { testTraffic: 0, vendorEvents: 3, pageViews: 2, otherCalls: 1 },
  ]);
});

test('says so where every record was left out, and passes unless an event is expected', async () => {
  const records = [{ event_name: 'session_start' }];
  const { status, stderr } = await runAudit(records);
  expect([status, stderr]).toEqual([0, expect.stringContaining('Nothing was judged')]);
  expect((await runAudit(records, { expectAll: true })).status).toBe(1);
});

test('judges those events where the Lexicon plans them', async () => {
  const lexicon = { version: 1, events: { 'page:viewed': { required: ['tab'] }, scroll: {} } };
  const { total } = await auditRecords(
    [{ event_name: 'page_view' }, { event_name: 'scroll' }],
    lexicon,
  );
  expect(total).toMatchObject({ valid: 1, invalid: 1 });
});

test('counts an event once for a fault in several items', async () => {
  const { events } = await auditRecords([
    call('order:paid', { items: [{ price: 'a' }, { price: 'b' }] }),
  ]);
  expect(events[0].violations).toMatchObject([{ path: 'items[].price', count: 1 }]);
});

test('keeps its counts, but not every name, when names hold ids', async () => {
  const many = Array.from({ length: 5200 }, (_, id) => [
    call(`product-${id}:viewed`),
    call('signup:clicked', { source: 'nav', [`key-${id}`]: 1 }),
  ]);
  const { unplanned, events } = await auditRecords([...many.flat(), call('signup:clicked')]);
  expect([unplanned.length, unplanned[0]]).toMatchObject([
    5001,
    { name: '(other names)', count: 200 },
  ]);
  expect(events[0].violations).toHaveLength(102);
  expect(events[0].violations.slice(0, 2)).toMatchObject([
    { path: 'source' },
    { path: '*', count: 5100 },
  ]);
});

test.for(['trackcue', 'mixpanel', 'segment'] as const)(
  'takes any name for a name, in %s',
  async (format) => {
    const lexicon = JSON.parse(
      '{"version":1,"events":{"__proto__":{"required":["__proto__"]},"toString":{}}}',
    );
    const calls = [
      call('__proto__', JSON.parse('{"__proto__":1}')),
      call('__proto__'),
      call('constructor'),
    ];
    expect(await auditRecords(calls.map(EXPORTED[format]), lexicon)).toMatchObject({
      events: [{ name: '__proto__', count: 2, valid: 1 }],
      unplanned: [{ name: 'constructor' }],
      missing: ['toString'],
    });
  },
);

test.for(Object.entries(EXPORTED))('shows no sensitive value from %s', async ([, exported]) => {
  const email = { type: 'string', format: 'email', sensitive: true };
  const lexicon: Lexicon = {
    version: 1,
    common: { properties: { phone: { sensitive: true } } },
    events: {
      a: {
        properties: {
          email: { $ref: '#/definitions/email' },
          phone: { type: 'number' },
          contacts: { type: 'object', sensitive: true, additionalProperties: { type: 'number' } },
          payer: {
            oneOf: [{ properties: { id: { type: 'number' } } }, { properties: { id: email } }],
          },
        },
      },
    },
    definitions: { email },
  };
  const data = {
    email: 'SECRET',
    phone: 'SECRET',
    contacts: { SECRET: 'SECRET' },
    payer: { id: 'SECRET' },
  };
  const report = await auditRecords(
    [exported(call('a', data)), exported(call('b', data))],
    lexicon,
  );
  expect(report.events[0].violations.map(({ path }) => path)).toEqual([
    'contacts.*',
    'email',
    'payer',
    'phone',
  ]);
  expect(JSON.stringify(report)).not.toContain('SECRET');
});

test("holds page views to the vendor's name for them, where the Lexicon has that", async () => {
  const plan = { version: 1, events: { $pageview: { required: ['pathname'] } } };
  const view = { event: '$pageview', distinct_id: 'u', timestamp: '2026-01-01T00:00:00+00:00' };
  const rows = [{ pathname: '/', $os: 'iOS' }, {}].map((properties) => ({ ...view, properties }));
  const { events, missing } = await reportOn(rows, { plan });
  expect([events[0], missing]).toMatchObject([{ name: '$pageview', count: 2, valid: 1 }, []]);
});
