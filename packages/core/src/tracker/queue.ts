import { attempt } from '../attempt';
import type { AdapterHost, TrackingAdapter } from '../contract/adapter';
import { type Call, type ConsentState, isEvent, toNameAndData } from '../contract/call';
import type { Outcome, OutcomeReason } from '../contract/outcome';
import { within } from '../within';
import type { Report } from './types';

const MAX_WAITING_EVENTS = 1000;
const FLUSH_PATIENCE_MS = 2000;

export interface Queue {
  waiting: readonly Call[];
  push(call: Call): void;
  /** Follows a change of consent. `notice` is the call that tells the vendor of it. */
  setConsent(state: ConsentState, notice?: Call): void;
  flush(notice: Call): Promise<void>;
  dispose(notice: Call): void;
}

/** What a queue needs from its pipeline. */
export interface QueueOwner {
  host(): Omit<AdapterHost, 'fail'>;
  /** The newest word on consent, which `setConsent` may not have brought yet. */
  isGranted(): boolean;
  inTurn(task: () => void): void;
}

/** Stands between the tracker and one adapter: keeps its order, and keeps its faults to itself. */
export function createQueue(
  adapter: TrackingAdapter,
  name: string,
  report: Report,
  { host, isGranted, inTurn }: QueueOwner,
): Queue {
  const waiting: Call[] = [];
  /** Settles once every `send` so far has. */
  let inFlight: Promise<unknown> | undefined;
  let consent: ConsentState;
  let started = false;
  let loading: Promise<unknown> | undefined;
  let initFailure: [error: unknown] | undefined;

  const mayGo = (): boolean => consent === 'granted' && isGranted();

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

  const guard = (call: Call, work: () => unknown): Promise<unknown> | undefined =>
    attempt(work, (error) => fail(call, error));

  function handOver(call: Call): unknown {
    let result: unknown;
    if (adapter.send) result = adapter.send(call);
    else if (isEvent(call)) result = adapter.track(...toNameAndData(call));
    else return tell(call, 'dropped', 'unsupported');
    tell(call, 'sent');
    return result;
  }

  function drain(): void {
    if (!started || loading) return;
    while (waiting[0] && (mayGo() || isWithdrawal(waiting[0]))) {
      const call = waiting.shift() as Call;
      if (initFailure) {
        lose(call, 'failed', 'init-error', initFailure[0]);
        continue;
      }
      const earlier = inFlight;
      inFlight = guard(call, () => handOver(call))?.then(() => earlier) ?? earlier;
    }
  }

  function start(): void {
    started = true;
    loading = attempt(
      () => adapter.init?.({ ...host(), fail }),
      (error) => (initFailure = [error]),
    )?.then(() => {
      loading = undefined;
      inTurn(drain);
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

  async function flush(notice: Call, earlier: unknown): Promise<void> {
    // False says that what is left waits for a retry, which may be days away.
    const isWorthWaiting = (await guard(notice, () => adapter.flush?.())) !== false;
    if (isWorthWaiting) await within(FLUSH_PATIENCE_MS, earlier);
  }

  return {
    waiting,
    push: (call) => void guard(call, () => push(call)),
    setConsent(state, notice) {
      consent = state;
      // The vendor needs only the newest word on consent, and needs it before anything else.
      if (notice && waiting[0]?.type === 'consent')
        tell(waiting.shift() as Call, 'dropped', 'filtered');
      if (state === 'denied') {
        for (const call of waiting.splice(0)) tell(call, 'dropped', 'consent-denied');
        void guard(notice as Call, () => adapter.revoke?.());
      }
      if (mayGo() && !started) start();
      if (mayGo() && loading) for (const call of waiting) tell(call, 'waiting', 'not-ready');
      if (notice && started) waiting.unshift(notice);
      drain();
    },
    async flush(notice) {
      if (loading) await within(FLUSH_PATIENCE_MS, loading);
      if (loading && waiting[0]) {
        lose(waiting[0], 'waiting', 'not-ready', new Error(`${name} has not loaded`));
      }
      // Later flushes wait for this one, and so no longer for a request that never settles.
      if (started && !loading && !initFailure) await (inFlight = flush(notice, inFlight));
    },
    dispose(notice) {
      for (const call of waiting.splice(0)) lose(call, 'dropped', 'disposed', disposedError());
      void guard(notice, () => adapter.dispose?.());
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
