// Runs the app's `onError` and subscribers. One that tracks may hear of its own call, and track
// again, for ever. So each call carries a tally of how much each callback has done to cause it,
// and a callback past the limit hears no more of that chain of calls. The state is the module's,
// because a chain may run through nested trackers.
import { attempt } from '../attempt';
import type { Call } from '../contract/call';
import type { Outcome } from '../contract/outcome';
import { warn } from '../warn';
import type { Report } from './types';

/** 100 runs of a callback, or 10,000 calls made in fewer. */
export const TALLY_LIMIT = 10_000;
const ONE_RUN = 100;
/** A callback that never settles is not held to account for ever. */
const PATIENCE_MS = 10_000;

type Tally = Map<Report, number>;

const tallies = /* @__PURE__ */ new WeakMap<Call, Tally>();
/** Each gives the tally for a call that is made now, and adds that call to it. */
let running: (() => Tally) | undefined;
/** An async callback's calls look like the app's, so all count as its own until it settles. */
const unsettled: (() => Tally | undefined)[] = [];

/** Never throws or rejects. `weight` is what a call that it makes before it returns adds. */
export function runCallback(callback: Report, outcome: Outcome, weight = ONE_RUN): void {
  let tally = tallies.get(outcome.call);
  if ((tally?.get(callback) as number) >= TALLY_LIMIT) return;
  const outer = running;
  const count = (): Tally => {
    tally ??= new Map();
    tally.set(callback, (tally.get(callback) ?? 0) + weight);
    weight = 1;
    return tally;
  };
  // Queued ahead of anything that the callback awaits, and behind the app's own next lines.
  void Promise.resolve().then(() => {
    weight = ONE_RUN;
    if (!result) return;
    const until = Date.now() + PATIENCE_MS;
    const countForNow = (): Tally | undefined => (Date.now() < until ? count() : undefined);
    unsettled.push(countForNow);
    void result.then(() => unsettled.splice(unsettled.indexOf(countForNow), 1));
  });
  let result: Promise<unknown> | undefined;
  try {
    running = count;
    result = attempt(
      () => callback(outcome),
      (error) => {
        if (process.env.NODE_ENV !== 'production') {
          warn('A `subscribe` or `onError` callback threw. Catch errors inside it.', error);
        }
      },
    );
  } finally {
    running = outer;
  }
}

/** Notes what caused a call: `source`, if it is a copy of that, else the callback that runs now. */
export function noteCause(call: Call, source: object): void {
  const tally = tallies.get(source as Call) ?? (running ?? unsettled.at(-1))?.();
  if (tally) tallies.set(call, tally);
}
