import type { AdapterHost } from '../contract/adapter';
import type { Call, ConsentState, Properties } from '../contract/call';
import type { OutcomeReason } from '../contract/outcome';
import type { Redactor } from '../contract/plugin';
import { snapshot } from '../data/snapshot';
import { pageContext } from '../environment';
import { warn } from '../warn';
import { applyPlugins } from './apply-plugins';
import { createQueue, disposedError, type QueueOwner } from './queue';
import { stamp } from './stamp';
import type { Report, TrackerOptions } from './types';

/** Only a plugin or an adapter that tracks without end fills the backlog. */
const MAX_BACKLOG = 10_000;

export interface Pipeline {
  dispatch(call: Call): void;
  setConsent(state: ConsentState): void;
  /** An enclosing tracker's denial blocks this one; its grant only lifts the block. */
  setBlocked(blocked: boolean): void;
  /** Takes the enclosing tracker's host, whose `redact` then holds here too. */
  init(host?: AdapterHost): void;
  flush(): Promise<unknown>;
  dispose(): void;
}

/** The way from a finished call to the adapters: plugins, consent, then one queue each. */
export function createPipeline(
  { adapters, plugins = [], consent: ownConsent }: TrackerOptions,
  report: Report,
  properties: () => Properties,
): Pipeline {
  const backlog: (() => void)[] = [];
  /** The newest state, and the one that the backlog has come to. */
  let wanted: ConsentState;
  let consent: ConsentState;
  /** What a vendor must be told after a denial: whether a user has left, and who is there now. */
  let hasReset: true | undefined;
  let userId: string | undefined;
  let outer: AdapterHost | undefined;
  let blocked = false;
  let disposed = false;

  const owner: QueueOwner = {
    host: () => ({ properties: () => redact(properties()), redact, explicitConsent: !!ownConsent }),
    isGranted: () => wanted === 'granted',
    inTurn,
  };
  const redact = <T>(value: T): T =>
    plugins.reduce(
      (it, plugin) => (plugin as Redactor).redact?.(it) ?? it,
      (outer?.redact ?? snapshot)(value),
    );
  const names: string[] = [];
  const queues = adapters.map((adapter, index) => {
    const name = adapter?.name ?? 'adapter';
    names.push(names.includes(name) ? `${name} ${index + 1}` : name);
    return createQueue(adapter, names[index] as string, report, owner);
  });

  /** The consent as a call: for vendors, and as the subject of a fault that has no other call. */
  const consentCall = (): Call =>
    stamp(
      { type: 'consent', state: consent === 'granted' ? consent : 'denied' },
      undefined,
      outer?.redact?.(pageContext()),
    );

  /** What a plugin, an adapter or a listener does waits its turn, so that all see one order. */
  function inTurn(task: () => void): void {
    if (backlog.length) return void backlog.push(task);
    try {
      backlog.push(task);
      for (const next of backlog) next();
    } finally {
      // Even a stack overflow must not leave later calls waiting for ever.
      backlog.length = 0;
    }
  }

  function deliver(original: Call): void {
    // Also when a plugin drops the next user's call, this one has gone.
    if (original.type === 'identify' || original.type === 'reset') userId = undefined;
    const call = applyPlugins(plugins, original, consent, report);
    if (!call) return;
    if (call.type === 'identify') userId = call.userId;
    if (call.type === 'reset') hasReset = true;
    if (!queues.length) report({ call, status: 'dropped', reason: 'no-adapter' });
    for (const queue of queues) queue.push(call);
  }

  function applyConsent(state: ConsentState): void {
    const before = consent;
    if (state === before || disposed) return;
    consent = state;
    const isNews = state === 'denied' || (before && state === 'granted');
    const waiting = queues.flatMap((queue) => queue.waiting);
    const notice = isNews
      ? applyPlugins(plugins, consentCall(), state, report, waiting)
      : undefined;
    for (const queue of queues) queue.setConsent(state, notice);
    if (before !== 'denied') return;
    // Nothing of the time of denial: not who left, nor the traits, nor the page.
    for (const missed of [hasReset && { type: 'reset' }, userId && { type: 'identify', userId }]) {
      if (!missed) continue;
      const again = stamp(missed as Call, undefined, notice?.context ?? null);
      for (const queue of queues) queue.push(again);
    }
  }

  function updateConsent(): void {
    let state = blocked ? 'denied' : ownConsent === undefined ? 'granted' : ownConsent;
    if (state !== 'granted' && state !== 'denied' && state !== 'pending') {
      if (process.env.NODE_ENV !== 'production') {
        warn(`Consent ${String(state)} is taken as pending. Use 'granted', 'denied' or 'pending'.`);
      }
      state = 'pending';
    }
    // The queues stop at once, though the rest of a denial may have to wait its turn.
    wanted = state;
    inTurn(() => applyConsent(state));
  }

  updateConsent();

  return {
    dispatch(call) {
      const drop = (reason: OutcomeReason, error: Error): void =>
        report({ call, status: 'dropped', reason, error });
      if (backlog.length > MAX_BACKLOG) drop('queue-full', new Error('Too many calls wait'));
      else inTurn(() => (disposed ? drop('disposed', disposedError()) : deliver(call)));
    },
    setConsent(state) {
      ownConsent = state ?? 'pending';
      updateConsent();
    },
    setBlocked(value) {
      // The outer tracker remembers the user, and will say who it is by then.
      if (value) hasReset = userId = undefined;
      blocked = value;
      updateConsent();
    },
    init: (host) => void (outer = host),
    flush: () =>
      new Promise((resolve) =>
        inTurn(() => resolve(Promise.all(queues.map((queue) => queue.flush(consentCall()))))),
      ),
    dispose: () =>
      inTurn(() => {
        if (!disposed) for (const queue of queues) queue.dispose(consentCall());
        disposed = true;
      }),
  };
}
