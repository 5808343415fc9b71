import type { Sighting } from '../events/follow-sink';
import type { Use } from '../flow/uses';
import type { Node } from '../syntax/nodes';
import { type Candidate, isPromising } from './candidates';
import { callsInside } from './context';
import { type Coverage, namesOf } from './coverage';
import { type InferredCall, judge } from './judge';
import { signatureOf } from './signature';
import { isGeneric } from './vocabulary';

/** How many functions may take the place of the one that they all lead to. */
const MAX_ENTRANCES = 3;

/** The functions through which a sink's names arrive. */
function entrancesOf(
  { uses, sightings }: InferredCall,
  bySite: Map<Node, Candidate>,
  coverage: Coverage,
): Candidate[] {
  const sites = sightings.flatMap(({ route }) => route.links[0]?.use?.site ?? []);
  const byName = new Map<string, Candidate>();
  for (const it of new Set(sites.flatMap((site) => bySite.get(site) ?? []))) {
    if (it.uses.some((use) => coverage.sinks.has(use.site) || uses.includes(use))) continue;
    // One function is several candidates where not all of its calls can be traced to it.
    const key = `${it.words} ${it.topic?.text}`;
    const namesake = byName.get(key);
    byName.set(key, namesake ? { ...namesake, uses: [...namesake.uses, ...it.uses] } : it);
  }
  return [...byName.values()];
}

/**
 * The functions that people call, where all of a sink's names come through them unchanged. They
 * know those by name, and give them nothing but events.
 */
function outermost(
  inner: InferredCall,
  bySite: Map<Node, Candidate>,
  coverage: Coverage,
): InferredCall[] {
  const entrances = entrancesOf(inner, bySite, coverage).filter((it) => isGeneric(it.words));
  if (entrances.length > MAX_ENTRANCES) return [inner];
  const outer = entrances.flatMap((candidate): InferredCall[] => {
    const { uses, topic } = candidate;
    const signature = signatureOf(candidate, coverage);
    if (!signature || (inner.signature.hasData && !signature.data)) return [];
    const sightings = coverage.tryOut(uses, signature.name);
    return [{ signature, uses, sightings, topic: topic?.text }];
  });
  const sightings = outer.flatMap((it) => it.sightings);
  const [names, sites] = [namesOf(sightings), new Set(sightings.map((it) => it.at))];
  if (!inner.sightings.every((it) => names.has(it.name) && sites.has(it.at))) return [inner];
  coverage.add(inner.uses, []);
  return outer.flatMap((it) => outermost(it, bySite, coverage));
}

/** Leaves out each sink whose every site is also found through one that has more. */
export function withoutSuperseded<T extends { uses: Use[]; sightings: Sighting[] }>(
  sinks: T[],
): T[] {
  const sites = new Set<Node>();
  const reach = (it: T): number => new Set(it.sightings.map((one) => one.at)).size;
  return sinks
    .toSorted((a, b) => reach(b) - reach(a) || b.uses.length - a.uses.length)
    .filter(({ sightings }) => {
      const { size } = sites;
      for (const it of sightings) sites.add(it.at);
      return sites.size > size;
    });
}

/** General senders go first. A builder, or a function for one kind of event, may then be needless. */
function inOrder(candidates: Candidate[]): Candidate[] {
  const isSender = (it: Candidate): number =>
    Number(isGeneric(it.words) && isPromising(it) && !it.isBuilder);
  const promise = (it: Candidate): number => (it.name + it.context) * Math.log2(1 + it.uses.length);
  return candidates.toSorted((a, b) => isSender(b) - isSender(a) || promise(b) - promise(a));
}

/** The candidates that are sinks. Inner functions go first, so that the outer are their wrappers. */
export function inferCalls(candidates: Candidate[], coverage: Coverage): InferredCall[] {
  const bySite = new Map<Node, Candidate>(
    candidates.flatMap((candidate) => candidate.uses.map((it) => [it.site, candidate] as const)),
  );
  const seen = new Set<Candidate>();
  const inferred: InferredCall[] = [];
  function visit(candidate: Candidate | undefined): void {
    if (!candidate || seen.has(candidate)) return;
    seen.add(candidate);
    const { definition } = candidate;
    for (const call of definition ? callsInside(definition) : []) visit(bySite.get(call));
    const inner = judge(candidate, coverage);
    for (const found of inner ? outermost(inner, bySite, coverage) : []) {
      coverage.add(found.uses, found.sightings);
      inferred.push(found);
    }
  }
  inOrder(candidates).forEach(visit);
  return withoutSuperseded(inferred);
}
