import { pageGlobals } from '@trackcue/core/internal';
import { type Backoff, noteAnswer } from './backoff';
import { nextBatch } from './batch';
import { isHidden, setExitTask, watchPage } from './lifecycle';
import { post } from './post';
import { createStore } from './store';
import type { DeliveryOptions, Destination, Entry, Outbox, Queued } from './types';

/** Browsers let requests outlive their page, as beacons, up to 64 KiB in all. */
const KEEPALIVE_BYTES = 60_000;
const FIVE_DAYS = 432_000_000;

/** Holds calls until a destination has taken them: in order, at least once, across reloads. */
export function createOutbox(destination: Destination, options: DeliveryOptions): Outbox {
  const inPage = !!pageGlobals();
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
  const entries = new Set<Entry>();
  /** Each waiting `flush`: the function that resolves it, and the entries that it waits for. */
  const flushes = new Map<() => void, Entry[]>();
  const backoff: Backoff = { failures: 0, answeredAt: 0, retryAt: 0, notBefore: 0 };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unwatch: (() => void) | undefined;
  let bytesInFlight = 0;
  let leftAt = 0;
  /** Nothing will be retried: the adapter is disposed, or Node is about to exit. */
  let closing = false;

  function enqueue(queued: Queued): Promise<void> {
    return new Promise((resolve, reject) => {
      entries.add({ ...queued, settle: (error) => (error ? reject(error) : resolve()) });
    });
  }

  function finish(entry: Entry, error?: unknown, keepStored?: boolean): void {
    if (!entries.delete(entry)) return;
    if (entry.key) store.release(entry.key, keepStored);
    entry.settle(error);
  }

  /** Starts a request for the oldest calls. Gives whether there were any. */
  function sendBatch(leaving?: boolean): boolean {
    // Adopted calls lead the queue. One that has left storage was sent by the tab that made it.
    for (const entry of entries) {
      if (!entry.adopted) break;
      if (!store.has(entry.key as string)) finish(entry);
    }
    const next = nextBatch(entries, batchSize, maxBytes - bytesInFlight, destination, leaving);
    if (!next) return false;
    const [batch, request, bytes] = next;
    bytesInFlight += bytes;
    for (const entry of batch) entry.inFlight = true;
    // The app's own beacons may have used the allowance up, so an ordinary retry does without.
    const keepalive = inPage && bytesInFlight <= maxBytes && (leaving || !backoff.failures);
    void post(request, keepalive, timeout, destination.receipt).then((answer) => {
      bytesInFlight -= bytes;
      noteAnswer(backoff, answer, retryDelay);
      for (const entry of batch) {
        entry.inFlight = false;
        if (answer.status === 413 && batch.length > 1) entry.batchSize = batch.length >> 1;
        else if (!answer.retry) finish(entry, answer.error);
      }
      advance();
    });
    return true;
  }

  /** Gives up the calls that will not be tried again, if the next attempt is at `resumeAt`. */
  function expire(resumeAt: number): void {
    for (const entry of entries) {
      if (!closing && Math.max(entry.queuedAt, backoff.answeredAt) + retryFor >= resumeAt) break;
      // What is stored is not lost by closing: the next page sends it.
      if (closing && entry.key) finish(entry, undefined, true);
      else finish(entry, new Error(`Gave up after ${backoff.error}`, { cause: backoff.error }));
    }
  }

  /** Does what is due, and sets the timer for what is next. Runs after every change. */
  function advance(): void {
    const resumeAt = Math.max(backoff.retryAt, backoff.notBefore);
    const paused = resumeAt > Date.now();
    clearTimeout(timer);
    if (paused && !bytesInFlight) expire(resumeAt);
    for (const [resolve, awaited] of flushes) {
      // A page may stay offline for days, and keeps its calls, so there one attempt is enough.
      if ((inPage && paused) || !awaited.some((entry) => entries.has(entry))) {
        flushes.delete(resolve);
        resolve();
      }
    }
    const [oldest] = entries;
    setExitTask(close, !!oldest);
    closing &&= !!oldest;
    if (!oldest || bytesInFlight) return;
    const urgent = closing || flushes.size || backoff.failures || entries.size >= batchSize;
    const wait = Math.max(resumeAt, urgent ? 0 : oldest.queuedAt + flushInterval) - Date.now();
    if (wait > 0) {
      timer = setTimeout(advance, wait);
      // Only a `flush`, which the app awaits, may keep Node running.
      if (!flushes.size) timer.unref?.();
    } else if (!sendBatch()) advance();
  }

  function tryNow(): void {
    backoff.retryAt = 0;
    advance();
  }

  function close(): void {
    closing = true;
    tryNow();
  }

  /** There may be no later, so this waits for no answer, and sends all that can outlive the page. */
  function sendBeacons(): void {
    while (backoff.notBefore <= Date.now() && bytesInFlight < maxBytes && sendBatch(true));
  }

  function onLeave(): void {
    leftAt = Date.now();
    sendBeacons();
  }

  return {
    async add(parcel) {
      if (entries.size >= maxQueueSize) throw new Error('Too many calls wait: see maxQueueSize');
      const delivery = enqueue(store.save(parcel));
      // The app's own `pagehide` listener may run after ours, and no timer fires after that.
      // Failures say nothing at that moment: a browser fails the requests of a page that it leaves.
      const justLeft = Date.now() < leftAt + 1000;
      if (justLeft || (isHidden() && !backoff.failures)) queueMicrotask(sendBeacons);
      advance();
      return delivery;
    },
    init(host) {
      for (const stored of store.adopt()) {
        const fail = (error: unknown): void => host?.fail(stored.call, error);
        if (stored.queuedAt + retryFor < Date.now()) {
          store.release(stored.key as string);
          fail(new Error('Gave up: stored for longer than retryFor'));
        } else {
          // Its wait starts anew, which gives a tab that is still open the time to send it.
          enqueue({ ...stored, queuedAt: Date.now(), adopted: true }).catch(fail);
        }
      }
      if (inPage) unwatch ??= watchPage(onLeave, tryNow);
      advance();
    },
    flush: () =>
      new Promise<void>((resolve) => {
        // Newest first: that one is the last to go, so the search for one left ends at once.
        flushes.set(resolve, [...entries].reverse());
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
      unwatch?.();
      unwatch = undefined;
      close();
    },
  };
}
