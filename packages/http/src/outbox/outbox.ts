import { hasDocument } from '@trackcue/core/internal';
import { backoff } from './backoff';
import { nextBatch } from './batch';
import { createClock } from './clock';
import { isHidden, setExitTask, watchPage } from './lifecycle';
import { type Answer, post } from './post';
import { createStore } from './store';
import { createTurns } from './turns';
import type { DeliveryOptions, Destination, Entry, Outbox, Queued } from './types';

/** Browsers let requests outlive their page, as beacons, up to 64 KiB in all. */
const KEEPALIVE_BYTES = 60_000;
const FIVE_DAYS = 432_000_000;

/**
 * Holds calls until a destination has taken them: in order, at least once, across reloads.
 *
 * Cloudflare's runtime ends a request's timers and fetches with it, and lets no other request wait
 * for them. So there the app's outbox `delegates`: it sends nothing, and each `flush` hands what
 * it holds to an outbox that lives in that request alone.
 */
export function createOutbox(
  destination: Destination,
  options: DeliveryOptions,
  delegates = globalThis.navigator?.userAgent === 'Cloudflare-Workers',
): Outbox {
  const inPage = hasDocument();
  const {
    batchSize = 50,
    flushInterval = 2000,
    retryDelay = 2000,
    retryFor = inPage ? FIVE_DAYS : 60_000,
    timeout = 10_000,
    maxQueueSize = 10_000,
  } = options;
  const maxBytes = inPage ? KEEPALIVE_BYTES : Infinity;
  const store = createStore(destination.scope);
  const now = createClock();
  const inTurn = createTurns(destination.scope);
  const entries = new Set<Entry>();
  /** Each waiting `flush`: the function that resolves it, and the last entry that it waits for. */
  const flushes = new Map<(isDone: boolean) => void, number>();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unwatch: (() => void) | void;
  let lastOrder = 0;
  let bytesInFlight = 0;
  /** Another tab may have the same calls, or one of them must not be sent twice. */
  let needsTurn: boolean | undefined;
  let isTakingTurn = false;
  let leftAt = 0;
  /** Nothing will be retried: the adapter is disposed, or Node is about to exit. */
  let closing = false;
  /** Failures in a row, and the last of them. */
  let failures = 0;
  let lastError: unknown;
  /** When the last request got a final answer. */
  let answeredAt = 0;
  /** The end of our own wait, which may be cut short, and of a `Retry-After`, which may not. */
  let retryAt = 0;
  let notBefore = 0;

  function enqueue(queued: Queued): Promise<void> {
    needsTurn ||= queued.shared || queued.unrepeatable;
    return new Promise((resolve, reject) => {
      entries.add({ ...queued, order: ++lastOrder, resolve, reject });
    });
  }

  function finish(entry: Entry, error?: unknown, keepStored?: boolean): void {
    if (!entries.delete(entry)) return;
    if (entry.key) store.release(entry.key, keepStored);
    if (error) entry.reject(error);
    else entry.resolve();
  }

  /** The entries, less those that another tab has sent or erased, and those that are too old. */
  function* stillDue(): Generator<Entry> {
    for (const entry of entries) {
      const refusal = destination.refuse?.(entry);
      if (refusal || (entry.shared && !store.has(entry.key as string))) finish(entry, refusal);
      else yield entry;
    }
  }

  function noteAnswer({ retry, retryAfter, error }: Answer): void {
    if (retry) {
      needsTurn = true;
      retryAt = now() + backoff(retryDelay, failures++);
      if (retryAfter) notBefore = now() + retryAfter;
      lastError = error;
    } else {
      failures = retryAt = 0;
      answeredAt = now();
    }
  }

  /** Starts a request for the oldest calls. Gives undefined if there are none. */
  function sendBatch(leaving?: boolean): Promise<void> | undefined {
    const next = nextBatch(stillDue(), batchSize, maxBytes - bytesInFlight, destination, leaving);
    if (!next) return;
    const [batch, request, bytes] = next;
    bytesInFlight += bytes;
    for (const entry of batch) entry.inFlight = true;
    // The app's own beacons may have used the allowance up, so an ordinary retry does without.
    const keepalive = inPage && bytesInFlight <= maxBytes && (leaving || !failures);
    return post(request, keepalive, timeout, destination.receipt).then((answer) => {
      bytesInFlight -= bytes;
      noteAnswer(answer);
      for (const entry of batch) {
        entry.inFlight = false;
        if (answer.status === 413 && batch.length > 1) entry.batchSize = batch.length >> 1;
        else if (!answer.retry) finish(entry, answer.error);
      }
      advance();
    });
  }

  /** Gives up the calls that will not be tried again, if the next attempt is at `resumeAt`. */
  function expire(resumeAt: number): void {
    for (const entry of entries) {
      if (!closing && Math.max(entry.queuedAt, answeredAt) + retryFor >= resumeAt) break;
      // What is stored is not lost by closing: the next page sends it.
      if (closing && entry.key) finish(entry, undefined, true);
      else finish(entry, new Error(`Gave up after ${lastError}`, { cause: lastError }));
    }
  }

  /** Does what is due, and sets the timer for what is next. Runs after every change. */
  function advance(): void {
    const resumeAt = Math.max(retryAt, notBefore);
    const paused = resumeAt > now();
    clearTimeout(timer);
    if (paused && !bytesInFlight) expire(resumeAt);
    const [oldest] = entries;
    for (const [resolve, order] of flushes) {
      const isDone = !oldest || oldest.order > order;
      // A page may stay offline for days, and keeps its calls, so there one attempt is enough.
      if (!isDone && !(inPage && paused)) break;
      flushes.delete(resolve);
      resolve(isDone);
    }
    setExitTask(close, !!oldest);
    if (!oldest) closing = needsTurn = false;
    if (!oldest || bytesInFlight || isTakingTurn) return;
    const isFull = entries.size >= batchSize && !delegates;
    const urgent = closing || flushes.size || failures || isFull;
    const wait = Math.max(resumeAt, urgent ? 0 : oldest.queuedAt + flushInterval) - now();
    if (wait > 0) {
      timer = setTimeout(advance, wait);
      // Only a `flush`, which the app awaits, may keep Node running.
      if (!flushes.size) timer.unref?.();
    } else if (delegates) void delegate();
    else if (inPage && needsTurn) void takeTurn();
    else if (!sendBatch()) advance();
  }

  /** Every open tab may have the stored calls, and all of them come online at the same moment. */
  async function takeTurn(): Promise<void> {
    isTakingTurn = true;
    await inTurn(sendBatch);
    isTakingTurn = false;
    advance();
  }

  function delegate(): Promise<unknown> {
    const own = createOutbox(destination, options, false);
    for (const entry of entries) own.add(entry).then(entry.resolve, entry.reject);
    entries.clear();
    return own.flush();
  }

  function tryNow(): void {
    retryAt = 0;
    advance();
  }

  function close(): void {
    closing = true;
    tryNow();
  }

  /** There may be no later, so this waits for no answer, and sends all that can outlive the page. */
  function sendBeacons(): void {
    while (notBefore <= now() && bytesInFlight < maxBytes && sendBatch(true));
  }

  function onLeave(): void {
    leftAt = now();
    sendBeacons();
  }

  /** Another tab has changed a key, or this page was in the back-forward cache and heard nothing. */
  function onOtherPage({ key, persisted }: Partial<StorageEvent & PageTransitionEvent>): void {
    for (const entry of entries) if (entry.key) entry.shared ||= persisted || entry.key === key;
  }

  return {
    async add(parcel) {
      if (entries.size >= maxQueueSize) throw new Error('Too many calls wait: see maxQueueSize');
      const delivery = enqueue(store.save(parcel, now()));
      // The app's own `pagehide` listener may run after ours, and no timer fires after that.
      // Failures say nothing at that moment: a browser fails the requests of a page that it leaves.
      const justLeft = now() < leftAt + 1000;
      if (justLeft || (isHidden() && !failures)) queueMicrotask(sendBeacons);
      advance();
      return delivery;
    },
    init(host) {
      for (const stored of store.adopt()) {
        const fail = (error: unknown): void => host?.fail(stored.call, error);
        if (stored.queuedAt + retryFor < now()) {
          store.release(stored.key as string);
          fail(new Error('Gave up after retryFor'));
        } else {
          // Its wait starts anew, which gives a tab that is still open the time to send it.
          enqueue({ ...stored, queuedAt: now(), shared: true }).catch(fail);
        }
      }
      if (inPage) unwatch ??= watchPage(onLeave, tryNow, onOtherPage);
      advance();
    },
    flush: () =>
      new Promise((resolve) => {
        if (delegates) return resolve(delegate());
        flushes.set(resolve, lastOrder);
        // A server may flush for each request it serves, which must not defeat the backoff.
        if (inPage) tryNow();
        else advance();
      }),
    revoke() {
      for (const entry of entries) finish(entry, new Error('Consent was withdrawn'));
      store.erase();
      advance();
    },
    dispose() {
      unwatch = unwatch?.();
      close();
    },
  };
}
