import type { AdapterHost, TrackingAdapter } from '../contract/adapter';
import { type Call, type ConsentState, isEvent, toNameAndData } from '../contract/call';
import type { Outcome, OutcomeReason } from '../contract/outcome';
import { within } from '../within';
import type { Report } from './types';

const MAX_WAITING_EVENTS = 1000;
const FLUSH_PATIENCE_MS = 2000;

export interface Queue {
  push(call: Call): void;
  /** Follows a change of consent. `notice` is the call that tells the vendor of it. */
  setConsent(state: ConsentState, notice?: Call): void;
  flush(notice: Call): Promise<void>;
  dispose(notice: Call): void;
}

/** Stands between the tracker and one adapter: keeps its order, and keeps its faults to itself. */
export function createQueue(
  adapter: TrackingAdapter,
  name: string,
  report: Report,
  host: () => Omit<AdapterHost, 'fail'>,
): Queue {
  const waiting: Call[] = [];
  const inFlight = new Set<Promise<unknown>>();
  let consent: ConsentState;
  let started = false;
  let loading: Promise<unknown> | undefined;
  let initFailure: [error: unknown] | undefined;
  let draining = false;

  function tell(call: Call, status: Outcome['status'], reason?: OutcomeReason): void {
    report({ call, status, adapter: name, reason });
  }

  function lose(
    call: Call,
    status: Outcome['status'],
    reason: OutcomeReason,
    error: unknown,
  ): void {
    report({ call, status, adapter: name, reason, error });
  }

  function fail(call: Call, error: unknown): void {
    lose(call, 'failed', 'adapter-error', error);
  }

  /** Runs the adapter's code. Gives a promise, which never rejects, only if that gave one. */
  function attempt(
    work: () => unknown,
    onFault: (error: unknown) => void,
  ): Promise<unknown> | void {
    try {
      const result = work() as Promise<unknown> | undefined;
      if (result?.then) return Promise.resolve(result).catch(onFault);
    } catch (error) {
      onFault(error);
    }
  }

  function handOver(call: Call): unknown {
    let result: unknown;
    if (adapter.send) result = adapter.send(call);
    else if (isEvent(call)) result = adapter.track(...toNameAndData(call));
    else return tell(call, 'dropped', 'unsupported');
    tell(call, 'sent');
    return result;
  }

  function drain(): void {
    if (draining || !started || loading) return;
    draining = true;
    while (waiting[0] && (consent === 'granted' || isWithdrawal(waiting[0]))) {
      const call = waiting.shift() as Call;
      if (initFailure) {
        lose(call, 'failed', 'init-error', initFailure[0]);
        continue;
      }
      const sending = attempt(
        () => handOver(call),
        (error) => fail(call, error),
      );
      if (sending) {
        inFlight.add(sending);
        void sending.then(() => inFlight.delete(sending));
      }
    }
    draining = false;
  }

  function start(): void {
    started = true;
    loading = attempt(
      () => adapter.init?.({ ...host(), fail }),
      (error) => (initFailure = [error]),
    )?.then(() => {
      loading = undefined;
      drain();
    });
  }

  function push(call: Call): void {
    if (adapter.accepts?.(call) === false) return tell(call, 'dropped', 'filtered');
    if (consent === 'denied') return tell(call, 'dropped', 'consent-denied');
    // Identity gets room of its own: without it, later events would go to the wrong user.
    if (waiting.length >= MAX_WAITING_EVENTS * (isEvent(call) ? 1 : 2)) {
      return lose(call, 'dropped', 'queue-full', new Error(`Too many calls wait for ${name}`));
    }
    waiting.push(call);
    if (consent === 'pending') tell(call, 'waiting', 'consent-pending');
    else if (loading) tell(call, 'waiting', 'not-ready');
    drain();
  }

  return {
    push(call) {
      attempt(
        () => push(call),
        (error) => fail(call, error),
      );
    },
    setConsent(state, notice) {
      consent = state;
      // The vendor needs only the newest word on consent, and needs it before anything else.
      if (notice && waiting[0]?.type === 'consent')
        tell(waiting.shift() as Call, 'dropped', 'filtered');
      if (state === 'denied') {
        for (const call of waiting.splice(0)) tell(call, 'dropped', 'consent-denied');
        attempt(
          () => adapter.revoke?.(),
          (error) => fail(notice as Call, error),
        );
      }
      if (state === 'granted' && !started) start();
      if (state === 'granted' && loading)
        for (const call of waiting) tell(call, 'waiting', 'not-ready');
      if (notice && started) waiting.unshift(notice);
      drain();
    },
    async flush(notice) {
      if (loading) await within(FLUSH_PATIENCE_MS, loading);
      if (loading && waiting[0]) {
        lose(waiting[0], 'waiting', 'not-ready', new Error(`${name} has not loaded`));
      }
      if (!started || loading || initFailure) return;
      await attempt(
        () => adapter.flush?.(),
        (error) => fail(notice, error),
      );
      if (inFlight.size) await within(FLUSH_PATIENCE_MS, Promise.all(inFlight));
    },
    dispose(notice) {
      for (const call of waiting.splice(0)) lose(call, 'dropped', 'disposed', disposedError());
      attempt(
        () => adapter.dispose?.(),
        (error) => fail(notice, error),
      );
    },
  };
}

/** The one call that goes without consent. */
function isWithdrawal(call: Call): boolean {
  return call.type === 'consent' && call.state === 'denied';
}

export function disposedError(): Error {
  return new Error('The tracker was disposed');
}
