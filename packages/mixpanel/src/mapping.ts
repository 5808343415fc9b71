// How calls look in Mixpanel. Both adapters use it, so that switching changes no report.
import type { Call, Properties } from '@trackcue/core';
import { isDate, isRecord, toProperties } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW, RESERVED_PROPERTY } from './names';

/**
 * Copies data in the form that Mixpanel reads: dates as UTC text. A name that matches `reserved`
 * gains a `_`, as does a numeric `length`, for which the SDK empties the whole object.
 */
export function toMixpanelValue<T>(value: T, reserved?: RegExp): T {
  if (isDate(value)) return value.toJSON().slice(0, 19) as T;
  if (Array.isArray(value)) return value.map((item) => toMixpanelValue(item)) as T;
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [
      reserved?.test(name) || (name === 'length' && typeof item === 'number') ? `${name}_` : name,
      toMixpanelValue(item),
    ]),
  ) as T;
}

/** What the SDK's own page views say, but of the page of that moment. */
function pageViewProperties({ name, context }: Call<'page'>): Properties {
  const url = context && new URL(context.url);
  return {
    name,
    current_page_title: context?.title,
    current_domain: url?.hostname,
    current_url_path: url?.pathname,
    current_url_protocol: url?.protocol,
    current_url_search: url?.search || undefined,
  };
}

/** An event's name and properties, without the token and the identity. Some may be undefined. */
export function toMixpanelEvent(call: Call<'track' | 'page'>): [name: string, Properties] {
  return [
    call.type === 'page' ? MIXPANEL_PAGE_VIEW : call.event,
    {
      $current_url: call.context?.url,
      $referrer: call.context?.referrer || undefined,
      ...(call.type === 'page' && pageViewProperties(call)),
      time: call.timestamp,
      $insert_id: call.id,
      ...toMixpanelValue(toProperties(call.data), RESERVED_PROPERTY),
    },
  ];
}
