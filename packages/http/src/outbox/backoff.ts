/** No more than a server's default `retryFor`, so that each new call gets an attempt. */
const MAX_DELAY = 60_000;

/** How long to wait after a failure that follows so many others. */
export function backoff(retryDelay: number, earlierFailures: number): number {
  // Zero would never grow, and the retries would never pause.
  const delay = (retryDelay || 1) * 2 ** earlierFailures;
  // The jitter keeps all visitors from returning to a server at the same moment.
  return Math.min(delay * (1 + Math.random() / 2), MAX_DELAY);
}
