import type { Answer } from './post';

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
    const delay = Math.min(retryDelay * 2 ** backoff.failures++, MAX_DELAY);
    // The jitter keeps all visitors from returning to a server at the same moment.
    backoff.retryAt = Date.now() + delay * (1 + Math.random() / 2);
    backoff.notBefore = answer.notBefore || backoff.notBefore;
    backoff.error = answer.error;
  } else {
    backoff.failures = backoff.retryAt = 0;
    backoff.answeredAt = Date.now();
  }
}
