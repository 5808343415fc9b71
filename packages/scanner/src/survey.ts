import { Codebase } from './codebase/codebase';
import { comparePlaces, type Place, Places } from './codebase/places';
import { type Selection, selectFiles } from './codebase/select-files';
import type { SharedFiles } from './codebase/shared-files';
import { mergePayloads, outermostOf } from './data/payload';
import type { Sighting } from './events/follow-sink';
import { readEvents } from './events/read-events';
import { oncePerCause } from './events/reasons';
import { groupBy } from './groups';
import type { DoubtfulCall } from './inference/doubts';
import { type IdlePackage, idlePackages } from './inference/idle-packages';
import { inferSinks, type LikelySink } from './inference/infer-sinks';
import { once } from './memoize';
import { createResolver } from './modules/resolver';
import { addEntries, type ScanOptions } from './options';
import type { Node } from './syntax/nodes';
import { sourceOf } from './syntax/source';
import type { Values } from './values/value';

/** One event at one place. */
export interface Site extends Sighting {
  place: Place;
  /** Other names may be sent from here, so some of the data may be theirs. */
  isShared: boolean;
  /** The data at the site, or at each call that completes it. */
  data(): Values;
}

/** What was not read. */
export interface Gaps {
  readonly unresolved: { place: Place }[];
  unparsed: (Place & { reason: string })[];
  /** Whether the scan has run out of steps, which is then among `unresolved`. */
  isCutShort(): boolean;
}

/** All that is known about the code. */
export interface Survey extends Gaps {
  codebase: Codebase;
  places: Places;
  fileCount: number;
  /** False where paths narrowed it to a part of the project. */
  isWhole: boolean;
  sites: Site[];
  /** Data and likely sinks are read when asked for, and may run out of steps: ask for this last. */
  readonly unresolved: { at: Node; place: Place; reason: string }[];
  /** What looks like analytics and is not read. None of its events is among `sites`. */
  likelySinks(): LikelySink[];
  /** What looks like analytics too, but has no name that an entry could point to. */
  doubtfulCalls(): DoubtfulCall[];
  /** The analytics packages that are installed, though no call of theirs was found. */
  idlePackages(): IdlePackage[];
  /** The same code, as it would be read with the likely sinks in the config. */
  withInferred(): { survey: Survey; sinks: LikelySink[] };
}

/** Up to this many files, it costs little to parse them all and so to report every broken one. */
const SMALL_PROJECT = 200;

const OUT_OF_STEPS =
  'The scan ran out of steps here, so only a part of the code was read, and events or their ' +
  'data may be missing anywhere. If this code is generated, list it under "exclude" in the config.';

function groupByPlace<T extends { at: Node }>(items: T[], places: Places): [Place, T[]][] {
  const placed = items.map((item) => ({ item, place: places.of(item.at) }));
  return [...groupBy(placed, (it) => JSON.stringify(it.place)).values()]
    .map((group): [Place, T[]] => [group[0]!.place, group.map((it) => it.item)])
    .sort(([a], [b]) => comparePlaces(a, b));
}

/** A wrapper may send one event to several vendors. That is one site, with all of their data. */
function toSites(place: Place, sightings: Sighting[]): Site[] {
  const byName = groupBy(sightings, (it) => it.name);
  return [...byName.values()].map((same) => {
    const first = same.find((it) => it.trigger) ?? same[0]!;
    const payload = once(() => mergePayloads(same.map((it) => it.payload())));
    return {
      ...first,
      place,
      payload,
      data: () => outermostOf(payload()).flatMap((it) => it.data),
      isShared: byName.size > 1,
    };
  });
}

/** A project's files, before any is searched for events. */
interface Code {
  codebase: Codebase;
  selection: Selection;
}

export async function readCode(options: ScanOptions, shared?: SharedFiles): Promise<Code> {
  const selection = selectFiles(options);
  const { searched, packages } = selection;
  const resolver = createResolver(searched, packages, options.reader);
  return { codebase: await Codebase.read(searched, resolver, options.reader, shared), selection };
}

export async function surveyCode(options: ScanOptions): Promise<Survey> {
  return surveyOf(await readCode(options), options);
}

export function surveyOf(code: Code, options: ScanOptions): Survey {
  const { codebase, selection } = code;
  const { wanted, isWhole, manifests } = selection;
  const { root, config } = options;
  const { allowance } = codebase;
  const places = new Places(root, codebase);
  const events = readEvents(codebase, options);
  const outcomes = events.outcomes.filter((it) => !it.isTurnedOff);
  if (wanted.size <= SMALL_PROJECT) {
    for (const file of wanted) if (codebase.index.texts.has(file)) codebase.sourcesIn(file);
  }

  const isWanted = ({ at }: { at: Node }): boolean => wanted.has(sourceOf(at).file);
  const sightings = outcomes.flatMap((it) => it.sightings).filter(isWanted);
  // Dead code hides no event. But where none is found at all, the callers may be out of our sight.
  const hasEvents = outcomes.some((it) => it.sightings.length);
  // One vendor's table may leave out what another is sent, but a call that sends nothing is amiss.
  const sending = new Set(sightings.map((it) => it.at));
  const unknowns = outcomes
    .flatMap((it) => it.unresolved)
    .filter((it) => isWanted(it) && !(it.isUnused && hasEvents))
    .filter((it) => !(it.isMissingEntry && sending.has(it.at)));
  const unresolved = oncePerCause(
    groupByPlace(unknowns, places).map(([place, [first]]) => ({ ...first!, place })),
  );
  const problems = new Map(codebase.problems.map((it) => [it.file, it]));
  const inference = once(() => allowance.withHalf(() => inferSinks(events, places, wanted)));
  const survey: Survey = {
    codebase,
    places,
    fileCount: wanted.size,
    isWhole,
    sites: groupByPlace(sightings, places).flatMap(([place, group]) => toSites(place, group)),
    get unresolved() {
      const at = allowance.stoppedAt;
      return at ? [{ at, place: places.of(at), reason: OUT_OF_STEPS }, ...unresolved] : unresolved;
    },
    isCutShort: () => !!allowance.stoppedAt,
    unparsed: [...problems.values()]
      .filter(({ file }) => wanted.has(file))
      .map(({ file, offset, message }) => ({ ...places.at(file, offset), reason: message }))
      .sort(comparePlaces),
    likelySinks: () => inference().sinks,
    doubtfulCalls: () => inference().doubts(),
    idlePackages: () => (isWhole ? idlePackages(events, places, manifests) : []),
    withInferred() {
      const sinks = survey.likelySinks();
      if (!sinks.length) return { survey, sinks };
      // What one entry makes known can bring the next to light.
      const more = addEntries(
        config,
        sinks.map((it) => it.entry),
      );
      const next = surveyOf(code, { ...options, config: more }).withInferred();
      // Too few steps may have been left to read the code again.
      if (survey.isCutShort() && next.survey.sites.length < survey.sites.length)
        return { survey, sinks: [] };
      return { survey: next.survey, sinks: [...sinks, ...next.sinks] };
    },
  };
  return survey;
}
