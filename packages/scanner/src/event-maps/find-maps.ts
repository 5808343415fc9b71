import { compareText } from '../codebase/places';
import { nameOf } from '../syntax/names';
import { type Node, type NodeOf, walk } from '../syntax/nodes';
import type { Source } from '../syntax/source';
import { typeParametersOf } from '../types/generics';
import { reference } from '../types/references';
import { tagsOf } from '../types/tags';
import { exported, moduleAt } from '../values/exports';
import { withBudget } from '../values/limits';
import type { Values } from '../values/value';
import { type EventMap, eventMapOf } from './shapes';

/** A type that a file declares or exports. */
interface Named {
  name: string;
  at: Node;
  type(): Values;
}

export interface Candidate extends EventMap {
  name: string;
  at: Node;
}

/** Listing a map's events takes some steps for each, and a map may have thousands. */
const MAP_STEPS = 2_000_000;
const TELLING_NAME = /event|analytics|track|telemetry/i;

/** The types in a file, and in the files whose exports it passes on. */
export function typesIn(entry: Source): Named[] {
  const found = new Map<string, Named>();
  const sources = new Set([entry]);
  for (const source of sources) {
    walk(source.root, (at) => {
      if (/^TS(Interface|TypeAlias|Enum)Declaration$/.test(at.type)) {
        const { id } = at as NodeOf<'TSInterfaceDeclaration'>;
        if (!found.has(id.name))
          found.set(id.name, { name: id.name, at, type: () => reference(id, id, undefined) });
      } else if (
        at.type === 'ExportSpecifier' &&
        (at.parent as NodeOf<'ExportNamedDeclaration'>).source
      ) {
        const name = nameOf(at.exported)!;
        found.set(name, { name, at, type: () => exported(source, name, at, 'type') });
      } else if (at.type === 'ExportAllDeclaration') {
        const module = moduleAt(at.source.value, at);
        if (module.kind === 'module') sources.add(module.source);
      }
      return /^(Program|Export\w+Declaration|TSModule\w+)$/.test(at.type);
    });
  }
  return [...found.values()].sort((a, b) => compareText(a.name, b.name));
}

export function readMap({ name, at, type }: Named): Candidate | undefined {
  const map = withBudget(() => eventMapOf(type()), MAP_STEPS);
  return map?.events.length ? { ...map, name, at } : undefined;
}

/** The names of the types that a declaration is made of, directly or not. */
function namesUsedBy(declaration: Node, types: Map<string, Named>): Set<string> {
  const names = new Set<string>();
  const pending = new Set([declaration]);
  for (const node of pending) {
    walk(node, (it) => {
      const used = it.type === 'Identifier' && types.get(it.name);
      if (!used || used.at === declaration) return;
      names.add(used.name);
      pending.add(used.at);
    });
  }
  return names;
}

/** Leaves out the maps that are a part of another: some of its events, or the data of one. */
function withoutParts(maps: Candidate[], types: Named[]): Candidate[] {
  const byName = new Map(types.map((it) => [it.name, it]));
  const facts = maps.map((map) => ({
    map,
    events: new Set(map.events.map((it) => it.name)),
    uses: namesUsedBy(map.at, byName),
  }));
  const dropped = new Set<Candidate>();
  for (const part of facts) {
    const isPart = facts.some(({ map, events, uses }) => {
      const isRelated = uses.has(part.map.name) || part.uses.has(map.name);
      if (map === part.map || dropped.has(map) || !isRelated) return false;
      const shared = [...part.events].filter((it) => events.has(it)).length;
      return shared ? shared === part.events.size : uses.has(part.map.name);
    });
    if (isPart) dropped.add(part.map);
  }
  return maps.filter((it) => !dropped.has(it));
}

/** Interfaces that each declare one event, with no union of them. */
function looseEvents(types: Named[]): Candidate | undefined {
  const type = (): Values =>
    types
      .flatMap((it) => it.type())
      .filter(
        (it) => it.kind === 'object' && [...tagsOf(it).values()].some((tags) => tags.length === 1),
      );
  return types[0] && readMap({ name: '', at: types[0].at, type });
}

/** The maps that a person may mean, and the others that have events which those lack. */
export function findMaps(all: Named[]): { likely: Candidate[]; others: Candidate[] } {
  const types = all.filter((it) => !typeParametersOf(it.at).length);
  const maps = types.flatMap((it) => readMap(it) ?? []);
  const isTelling = (it: Candidate): boolean => TELLING_NAME.test(it.name);
  const isOfNames = (it: Candidate): boolean => it.events.every((one) => !one.data().length);
  const withData = withoutParts(
    maps.filter((it) => !it.isDoubtful),
    types,
  );
  const ofNames = withoutParts(
    maps.filter((it) => it.isDoubtful && isTelling(it) && isOfNames(it)),
    types,
  );
  const loose = withData.every((it) => it.events.length < 2) && looseEvents(types);
  const isLoose = loose && !loose.isDoubtful && loose.events.length > 1;
  const choices = [isLoose ? [loose] : [], withData.filter(isTelling), withData, ofNames];
  const likely = choices.find((it) => it.length) ?? [];
  const names = new Set(likely.flatMap((it) => it.events).map((it) => it.name));
  const others = [...withData, ...ofNames].filter((it) =>
    it.events.some(({ name }) => !names.has(name)),
  );
  return { likely, others };
}
