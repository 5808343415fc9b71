import type { Properties } from '@trackcue/core';
import { pageGlobals } from '@trackcue/core/internal';
import type { Gtag } from './options';

/** A way to Google's tag: `gtag`, or the data layer behind it. */
export type Tag = Gtag | unknown[];

type Entry = { event?: string; 0?: string; 1?: string; 2?: Properties } | undefined;

const entriesOf = (tag: Tag): Entry[] =>
  (Array.isArray(tag) ? tag : (pageGlobals()?.dataLayer ?? [])) as Entry[];

export function command(tag: Tag, ...values: unknown[]): void {
  function push(): void {
    // eslint-disable-next-line prefer-rest-params -- Google ignores an array in its place.
    (tag as unknown[]).push(arguments);
  }
  ((Array.isArray(tag) ? push : tag) as (...values: unknown[]) => void)(...values);
}

/** A consent banner defines `gtag` long before `config`, and events before that go nowhere. */
export function isReady(tag: Tag, tagManager?: boolean): boolean {
  // An element with the id `gtag` is a global too.
  if (!('length' in tag)) return false;
  const entries = entriesOf(tag);
  return (
    tagManager ||
    !entries.some((entry) => entry?.[1] === 'default') ||
    entries.some((entry) => entry?.[0] === 'config' || entry?.event === 'gtm.js')
  );
}

/** The `config` of a GA4 stream that counts page views itself, if there is one. */
export function countingStream(tag: Tag): unknown {
  return entriesOf(tag).find(
    (entry) =>
      entry?.[0] === 'config' &&
      /^GT?-/.test(entry[1] as string) &&
      entry[2]?.send_page_view !== false,
  );
}
