import type { Call, ConsentState, Properties } from '../contract/call';
import type { Redactor, TrackerPlugin } from '../contract/plugin';
import { snapshot } from '../data/snapshot';
import { warn } from '../warn';
import { createQueue, disposedError } from './queue';
import type { Reporter } from './reporter';
import { stamp } from './stamp';
import type { TrackerOptions } from './types';

export interface Pipeline {
  dispatch(call: Call): void;
  setConsent(state: ConsentState): void;
  /** An enclosing tracker's denial blocks this one; its grant only lifts the block. */
  setBlocked(blocked: boolean): void;
  flush(): Promise<void>;
  dispose(): void;
}

/** The way from a finished call to the adapters: plugins, consent, then one queue each. */
export function createPipeline(
  { adapters, plugins = [], consent: ownConsent }: TrackerOptions,
  { report, note }: Reporter,
  properties: () => Properties,
): Pipeline {
  const redact = <T>(value: T): T =>
    plugins.reduce((it, plugin) => (plugin as Redactor).redact?.(it) ?? it, snapshot(value));
  const names: string[] = [];
  const queues = adapters.map((adapter, index) => {
    const name = adapter?.name ?? 'adapter';
    names.push(names.includes(name) ? `${name} ${index + 1}` : name);
    return createQueue(adapter, names[index] as string, report, () => ({
      properties: () => redact(properties()),
      redact,
      explicitConsent: !!ownConsent,
    }));
  });
  const backlog: Call[] = [];
  /** The calls that bring a vendor up to date on who the user is, after a denial. */
  let lastReset: Call | undefined;
  let lastIdentify: Call | undefined;
  let consent: ConsentState | undefined;
  let blocked = false;
  let disposed = false;

  /** The consent as a call: for vendors, and as the subject of a fault that has no other call. */
  const consentCall = (): Call =>
    stamp({ type: 'consent', state: consent === 'granted' ? consent : 'denied' });

  function applyPlugin(plugin: TrackerPlugin, call: Call): Call | undefined {
    try {
      const result = plugin(call, {
        consent: consent as ConsentState,
        flag: (reason, error) => report({ call, status: 'flagged', reason, error }),
      });
      if (!('drop' in result)) {
        note(result, call);
        return result;
      }
      const { drop: reason, ...loss } = result;
      if (call.type !== 'consent') report({ call, status: 'dropped', reason, ...loss });
    } catch (error) {
      // The plugin may be the one that removes private data, so the call cannot go on without it.
      report({ call, status: 'failed', reason: 'plugin-error', error });
    }
  }

  function deliver(call: Call | undefined): void {
    for (const plugin of plugins) call &&= applyPlugin(plugin, call);
    if (!call) return;
    if (call.type === 'reset') [lastReset, lastIdentify] = [call, undefined];
    if (call.type === 'identify') lastIdentify = call;
    if (!queues.length) report({ call, status: 'dropped', reason: 'no-adapter' });
    for (const queue of queues) queue.push(call);
  }

  function applyConsent(): void {
    const before = consent;
    consent = blocked ? 'denied' : ownConsent === undefined ? 'granted' : ownConsent;
    if (consent !== 'granted' && consent !== 'denied' && consent !== 'pending') {
      if (process.env.NODE_ENV !== 'production') {
        warn(
          `Consent ${String(consent)} is taken as pending. Use 'granted', 'denied' or 'pending'.`,
        );
      }
      consent = 'pending';
    }
    if (consent === before || disposed) return;
    const isNews = consent === 'denied' || (before && consent === 'granted');
    const notice = isNews ? consentCall() : undefined;
    if (notice) for (const plugin of plugins) applyPlugin(plugin, notice);
    for (const queue of queues) queue.setConsent(consent, notice);
    if (before !== 'denied') return;
    for (const missed of [lastReset, lastIdentify]) {
      if (!missed) continue;
      // The id alone: traits given without consent stay discarded.
      const again = stamp({ type: missed.type as 'reset' }, missed.userId, missed.context);
      for (const queue of queues) queue.push(again);
    }
  }

  applyConsent();

  return {
    dispatch(call) {
      note(call);
      if (disposed)
        return report({ call, status: 'dropped', reason: 'disposed', error: disposedError() });
      // A call made by a plugin, an adapter or a listener waits its turn, so all see one order.
      if (backlog.push(call) > 1) return;
      for (const next of backlog) deliver(next);
      backlog.length = 0;
    },
    setConsent(state) {
      ownConsent = state ?? 'pending';
      applyConsent();
    },
    setBlocked(value) {
      // The outer tracker remembers the user, and will say who it is by then.
      if (value) lastReset = lastIdentify = undefined;
      blocked = value;
      applyConsent();
    },
    async flush() {
      await Promise.all(queues.map((queue) => queue.flush(consentCall())));
    },
    dispose() {
      if (disposed) return;
      disposed = true;
      for (const queue of queues) queue.dispose(consentCall());
    },
  };
}
