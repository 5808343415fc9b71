import type { Properties } from '@trackcue/core';
import { pageGlobals } from '@trackcue/core/internal';
import type { Gtag } from './options';

/** A way to Google's tag: `gtag`, or the data layer behind it. */
export type Tag = Gtag | unknown[];

type Entry = { event?: string; 0?: string; 1?: string; 2?: Properties } | undefined;

const entriesOf = (tag: Tag): Entry[] =>
  (Array.isArray(tag) ? tag : (pageGlobals()?.dataLayer ?? [])) as Entry[];

export function command(tag: Tag, ...values: unknown[]): void {
  (
    (Array.isArray(tag)
      ? function () {
          // eslint-disable-next-line prefer-rest-params -- Google ignores an array in its place.
          tag.push(arguments);
        }
      : tag) as (...values: unknown[]) => void
  )(...values);
}

/** A consent banner defines `gtag` long before `config`, and events before that go nowhere. */
export function isReady(tag: Tag, tagManager?: boolean): boolean {
  // An element with the id `gtag` is a global too.
  return (
    'length' in tag &&
    (tagManager ||
      !entriesOf(tag).some((entry) => entry?.[1] === 'default') ||
      entriesOf(tag).some((entry) => entry?.[0] === 'config' || entry?.event === 'gtm.js'))
  );
}

/** The parameters that the page has given gtag in `set` and `config`. */
export interface Settings extends Properties {
  user_properties?: Properties;
  /** Whether a stream counts page views itself. */
  counts?: boolean;
}

/**
 * Adds to `settings`, and to the streams whose `config` has spoken of the user. Both must be kept:
 * gtag leaves only the last 300 entries in its data layer.
 */
export function readSettings(tag: Tag, settings: Settings, userStreams: Set<unknown>): void {
  for (const entry of entriesOf(tag)) {
    if (entry?.[0] === 'set')
      Object.assign(settings, entry[2] ? { [entry[1]!]: entry[2] } : entry[1]);
    if (entry?.[0] === 'config' && /^GT?-/.test(entry[1]!)) {
      Object.assign(settings, entry[2]);
      if (entry[2]?.user_id || entry[2]?.user_properties) userStreams.add(entry[1]);
      settings.counts ||= !entry[2]?.update && entry[2]?.send_page_view !== false;
    }
  }
}
