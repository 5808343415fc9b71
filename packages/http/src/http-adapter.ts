import type { Call, TrackingAdapter } from '@trackcue/core';
import { withoutCredentials } from '@trackcue/core/internal';
import { createOutbox } from './outbox/outbox';
import type { DeliveryOptions } from './outbox/types';
import { trackThrough } from './track-through';

export interface HttpOptions extends DeliveryOptions {
  /** Takes `POST { version: 1, sentAt, calls }`. It may be relative in a page, not on a server. */
  url: string;
  /** A function is called for each request. On another origin, headers cost a preflight. */
  headers?: Record<string, string> | (() => Record<string, string>);
  /** As for `fetch`: `include` sends cookies to another origin. */
  credentials?: 'omit' | 'same-origin' | 'include';
}

/** Sends calls to your own endpoint, in batches that survive reloads and failures. */
export function httpAdapter(options: HttpOptions): TrackingAdapter {
  const { url, headers, credentials } = options;
  const { add, init, ...outbox } = createOutbox(
    {
      scope: url,
      encode: (batch) => ({
        url,
        credentials,
        headers: typeof headers === 'function' ? headers : () => headers,
        // `fetch` sends text as text/plain, which needs no preflight.
        body: JSON.stringify({
          version: 1,
          sentAt: Date.now(),
          calls: batch.map(({ call }) => call),
        }),
      }),
    },
    options,
  );
  // Consent is the tracker's business here: there is no SDK to stop, and nothing goes without it.
  const send = (call: Call): Promise<void> | undefined =>
    call.type === 'consent' ? undefined : add({ call });

  return {
    ...outbox,
    name: 'http',
    send,
    track: trackThrough(send),
    init(host) {
      assertUrl(url);
      init(host);
    },
  };
}

function assertUrl(url: string): void {
  if (url !== withoutCredentials(url)) {
    throw new Error('httpAdapter takes no user:password@ in its url: use an authorization header');
  }
  try {
    if (url && /^https?:/.test(new URL(url, globalThis.location?.href).href)) return;
  } catch {
    // Reported below, with the fix.
  }
  throw new Error(`httpAdapter needs an http(s) url, absolute on a server, but got "${url}"`);
}
