import { expect, it } from 'vitest';
import { call } from './exports';
import { reportOn, runAudit } from './support';

const plan = {
  version: 1,
  events: {
    searched: {
      properties: { query: { enum: ['shoes'] }, email: { sensitive: true }, extra: {} },
    },
  },
};
const KEY = `sk_live_${'x1'.repeat(10)}`;

it.each([
  ['ann@example.com', 'email', 'ann@'],
  ['/find?q=ann%40example.com', 'email', 'ann%40'],
  ['https://example.com/reset?token=f00dcafe', 'token', 'f00dcafe'],
  ['eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.', 'token', 'eyJzdWIi'],
  [`key ${KEY}`, 'token', 'x1x1'],
  [`${'a long question '.repeat(2)}from annabel@example.com, who asks it`, 'email', 'annabel'],
])('reports %s without printing it', async (query, kind, secret) => {
  const records = [call('searched', { query, extra: { list: [query] } }), call(query)];
  const report = await reportOn(records, { plan, by: 'query' });
  expect(report.secrets).toMatchObject([
    { event: 'searched', path: 'extra.list[]', kind, count: 1 },
    { event: 'searched', path: 'query', kind, count: 1 },
  ]);
  expect(JSON.stringify(report)).not.toContain(secret);
  expect((await runAudit(records, { plan })).stdout).not.toContain(secret);
});

const URL = 'https://shop.example.com/welcome?email=ann%40example.com';

it.each([
  ['context.url', { ...call('searched'), context: { url: URL } }],
  ['$current_url', { event: 'searched', properties: { $current_url: URL, $email: 'a@b.co' } }],
  ['$referrer', { event: '$pageview', timestamp: 1, uuid: 'e', properties: { $referrer: URL } }],
  ['context.page.url', { type: 'page', messageId: 'e', context: { page: { url: URL } } }],
  [
    '[Amplitude] Page URL',
    { event_type: 'searched', event_properties: { '[Amplitude] Page URL': URL } },
  ],
  [
    'page_location',
    {
      event_name: 'scroll',
      event_params: [{ key: 'page_location', value: { string_value: URL } }],
    },
  ],
])("reports an address in the vendor's own %s", async (path, record) => {
  const report = await reportOn([record], { plan });
  expect(report.secrets).toMatchObject([{ path, kind: 'email' }]);
  expect(JSON.stringify(report)).not.toContain('ann%40');
});

it("passes over a vendor's field that the Lexicon marks as sensitive", async () => {
  const common = { properties: { $current_url: { sensitive: true } } };
  const record = { event: 'searched', properties: { $current_url: URL } };
  expect((await reportOn([record], { plan: { ...plan, common } })).secrets).toEqual([]);
});

it('does not print an address that is used as a key', async () => {
  const { stdout } = await runAudit([call('searched', { 'ann@example.com': 1 })], { plan });
  expect(stdout).toContain('[redacted]');
  expect(stdout).not.toContain('ann@');
});

it.each([
  { email: 'ann@example.com' },
  { extra: 'logo@2x.png' },
  { extra: 'react@19.2.0' },
  { extra: 'git@github.com:shop/web.git' },
  { extra: 'ssh://git@code.example.com/shop.git' },
  { extra: '7b0c7a54-5f0e-4c0e-9a55-0d8f1f6f2a11' },
  { extra: '/shop?page=2&promo_code=SPRING' },
])('says nothing of %j', async (data) => {
  expect((await reportOn([call('searched', data)], { plan })).secrets).toEqual([]);
});

it('knows data that is a list, which a vendor holds as "value"', async () => {
  const items = { properties: { email: { sensitive: true }, note: { maxLength: 5 } } };
  const note = `${'a long question '.repeat(2)}annabel@example.com, who asks it`;
  const row = { event: 'invited', properties: { value: [{ email: 'ann@example.com', note }] } };
  const report = await reportOn([row], {
    plan: { version: 1, events: { invited: { type: 'array', items } } },
  });
  expect(report.secrets).toMatchObject([{ path: 'value[].note' }]);
  expect(JSON.stringify(report)).not.toContain('annabel');
});

it("does not print a sensitive object's keys under a misspelt event", async () => {
  const events = { shared: { properties: { contacts: { sensitive: true } } } };
  const records = [call('shard', { contacts: { Annabel: 'a@example.com' } })];
  const { secrets } = await reportOn(records, { plan: { version: 1, events } });
  expect(secrets).toMatchObject([{ event: 'shard', path: 'contacts.*' }]);
});
