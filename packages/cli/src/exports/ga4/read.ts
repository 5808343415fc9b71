import type { Properties } from '@trackcue/core';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { GA4_OWN_EVENT, GA4_OWN_PARAMETER, ga4NameProblems } from '@trackcue/ga4/internal';
import type { Plan } from '../plan';
import { asRecord, asText, type PageField, type Reader, type VendorRecord } from '../record';
import { asTime } from '../time';
import { ownPropertiesOf } from '../vendor';
import { plannedEvents } from './names';
import { restoreGa4Data } from './restore';

/** BigQuery's own columns on an item. */
const OWN_ITEM_FIELDS = /^(item_(revenue|refund)(_in_usd)?|price_in_usd|item_params)$/;

const ownIn = ownPropertiesOf({ ownProperty: GA4_OWN_PARAMETER });

function isOwnEvent(name: string): boolean {
  return GA4_OWN_EVENT.test(name) || ga4NameProblems(name)[0]?.code === 'reserved-name';
}

function toRecord(
  raw: Properties,
  parameters: [string, unknown][],
  plan: Plan,
  isStored: boolean,
): VendorRecord | undefined {
  const name = asText(raw.event_name ?? raw.name);
  if (name === undefined) return undefined;
  const planned = plannedEvents(plan).get(name);
  const event = planned ?? name;
  const type = event === PAGE_VIEW_EVENT ? 'page' : 'track';
  const page: PageField[] = [];
  const truncated: string[] = [];
  const restoring = { own: ownIn(plan)[type], isStored, truncated, page };
  return {
    type,
    event,
    data: restoreGa4Data(parameters, plan.shapeOf(event), restoring),
    timestamp: asTime(raw.event_timestamp ?? raw.timestamp_micros),
    userId: asText(raw.user_id),
    anonymousId: asText(raw.user_pseudo_id ?? raw.client_id),
    page,
    builtIn: (planned === undefined && isOwnEvent(name)) || undefined,
    truncated: truncated.length ? truncated : undefined,
  };
}

/** An event of the Measurement Protocol, with its request's fields beside it. */
export const readGa4Event: Reader = (raw, plan) =>
  toRecord(raw, Object.entries(asRecord(raw.params)), plan, false);

/** A row of the BigQuery export, as JSON. */
export const readGa4Row: Reader = (raw, plan) => {
  const parameters = entriesOf(raw.event_params);
  if (Array.isArray(raw.items) && raw.items.length)
    parameters.push(['items', raw.items.map(itemOf)]);
  return toRecord(raw, parameters, plan, true);
};

/** BigQuery's `[{ key, value: { int_value: "3" } }]`. One of a value's fields is set. */
function entriesOf(list: unknown): [string, unknown][] {
  const entries: [string, unknown][] = [];
  for (const entry of Array.isArray(list) ? list : []) {
    const value: Properties | undefined = entry?.value;
    const number = value?.int_value ?? value?.double_value ?? value?.float_value ?? undefined;
    const found = value?.string_value ?? (number === undefined ? undefined : Number(number));
    if (found !== undefined && typeof entry.key === 'string') entries.push([entry.key, found]);
  }
  return entries;
}

/** Every item has every column; those that the app did not send are null or "(not set)". */
function itemOf(row: unknown): Properties {
  const columns = Object.entries(asRecord(row))
    .filter(([key, value]) => value !== null && value !== '(not set)' && !OWN_ITEM_FIELDS.test(key))
    .map(([key, value]) => [key === 'item_list_index' ? 'index' : key, value]);
  return Object.fromEntries([...columns, ...entriesOf(asRecord(row).item_params)]);
}
