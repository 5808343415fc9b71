import { comparePlaces, type Place, type Places } from '../codebase/places';
import type { Use } from '../flow/uses';
import type { CallNode } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { type Candidate, isPromising } from './candidates';
import type { Coverage } from './coverage';
import { knownNames } from './judge';
import { pathOf } from './likely-calls';

/** A function that looks like analytics, though no event's name was found at or behind it. */
export interface DoubtfulCall {
  /** As its first call writes it. */
  callee: string;
  /** How many calls it has. */
  count: number;
  place: Place;
}

/** Fewer calls than this are more often of something else. */
const MIN_CALLS = 4;
/** Nor do they matter beside many events: there must be this many for each that was found. */
const MIN_SHARE = 0.25;

/** The candidates of which nothing was made, those with most calls first. */
export function doubtfulCalls(
  candidates: Candidate[],
  coverage: Coverage,
  places: Places,
): DoubtfulCall[] {
  const least = Math.max(MIN_CALLS, coverage.names.size * MIN_SHARE);
  // Beside known events, a function that only one file calls is a part of how they are sent.
  const isShared = ({ uses }: Candidate): boolean =>
    !coverage.names.size || new Set(uses.map((it) => sourceOf(it.site).file)).size > 1;
  // `track(Events.paid())` is read at its argument.
  const isAccountedFor = (use: Use): boolean =>
    coverage.isRead(use) || (use.site as CallNode).arguments.some((it) => coverage.isSite(it));
  return candidates
    .filter((it) => it.uses.length >= least && !it.topic && isPromising(it) && isShared(it))
    .filter((it) => !it.uses.some(isAccountedFor) && !knownNames(it, coverage).size)
    .map(({ uses }) => {
      const [first] = uses
        .map((it) => ({ callee: pathOf(it), count: uses.length, place: places.of(it.site) }))
        .sort((a, b) => comparePlaces(a.place, b.place));
      return first!;
    })
    .sort((a, b) => b.count - a.count || comparePlaces(a.place, b.place));
}
