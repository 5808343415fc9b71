import { warn } from '../warn';
import type { Handler } from './types';

export interface PageViewOptions {
  /** Whether to send page views. By default, only those that the SDK does not count itself. */
  pageViews?: boolean;
}

/**
 * Keeps a page view from being counted twice. `ownPageViews` gives `true` for an SDK that counts
 * the page load itself, and any other truthy value for one that counts navigations too.
 */
export function unlessCounted<Sdk>(
  ownPageViews: (sdk: Sdk) => unknown,
  send: Handler<Sdk, 'page'>,
  options?: PageViewOptions,
): Handler<Sdk, 'page'> {
  let seen = 0;
  return (sdk, call, fail) => {
    const own = ownPageViews(sdk);
    if (options?.pageViews ?? (own === true ? seen++ : !own)) return send(sdk, call, fail);
    if (process.env.NODE_ENV !== 'production') warnOfSkippedPageView(options);
  };
}

export function warnOfSkippedPageView(options?: PageViewOptions): void {
  if (options?.pageViews !== undefined) return;
  warn(
    "A page view was left to a vendor's SDK, which counts them itself. Turn that off in the SDK, or give its adapter the option pageViews: false.",
  );
}
