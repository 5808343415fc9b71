import type { Codebase } from '../codebase/codebase';
import { comparePlaces, type Place, type Places } from '../codebase/places';
import { configuredCall, configuredElement, endsWithPath } from '../events/configured';
import type { Sighting } from '../events/follow-sink';
import type { Events } from '../events/read-events';
import { usesOfEntry } from '../events/sinks';
import type { Use } from '../flow/uses';
import { memoizeNode } from '../memoize';
import { type Entry, hasEntry } from '../options';
import { sourceOf } from '../syntax/source';
import { attributeEntries } from './attributes';
import { type Candidate, findCandidates, isPromising } from './candidates';
import { Coverage, namesOf } from './coverage';
import { type DoubtfulCall, doubtfulCalls } from './doubts';
import { entriesOf } from './entries';
import { inferCalls, withoutSuperseded } from './infer-calls';
import { keyEntries } from './key-names';
import { pathOf } from './likely-calls';
import { renamingBehind } from './renaming';
import { isGeneric } from './vocabulary';
import { sourcesWorthParsing } from './worth-parsing';

/** Something that looks like analytics, and that neither the SDK table nor the config names. */
export interface LikelySink {
  /** What the config needs, to have it read. */
  entry: Entry;
  /** How many distinct names it sends. */
  count: number;
  /** The first of them, and where it stands. */
  example: string;
  place: Place;
  /** Where the function sends the names in another form, such as with a prefix. */
  renamedAt?: Place;
}

export interface Inference {
  sinks: LikelySink[];
  doubts(): DoubtfulCall[];
}

/** What an entry would read. */
interface EntryReach {
  entry: Entry;
  uses: Use[];
  sightings: Sighting[];
}

/** What does not depend on the config, and so is looked for once. */
const cluesIn = memoizeNode((codebase: Codebase) => {
  const sources = sourcesWorthParsing(codebase);
  return { sources, candidates: findCandidates(sources), byKey: keyEntries(sources) };
});

/** Finds the sinks that are not read, from their call sites. Only `wanted` files' events count. */
export function inferSinks(events: Events, places: Places, wanted: Set<string>): Inference {
  const { codebase, options } = events;
  const { ignoreCalls = [] } = options.config;
  const isIgnored = (path: string): boolean => ignoreCalls.some((it) => endsWithPath(path, it));
  const { sources, candidates, byKey } = cluesIn(codebase);

  const known = new Coverage(events);
  const isOpen = (use: Use): boolean => !known.sinks.has(use.site) && !isIgnored(pathOf(use));
  const open = narrowed(candidates, isOpen);
  const coverage = new Coverage(events);
  const calls = entriesOf(inferCalls(open, coverage), coverage, events);
  const senders = open
    .filter((it) => isGeneric(it.words) && isPromising(it))
    .flatMap((it) => it.uses);

  function tryOut(entry: Entry, isCounted: (use: Use) => boolean): EntryReach {
    const configured =
      'tag' in entry ? configuredElement(entry) : configuredCall(entry, options.root);
    const uses = usesOfEntry(codebase, configured).filter(isCounted);
    const sightings = coverage
      .tryOut(uses, entry.name, configured.read)
      .filter((it) => wanted.has(sourceOf(it.at).file));
    return { entry, uses, sightings };
  }

  const isNew = (entry: Entry): boolean => !hasEntry(options.config, entry);
  const wildcards = [
    ...byKey,
    ...attributeEntries(sources, [...known.sinks.values(), ...senders]),
  ].filter((it) => !isIgnored('tag' in it ? it.name : it.callee));
  const sinks = withoutSuperseded([
    ...calls.filter(isNew).map((it) => tryOut(it, isOpen)),
    ...wildcards.filter(isNew).map((it) => tryOut(it, (use) => !coverage.isRead(use))),
  ])
    .map((it) => summarise(it, places))
    .sort((a, b) => b.count - a.count || comparePlaces(a.place, b.place));
  const isWanted = (use: Use): boolean => wanted.has(sourceOf(use.site).file);
  return { sinks, doubts: () => doubtfulCalls(narrowed(open, isWanted), coverage, places) };
}

function narrowed(candidates: Candidate[], isKept: (use: Use) => boolean): Candidate[] {
  return candidates
    .map((it) => ({ ...it, uses: it.uses.filter(isKept) }))
    .filter((it) => it.uses.length);
}

function summarise({ entry, uses, sightings }: EntryReach, places: Places): LikelySink {
  const [first] = sightings
    .map(({ name, at }) => ({ example: name, place: places.of(at) }))
    .sort((a, b) => comparePlaces(a.place, b.place));
  const renaming = 'callee' in entry && renamingBehind(uses, entry.name);
  const renamed = renaming && { renamedAt: places.of(renaming) };
  return { entry, count: namesOf(sightings).size, ...first!, ...renamed };
}
