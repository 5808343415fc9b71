import type { Codebase } from '../codebase/codebase';
import { envAt, type Use } from '../flow/uses';
import type { ScanOptions } from '../options';
import { contains, type Node } from '../syntax/nodes';
import { evaluate } from '../values/evaluate';
import type { Value } from '../values/value';
import { configuredIn, entriesFor, fits } from './configured';
import { type Covered, followSink, type Outcome, type Sighting, type Trial } from './follow-sink';
import { usesKit } from './kit-apis';
import { findSinks, type Sink } from './sinks';

/** What the known and the configured sinks send. */
export interface Events {
  codebase: Codebase;
  options: ScanOptions;
  outcomes: (Outcome & { sink: Sink; isTurnedOff: boolean })[];
  /** What one more sink would send, if it were read as those are. */
  tryOut(sink: Sink, trial?: Trial): Sighting[];
}

export function readEvents(codebase: Codebase, options: ScanOptions): Events {
  const { config, root } = options;
  const configured = configuredIn(config, root);
  const sinks = findSinks(codebase, configured);
  const misfits = new Set(sinks.filter(({ entry, use }) => entry && !fits(entry, use)));
  const fitting = sinks.filter((it) => !misfits.has(it));
  const wrapperCalls = new Set<Node>();
  const covered: Covered = {
    sinks: new Set(fitting.map((it) => it.use.site)),
    use(use: Use) {
      wrapperCalls.add(use.site);
      return entriesFor(configured, use).some((it) => fits(it, use));
    },
    // It is the kit that calls an adapter's methods, with the events that are found elsewhere.
    // The calls of `gtag` are read by their spelling, whatever its snippet does with them.
    functionNamed: (name) =>
      name === 'gtag' ||
      configured.some((it) => it.name === name) ||
      (/^(track|send)$/.test(name) && usesKit(codebase)),
  };
  const follow = (sink: Sink, trial?: Trial): Outcome =>
    codebase.allowance.withHalf(() => followSink(sink, covered, trial));
  const read = (sink: Sink): Events['outcomes'][number] => {
    const isTurnedOff = !sink.entry && !!sink.sdk && config.sdks?.[sink.sdk] === false;
    return { ...follow(sink), sink, isTurnedOff };
  };

  const outcomes = fitting.map(read);
  // A call that lacks what its entry expects is at fault, unless it is of some other wrapper.
  const holdsSink = ({ kind, at }: Value): boolean =>
    kind === 'function' && fitting.some((it) => contains(at, it.use.site));
  const faulty = [...misfits].filter(
    ({ use }) => !wrapperCalls.has(use.site) && !evaluate(use.callee, envAt(use)).some(holdsSink),
  );
  return {
    codebase,
    options,
    outcomes: [...outcomes, ...faulty.map(read)],
    tryOut: (sink, trial = {}) => follow(sink, trial).sightings,
  };
}
