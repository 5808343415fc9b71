import type { Call, Outcome } from '@trackcue/core';
import { trackedOn } from '@trackcue/core/dom';
import { messageOf } from './message-of';
import type { Judge, Verdict } from './verdict';

/** An outcome, with its error as text. */
export interface Fate extends Omit<Outcome, 'call' | 'error'> {
  error?: string;
}

/** One call, and all that is known of it. It is replaced, not changed, when more is known. */
export interface Entry {
  readonly call: Call;
  readonly verdict?: Verdict;
  /** The newest for each adapter, and any that hold for all of them. */
  readonly fates: readonly Fate[];
  /** Weak, so that the history keeps no removed page alive. */
  readonly element?: WeakRef<Element>;
}

export interface CallLog {
  record(outcome: Outcome, firing: Element | null): void;
  clear(): void;
  /** Oldest first. */
  entries(): Entry[];
  /** How many calls the limit has pushed out since the last `clear`. */
  evicted(): number;
}

/** Gathers outcomes by their call, and keeps the newest `limit` calls. */
export function createCallLog(limit: number, judge: Judge): CallLog {
  const entries = new Map<string, Entry>();
  // Later news of a call that is gone would bring it back out of order, with half of its story.
  const gone = new WeakSet<Call>();
  let evicted = 0;

  function forget({ call }: Entry): void {
    gone.add(call);
    entries.delete(call.id);
  }

  return {
    record(outcome, firing) {
      const { call } = outcome;
      if (gone.has(call)) return;
      const known = entries.get(call.id);
      entries.set(call.id, {
        call,
        verdict: judge(call),
        fates: withFate(known?.fates ?? [], toFate(outcome)),
        element: known ? known.element : elementOf(call, firing),
      });
      if (entries.size <= limit) return;
      forget(entries.values().next().value!);
      evicted++;
    },
    clear() {
      entries.forEach(forget);
      evicted = 0;
    },
    entries: () => [...entries.values()],
    evicted: () => evicted,
  };
}

function toFate({ call, error, ...fate }: Outcome): Fate {
  return error === undefined ? fate : { ...fate, error: messageOf(error) };
}

function withFate(fates: readonly Fate[], fate: Fate): readonly Fate[] {
  const earlier = fate.adapter && fates.find(({ adapter }) => adapter === fate.adapter);
  if (!earlier) return [...fates, fate];
  // An adapter that reports a failure from inside `send` is heard before the handing over is.
  if (earlier.status === 'failed' && fate.status === 'sent') return fates;
  return fates.map((other) => (other === earlier ? fate : other));
}

/** A plugin or a listener may make a call of its own while an element's event is being sent. */
function elementOf(call: Call, firing: Element | null): WeakRef<Element> | undefined {
  if (!firing || call.type !== 'track') return undefined;
  const isItsOwn = trackedOn(firing).some(({ config }) => config.event === call.event);
  return isItsOwn ? new WeakRef(firing) : undefined;
}
