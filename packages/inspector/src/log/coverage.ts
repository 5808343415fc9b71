import type { Call, Lexicon, Outcome } from '@trackcue/core';
import { isEvent, isRecord, PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import type { Judge } from './verdict';

/** Names built from data have no end, so only the first of those outside the Lexicon are kept. */
const MAX_UNKNOWN_NAMES = 100;

/** One event name, over the whole visit. */
export interface Tally {
  readonly name: string;
  readonly inLexicon: boolean;
  readonly description?: string;
  readonly deprecated?: boolean;
  /** Calls made, whatever became of them. */
  fired: number;
  /** Calls that at least one adapter was handed. */
  sent: number;
  invalid: number;
}

export interface Coverage {
  record(outcome: Outcome): void;
  /** The Lexicon's events in its own order, then the others. */
  tallies(): Tally[];
}

/** Counts apart from the history, so that neither its limit nor Clear takes anything away. */
export function createCoverage(lexicon: Lexicon, judge: Judge): Coverage {
  const tallies = new Map<string, Tally>();
  const counts = { fired: 0, sent: 0, invalid: 0 };
  for (const [name, event] of Object.entries(isRecord(lexicon.events) ? lexicon.events : {})) {
    const { description, deprecated } = event ?? {};
    tallies.set(name, { name, inLexicon: true, description, deprecated: !!deprecated, ...counts });
  }
  const maxSize = tallies.size + MAX_UNKNOWN_NAMES;
  const wasSent = new WeakMap<Call, boolean>();

  function tallyOf(call: Call<'track' | 'page'>): Tally | undefined {
    // A page view needs no entry, so it is counted only where it has one.
    const name = call.type === 'page' ? PAGE_VIEW_EVENT : String(call.event);
    if (name !== PAGE_VIEW_EVENT && !tallies.has(name) && tallies.size < maxSize) {
      tallies.set(name, { name, inLexicon: false, ...counts });
    }
    return tallies.get(name);
  }

  return {
    record({ call, status }) {
      // A flag is followed by the call's real outcome, perhaps on a plugin's copy of it.
      const tally = status !== 'flagged' && isEvent(call) && tallyOf(call);
      if (!tally || wasSent.get(call)) return;
      if (!wasSent.has(call)) {
        tally.fired++;
        if (judge(call)?.level === 'invalid') tally.invalid++;
      }
      if (status === 'sent') tally.sent++;
      wasSent.set(call, status === 'sent');
    },
    tallies: () => [...tallies.values()],
  };
}
