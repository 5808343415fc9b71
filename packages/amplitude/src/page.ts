import type { PageContext, Properties } from '@trackcue/core';

const MASK = '*****';
/** What the SDK hides in a title: e-mail addresses, card numbers and social security numbers. */
const PERSONAL = /\S{1,256}@\S+\.\S+|\b(\d[ -]*?){13,16}\b|\d{3}-?\d\d-?\d{4}/g;

export const isTitleMasked = (): boolean =>
  !!globalThis.document?.querySelector('title')?.hasAttribute('data-amp-mask');

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}

/** A page as the SDK describes one. It would read the page a timer later, when that may be another. */
export function pageProperties({ url, title }: PageContext, isMasked?: boolean): Properties {
  const { hostname, pathname } = new URL(url);
  return {
    '[Amplitude] Page Domain': hostname,
    '[Amplitude] Page Location': decoded(url),
    '[Amplitude] Page Path': decoded(pathname),
    '[Amplitude] Page Title': isMasked ? MASK : title?.replace(PERSONAL, MASK),
    '[Amplitude] Page URL': decoded(url).split('?')[0],
  };
}
