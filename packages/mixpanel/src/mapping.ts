// How calls look in Mixpanel. Both adapters use it, so that switching changes no report.
import type { Call, Properties } from '@trackcue/core';
import { isDate, isRecord, pageGlobals, toProperties } from '@trackcue/core/internal';
import { MIXPANEL_PAGE_VIEW, RESERVED_ON_SERVER, RESERVED_PROPERTY } from './names';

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

/** An event's name and properties, without the token and the identity. Some may be undefined. */
export function toMixpanelEvent(call: Call<'track' | 'page'>): [name: string, Properties] {
  const isPage = call.type === 'page';
  const { context } = call;
  const url = isPage ? context && new URL(context.url) : undefined;
  return [
    isPage ? MIXPANEL_PAGE_VIEW : call.event,
    {
      $current_url: context?.url,
      $referrer: context?.referrer || undefined,
      // What the SDK's own page views say, but of the page of that moment.
      ...(isPage && {
        name: call.name,
        current_page_title: context?.title,
        current_domain: url?.hostname,
        current_url_path: url?.pathname,
        current_url_protocol: url?.protocol,
        current_url_search: url?.search || undefined,
      }),
      time: call.timestamp,
      $insert_id: call.id,
      ...toMixpanelValue(
        toProperties(call.data),
        pageGlobals() ? RESERVED_PROPERTY : RESERVED_ON_SERVER,
      ),
    },
  ];
}
