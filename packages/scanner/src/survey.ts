import { Codebase } from './codebase/codebase';
import { comparePlaces, type Place, Places } from './codebase/places';
import { selectFiles } from './codebase/select-files';
import { mergePayloads, outermostOf } from './data/payload';
import { configuredIn, entryFor } from './events/configured';
import { type Covered, followSink, type Sighting } from './events/follow-sink';
import { usesKit } from './events/kit-apis';
import { oncePerCause } from './events/reasons';
import { findSinks } from './events/sinks';
import { once } from './memoize';
import { createResolver } from './modules/resolver';
import type { ScanOptions } from './options';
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

/** All that is known about the code. */
export interface Survey {
  codebase: Codebase;
  places: Places;
  fileCount: number;
  /** False where paths narrowed it to a part of the project. */
  isWhole: boolean;
  sites: Site[];
  unresolved: { at: Node; place: Place; reason: string }[];
  unparsed: (Place & { reason: string })[];
}

/** Up to this many files, it costs little to parse them all and so to report every broken one. */
const SMALL_PROJECT = 200;

function groupByPlace<T extends { at: Node }>(items: T[], places: Places): [Place, T[]][] {
  const groups = new Map<string, [Place, T[]]>();
  for (const item of items) {
    const place = places.of(item.at);
    const key = `${place.line}:${place.column}:${place.file}`;
    if (!groups.has(key)) groups.set(key, [place, []]);
    groups.get(key)![1].push(item);
  }
  return [...groups.values()].sort(([a], [b]) => comparePlaces(a, b));
}

/** A wrapper may send one event to several vendors. That is one site, with all of their data. */
function toSites(place: Place, sightings: Sighting[]): Site[] {
  const names = new Set(sightings.map((it) => it.name));
  return [...names].map((name) => {
    const same = sightings.filter((it) => it.name === name);
    const first = same.find((it) => it.trigger) ?? same[0]!;
    const payload = once(() => mergePayloads(same.map((it) => it.payload())));
    return {
      ...first,
      place,
      payload,
      data: () => outermostOf(payload()).flatMap((it) => it.data),
      isShared: names.size > 1,
    };
  });
}

export async function surveyCode(options: ScanOptions): Promise<Survey> {
  const { root, config, reader } = options;
  const { wanted, searched, packages, isWhole } = selectFiles(options);
  const codebase = await Codebase.read(searched, createResolver(packages, reader), reader);
  const places = new Places(root, codebase);
  const configured = configuredIn(config);
  const sinks = findSinks(codebase, configured);
  const covered: Covered = {
    sinks: new Set(sinks.map((it) => it.use.site)),
    use: (use) => !!entryFor(configured, use),
    // It is the kit that calls an adapter's methods, with the events that are found elsewhere.
    functionNamed: (name) =>
      configured.some((it) => it.name === name) ||
      (/^(track|send)$/.test(name) && usesKit(codebase)),
  };
  const outcomes = sinks.map((sink) => followSink(sink, covered));
  if (wanted.size <= SMALL_PROJECT) {
    for (const file of wanted) if (codebase.index.texts.has(file)) codebase.sourcesIn(file);
  }

  const isWanted = ({ at }: { at: Node }): boolean => wanted.has(sourceOf(at).file);
  const sightings = outcomes.flatMap((it) => it.sightings).filter(isWanted);
  const unresolved = outcomes.flatMap((it) => it.unresolved).filter(isWanted);
  const problems = new Map(codebase.problems.map((it) => [it.file, it]));
  return {
    codebase,
    places,
    fileCount: wanted.size,
    isWhole,
    sites: groupByPlace(sightings, places).flatMap(([place, group]) => toSites(place, group)),
    unresolved: oncePerCause(
      groupByPlace(unresolved, places).map(([place, [first]]) => ({ ...first!, place })),
    ),
    unparsed: [...problems.values()]
      .filter(({ file }) => wanted.has(file))
      .map(({ file, offset, message }) => ({ ...places.at(file, offset), reason: message }))
      .sort(comparePlaces),
  };
}
