import { warn, withoutCredentials } from '@trackcue/core/internal';
import type { Post } from './types';

/** What came of a request. Without an `error`, it was delivered. */
export interface Answer {
  error?: unknown;
  status?: number;
  /** Whether the same request may succeed later. */
  retry?: boolean;
  /** For how many milliseconds the server wants no request. */
  retryAfter?: number;
}

/** In a page opened with `user:password@`, a relative URL gains them, and `fetch` refuses it. */
function toRequestUrl(url: string): string {
  const base = globalThis.document?.baseURI;
  return base === withoutCredentials(base) ? url : withoutCredentials(new URL(url, base).href);
}

/** Makes one request, and reads its answer. Never rejects. */
export async function post(
  { url, headers, ...init }: Post,
  keepalive: boolean,
  timeout: number,
  receipt?: RegExp,
): Promise<Answer> {
  try {
    const response = await fetch(toRequestUrl(url), {
      ...init,
      method: 'POST',
      headers: headers?.(),
      keepalive,
      // Following a 301 or 302 drops the body, and the 200 at the end would hide the loss.
      redirect: 'manual',
      // React Native may lack it, and then keeps to the system's own limit.
      signal: AbortSignal.timeout?.(timeout),
    });
    const { status } = response;
    // A test's stand-in for `fetch` often has no more than `ok`.
    const text = (await response.text?.()) ?? '';
    if (response.ok && (!response.text || receipt?.test(text) !== false)) return {};
    // Seconds, or a date.
    const after = response.headers?.get('retry-after') as string;
    return {
      error: new Error(`${url} answered ${status || 'with a redirect'}: ${text.slice(0, 200)}`),
      status,
      retry: status === 408 || status === 429 || status >= 500,
      retryAfter: +after * 1000 || Date.parse(after) - Date.now(),
    };
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      warn(`No answer from ${url}. If this lasts, check the address and its CORS headers.`);
    }
    return { error, retry: true };
  }
}
