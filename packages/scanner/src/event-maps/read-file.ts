import { dirname, resolve } from 'node:path';
import type { LexiconSchema } from '@trackcue/core';
import { Codebase } from '../codebase/codebase';
import { type Place, Places } from '../codebase/places';
import { groupBy } from '../groups';
import { createResolver } from '../modules/resolver';
import { packagesByName, workspaceManifests } from '../modules/workspaces';
import type { FileReader } from '../options';
import type { Node } from '../syntax/nodes';
import { isCutShort, withBudget } from '../values/limits';
import { isOpaque, type Values } from '../values/value';
import { docOfEvent } from './descriptions';
import { type Candidate, findMaps, readMap, typesIn } from './find-maps';
import { eventSchemaOf, omitType, type OnOmitted } from './type-schema';

/** A type that maps the names of events to their data. Places are from the working directory. */
interface TypedPlan {
  /** Empty where each event is a type of its own. */
  name: string;
  read(): {
    events: { name: string; schema: LexiconSchema; place: Place }[];
    omitted: { what: string; place: Place; event?: string }[];
  };
}

export interface TypeFile {
  /** The names of all its types. */
  types: string[];
  /** The type that was asked for, if it declares events; or else each that seems to. */
  plans: TypedPlan[];
  /** Types that may declare events which those lack. */
  passedOver: { name: string; place: Place }[];
  /** The types that are past the scanner's limits. */
  tooInvolved(): string[];
  /** The files, of those read so far, that could not be parsed. */
  problems(): (Place & { message: string })[];
}

function readPlan(map: Candidate, places: Places): ReturnType<TypedPlan['read']> {
  const omitted: ReturnType<TypedPlan['read']>['omitted'] = [];
  const omitFor =
    (event?: string): OnOmitted =>
    (what, at) =>
      void omitted.push({ what, place: places.of(at), event });
  for (const it of map.strays) {
    if (isOpaque(it) && !(it.kind === 'unknown' && it.type)) omitType(it, omitFor());
    else omitFor()('Events whose names are not spelled out', it.at);
  }
  for (const [key, at] of map.extras ?? [])
    omitFor()(`${JSON.stringify(key)}, which stands beside the data`, at);

  // A union may give an event several shapes.
  const groups = [...groupBy(map.events, (it) => it.name)].map(([name, shapes]) => {
    const data: Values = withBudget(() => shapes.flatMap((it) => it.data()));
    return { name, data, places: shapes.flatMap((it) => it.places) };
  });
  // The comment on a type that several events share describes none of them.
  const users = new Map<Node, number>();
  for (const { at } of groups.flatMap((it) => it.data)) users.set(at, (users.get(at) ?? 0) + 1);
  const events = groups.map(({ name, data, places: own }) => {
    const types = data.map((it) => it.at).filter((it) => users.get(it) === 1);
    const schema = withBudget(() => eventSchemaOf(data, omitFor(name)));
    return {
      name,
      schema: { ...docOfEvent([...own, ...types]), ...schema },
      place: places.of(own[0]!),
    };
  });
  return { events, omitted };
}

/** Reads a TypeScript file's types, and those that it imports. Nothing is run. */
export async function readTypeFile(
  path: string,
  reader: FileReader,
  wanted?: string,
): Promise<TypeFile> {
  const file = resolve(path);
  const packages = packagesByName(workspaceManifests(dirname(file), reader), reader);
  const codebase = await Codebase.read([file], createResolver([], packages, reader), reader);
  const places = new Places(resolve(), codebase);
  const types = typesIn(codebase.script(file));
  const named = types.filter((it) => it.name === wanted);
  const { likely, others } =
    wanted === undefined
      ? findMaps(types)
      : { likely: named.flatMap((it) => readMap(it) ?? []), others: [] };
  return {
    types: types.map((it) => it.name),
    passedOver: others.map(({ name, at }) => ({ name, place: places.of(at) })),
    tooInvolved: () =>
      (wanted === undefined ? types : named)
        .filter((it) => it.type().some(isCutShort))
        .map((it) => it.name),
    plans: likely.map((map) => ({ name: map.name, read: () => readPlan(map, places) })),
    problems: () =>
      codebase.problems.map(({ file, offset, message }) => ({
        ...places.at(file, offset),
        message,
      })),
  };
}
