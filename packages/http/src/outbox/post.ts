import { warn } from '@trackcue/core/internal';
import type { Post } from './types';

/** What came of a request. Without an `error`, it was delivered. */
export interface Answer {
  error?: unknown;
  status?: number;
  /** Whether the same request may succeed later. */
  retry?: boolean;
  /** The time before which the server wants no request. */
  notBefore?: number;
}

/** Makes one request, and reads its answer. Never rejects. */
export async function post(
  { url, headers, ...init }: Post,
  keepalive: boolean,
  timeout: number,
  receipt?: RegExp,
): Promise<Answer> {
  try {
    const response = await fetch(url, {
      ...init,
      method: 'POST',
      headers: headers?.(),
      keepalive,
      // Following a 301 or 302 drops the body, and the 200 at the end would hide the loss.
      redirect: 'manual',
      signal: AbortSignal.timeout(timeout),
    });
    const { status } = response;
    const text = await response.text();
    if (response.ok && receipt?.test(text) !== false) return {};
    // Seconds, or a date.
    const after = response.headers.get('retry-after') ?? '';
    return {
      error: new Error(`${url} answered ${status || 'with a redirect'}: ${text.slice(0, 200)}`),
      status,
      retry: status === 408 || status === 429 || status >= 500,
      notBefore: +after ? Date.now() + +after * 1000 : Date.parse(after),
    };
  } catch (error) {
    if (process.env.NODE_ENV !== 'production') {
      warn(`No answer from ${url}. If this lasts, check the address and its CORS headers.`);
    }
    return { error, retry: true };
  }
}
