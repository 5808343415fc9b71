import type { Lexicon } from '@trackcue/core';
import { groupBy } from '../../group-by';
import { currentEvents, type DeclaredProperty } from '../../lexicon/declared-properties';
import { Spellings } from '../../lexicon/spelling';
import { eventFault, homeOf, type PlanFault, propertyFault } from './plan-fault';

const HOW = 'only by case, separators or word order';

/** Each name that spells an earlier one in another way, with that one. */
function respellings(names: Iterable<string>): [string, string][] {
  const spellings = new Spellings();
  return [...names].flatMap((name): [string, string][] => {
    const first = spellings.find(name);
    spellings.add(name);
    return first === undefined ? [] : [[name, first]];
  });
}

export function similarNames(lexicon: Lexicon, properties: DeclaredProperty[]): PlanFault[] {
  const events = respellings(currentEvents(lexicon).map(([name]) => name)).map(([name, first]) =>
    eventFault(name, `differs from ${JSON.stringify(first)} ${HOW}.`),
  );
  const uses = groupBy(properties, (it) => it.property);
  // The commonest spelling is taken for the right one, and each other is reported once.
  const byUse = [...uses].sort(([, a], [, b]) => b.length - a.length).map(([name]) => name);
  const others = respellings(byUse).map(([name, usual]) => {
    const other = `${JSON.stringify(usual)} in ${homeOf(uses.get(usual)![0]!)}`;
    return propertyFault(uses.get(name)![0]!, `differs from ${other} ${HOW}.`);
  });
  return [...events, ...others];
}
