import type { Answer } from './post';

/** No more than a server's default `retryFor`, so that each new call gets an attempt. */
const MAX_DELAY = 60_000;

/** What a destination's answers say about when to try it next. */
export interface Backoff {
  /** Failures in a row. */
  failures: number;
  /** The last of them. */
  error?: unknown;
  /** When the last request got a final answer. */
  answeredAt: number;
  /** The end of our own wait, which may be cut short. */
  retryAt: number;
  /** The end of the server's `Retry-After`, which may not. */
  notBefore: number;
}

export function noteAnswer(backoff: Backoff, answer: Answer, retryDelay: number): void {
  if (answer.retry) {
    // Zero would never grow, and the retries would never pause.
    const delay = (retryDelay || 1) * 2 ** backoff.failures++;
    // The jitter keeps all visitors from returning to a server at the same moment.
    backoff.retryAt = Date.now() + Math.min(delay * (1 + Math.random() / 2), MAX_DELAY);
    backoff.notBefore = answer.notBefore || backoff.notBefore;
    backoff.error = answer.error;
  } else {
    backoff.failures = backoff.retryAt = 0;
    backoff.answeredAt = Date.now();
  }
}
