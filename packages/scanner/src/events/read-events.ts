import type { Codebase } from '../codebase/codebase';
import type { Use } from '../flow/uses';
import type { ScanOptions } from '../options';
import type { Node } from '../syntax/nodes';
import { configuredIn, entriesFor, fits } from './configured';
import { type Covered, followSink, type Outcome } from './follow-sink';
import { usesKit } from './kit-apis';
import { findSinks, type Sink } from './sinks';

/** What the known and the configured sinks send. */
export interface Events {
  codebase: Codebase;
  options: ScanOptions;
  outcomes: (Outcome & { sink: Sink; isTurnedOff: boolean })[];
  /** Reads one more sink, as those were read. */
  follow(sink: Sink, maxCalls?: number): Outcome;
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
    functionNamed: (name) =>
      configured.some((it) => it.name === name) ||
      (/^(track|send)$/.test(name) && usesKit(codebase)),
  };
  const follow: Events['follow'] = (sink, maxCalls) =>
    codebase.allowance.withHalf(() => followSink(sink, covered, maxCalls));
  const read = (sink: Sink): Events['outcomes'][number] => {
    const isTurnedOff = !sink.entry && !!sink.sdk && config.sdks?.[sink.sdk] === false;
    return { ...follow(sink), sink, isTurnedOff };
  };

  const outcomes = fitting.map(read);
  // A call that lacks what its entry expects is at fault, unless it is of some other wrapper.
  const faulty = [...misfits].filter((it) => !wrapperCalls.has(it.use.site));
  return { codebase, options, outcomes: [...outcomes, ...faulty.map(read)], follow };
}
