import { groupBy } from '../../group-by';
import type { DeclaredProperty } from '../../lexicon/declared-properties';
import { plural } from '../../terminal/print';
import { homeOf, type PlanFault, propertyFault } from './plan-fault';

/** These names mean whatever their event says, so no report takes them across events. */
const GENERIC = /^((old|new|prev|previous)_?)?(value|data|payload|params|(event_?)?label)$/i;

/** Null is how any type says that it has no value. */
const typesOf = ({ shape }: DeclaredProperty): string[] =>
  [...shape.types].filter((it) => it !== 'null').sort();

const inWords = (declared: DeclaredProperty): string => typesOf(declared).join(' or ');

/** One fault for each type that has nothing in common with the property's commonest. */
export function conflictingTypes(properties: DeclaredProperty[]): PlanFault[] {
  const typed = properties.filter((it) => typesOf(it).length && !GENERIC.test(it.name));
  return [...groupBy(typed, (it) => it.property).values()].flatMap((uses) => {
    const [usual, ...others] = [...groupBy(uses, inWords).values()].sort(
      (a, b) => b.length - a.length,
    );
    const model = usual![0]!;
    const where = homeOf(model) + (usual![1] ? ` and ${plural(usual!.length - 1, 'other')}` : '');
    return (
      others
        .map(([first]) => first!)
        .filter((it) => !typesOf(it).some((type) => model.shape.types.has(type)))
        // Within one event, these are the alternatives of a union.
        .filter((it) => usual!.some((other) => homeOf(other) !== homeOf(it)))
        .map((it) =>
          propertyFault(it, `is ${inWords(it)}, but it is ${inWords(model)} in ${where}.`),
        )
    );
  });
}
