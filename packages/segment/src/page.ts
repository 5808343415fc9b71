import type { PageContext, Properties } from '@trackcue/core';

export const canonicalLink = (): string | null | undefined =>
  globalThis.document?.querySelector('link[rel=canonical]')?.getAttribute('href');

/** A page as analytics.js describes one: by its canonical link if it has one, and with no fragment. */
export function segmentPage(context: PageContext, canonical?: string | null): Properties {
  const { search } = new URL(context.url);
  const url = canonical
    ? canonical + (canonical.includes('?') ? '' : search)
    : (context.url.split('#')[0] as string);
  return { ...context, url, path: pathOf(canonical || url), search };
}

function pathOf(link: string): string {
  try {
    return new URL(link).pathname;
  } catch {
    // The SDK takes a relative link for the path.
    return link.replace(/^\/?/, '/');
  }
}
