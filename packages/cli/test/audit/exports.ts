import { Readable } from 'node:stream';
import type { Lexicon } from '@trackcue/core';
import { toProperties } from '@trackcue/core/internal';
import { ga4EventName, ga4Parameters } from '@trackcue/ga4/internal';
import { toMixpanelEvent } from '../../../mixpanel/src/mapping';
import { auditSources } from '../../src/commands/audit/audit-sources';
import type { FunnelTally } from '../../src/commands/audit/funnel';
import { Plan } from '../../src/exports/plan';

export const START = Date.UTC(2026, 2, 1, 9);

export const LEXICON: Lexicon = {
  version: 1,
  events: {
    'signup:clicked': {
      properties: { source: { enum: ['hero', 'nav', 'café'] } },
      required: ['source'],
    },
    'signup:completed': {},
    'order:paid': {
      properties: { items: { items: { properties: { price: { type: 'number' } } } } },
    },
    'banner:viewed': { deprecated: true },
  },
};

/** One of our own calls, some minutes after the start. */
export function call(event: string, data?: unknown, minute = 0, userId: string | null = 'user-1') {
  return {
    type: 'track' as const,
    event,
    data,
    id: `e-${minute}`,
    timestamp: START + minute * 60_000,
    userId: userId ?? undefined,
  };
}

/** GA4 cuts long text, takes digits for a number, and quotes its integers. */
function bigQueryParameters(parameters: object) {
  return Object.entries(parameters).map(([key, it]) => {
    const text = String(it).slice(0, 100);
    const value = /^(0|-?[1-9]\d{0,14})$/.test(text)
      ? { int_value: text }
      : typeof it === 'number'
        ? { double_value: it }
        : { string_value: text };
    return { key, value: { string_value: null, int_value: null, float_value: null, ...value } };
  });
}

function posthogProperties(data: unknown) {
  const { token, distinct_id, ...rest } = toProperties(data);
  return { ...rest, token_: token, distinct_id_: distinct_id };
}

type Call = ReturnType<typeof call>;

/** A call as each vendor's export has it, after the real adapter's mapping. */
export const EXPORTED = {
  trackcue: (it: Call) => it,
  mixpanel(it: Call) {
    const [event, properties] = toMixpanelEvent(it);
    const own = { time: it.timestamp / 1000, distinct_id: it.userId, $city: 'Oslo', mp_lib: 'web' };
    return { event, properties: { ...properties, ...own } };
  },
  segment: ({ type, event, data, id, timestamp, userId }: Call) => ({
    type,
    event,
    properties: data,
    messageId: id,
    timestamp: new Date(timestamp),
    userId,
  }),
  'mixpanel pipelines'(it: Call) {
    const [event_name, { time, $insert_id, ...properties }] = toMixpanelEvent(it);
    return {
      event_name,
      time: it.timestamp / 1000,
      distinct_id: it.userId,
      insert_id: $insert_id,
      properties,
    };
  },
  posthog: ({ event, data, id, timestamp, userId }: Call) => ({
    uuid: id,
    event,
    properties: JSON.stringify({ ...posthogProperties(data), $lib: 'web', $browser: 'Chrome' }),
    distinct_id: userId,
    timestamp: new Date(timestamp),
  }),
  amplitude: ({ event, data, id, timestamp, userId }: Call) => ({
    $insert_id: id,
    event_type: event,
    event_properties: toProperties(data),
    event_time: new Date(timestamp).toISOString().replace('T', ' ').replace('Z', '000'),
    user_id: userId ?? null,
    user_properties: { plan: 'pro' },
    version_name: null,
  }),
  ga4({ event, data, timestamp, userId }: Call) {
    const { items = [], ...parameters } = ga4Parameters(data);
    return {
      event_name: ga4EventName(event),
      event_timestamp: String(timestamp * 1000),
      event_params: bigQueryParameters({ ga_session_id: 1, page_title: 'Shop', ...parameters }),
      items: (items as Record<string, unknown>[]).map(
        ({ item_id = '(not set)', price = null, quantity, ...custom }) => ({
          item_id,
          item_brand: '(not set)',
          price,
          price_in_usd: price,
          quantity: quantity === undefined ? null : String(quantity),
          item_params: bigQueryParameters(custom),
        }),
      ),
      user_id: userId,
    };
  },
};

export const jsonLines = (records: unknown[]) =>
  records.map((it) => `${JSON.stringify(it)}\n`).join('');

export function auditChunks(chunks: Buffer[], lexicon = LEXICON, funnels: FunnelTally[] = []) {
  return auditSources(
    [{ name: 'export', open: () => Readable.from(chunks) }],
    new Plan(lexicon),
    funnels,
  );
}

export function auditRecords(records: unknown[], lexicon?: Lexicon, funnels?: FunnelTally[]) {
  return auditChunks([Buffer.from(jsonLines(records))], lexicon, funnels);
}
