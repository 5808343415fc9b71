import type { Lexicon } from '@trackcue/core';
import { groupBy } from '../../group-by';
import { follows, isOwnName, type Naming, patternOf } from '../../lexicon/conventions';
import { currentEvents, type DeclaredProperty } from '../../lexicon/declared-properties';
import { eventFault, type PlanFault, propertyFault } from './plan-fault';

function breaking(names: Iterable<string>, convention: string | undefined): string[] {
  const pattern = convention === undefined ? undefined : patternOf(convention);
  if (!pattern) return [];
  return [...names].filter(isOwnName).filter((it) => !follows(it, pattern));
}

export function misnamed(
  lexicon: Lexicon,
  properties: DeclaredProperty[],
  naming: Naming,
): PlanFault[] {
  const events = currentEvents(lexicon).map(([name]) => name);
  const uses = groupBy(properties, (it) => it.name);
  return [
    ...breaking(events, naming.events).map((it) => eventFault(it, `is not in ${naming.events}.`)),
    ...breaking(uses.keys(), naming.properties).map((it) =>
      propertyFault(uses.get(it)![0]!, `is not in ${naming.properties}.`),
    ),
  ];
}
