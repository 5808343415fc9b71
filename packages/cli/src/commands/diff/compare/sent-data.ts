import type { Outline } from '@trackcue/scanner';
import { groupBy } from '../../../group-by';
import { type Difference, listOf, quote, without } from '../change';
import type { SentEvent } from './sent-events';

/** One property, over all the calls that send an event. */
interface Property {
  parent: string;
  /** How many calls give it, and how many give what holds it without it. */
  given: number;
  omitted: number;
  types: Set<string>;
  isTyped: boolean;
  texts: Set<string>;
  /** `texts` has every value. */
  isClosed: boolean;
}

/** What the Lexicon says of a property's values. */
export interface ValueRules {
  isSensitive(property: string): boolean;
  isListed(property: string, value: string): boolean;
}

function propertiesOf(outlines: Outline[]): Map<string, Property> {
  const byPath = groupBy(
    outlines.flatMap((it) => [...it.fields]),
    ([path]) => path,
  );
  return new Map(
    [...byPath].map(([path, entries]) => {
      const fields = entries.map(([, field]) => field);
      const { parent } = fields[0]!;
      const holders = parent ? byPath.get(parent)!.length : outlines.length;
      const property = {
        parent,
        given: fields.length,
        omitted: holders - fields.length,
        types: new Set(fields.flatMap((it) => it.types).filter((it) => it !== 'null')),
        isTyped: fields.every((it) => it.types.length),
        texts: new Set(fields.flatMap((it) => it.texts ?? [])),
        isClosed: fields.every((it) => it.texts),
      };
      return [path, property];
    }),
  );
}

/** The objects that take keys from code which cannot be read, and did not in the other version. */
function newlyUnread(outlines: Outline[], others: Outline[]): Set<string> {
  const parts = (all: Outline[]): [string, string][] =>
    all.flatMap(({ unread }) =>
      [...unread].flatMap(([path, codes]) => codes.map((it): [string, string] => [path, it])),
    );
  const known = new Set(parts(others).map(quote));
  return new Set(parts(outlines).flatMap((part) => (known.has(quote(part)) ? [] : part[0])));
}

function compareTypes(old: Property, now: Property): Difference[] {
  const [gone, added] = [without(old.types, now.types), without(now.types, old.types)];
  // Where some call's type is not known, a type that seems new or gone may be that call's.
  if (!added.length || !(old.isTyped || (now.isTyped && gone.length))) return [];
  const says = `changes type from ${[...old.types].join(' or ')} to ${[...now.types].join(' or ')}.`;
  return [{ kind: 'property-retyped', breaking: true, says }];
}

function compareValues(
  path: string,
  old: Property,
  now: Property,
  rules: ValueRules,
): Difference[] {
  const gone = now.isClosed ? without(old.texts, now.texts) : [];
  const added = old.isClosed ? without(now.texts, old.texts) : [];
  if (rules.isSensitive(path)) return [];
  const found: Difference[] = [];
  if (gone.length) {
    const breaking = gone.some((it) => rules.isListed(path, it));
    const says = `is no longer sent as ${listOf(gone.map(quote))}.`;
    found.push({ kind: 'value-removed', breaking, says });
  }
  if (added.length) {
    const says = `is now sent as ${listOf(added.map(quote))}.`;
    found.push({ kind: 'value-added', breaking: false, says });
  }
  return found;
}

function compareReach(old: Property, now: Property): Difference[] {
  if (now.omitted > old.omitted && now.given < old.given) {
    const says = `is no longer sent by ${old.given - now.given} of the ${old.given} calls that sent it.`;
    return [{ kind: 'property-removed', breaking: true, says }];
  }
  if (now.omitted < old.omitted && now.given > old.given)
    return [{ kind: 'property-added', breaking: false, says: 'is sent by more calls.' }];
  if (old.omitted || !now.omitted) return [];
  return [{ kind: 'property-optional', breaking: false, says: 'is not sent by every call now.' }];
}

/** How an event's data differs between two versions of the code. */
export function compareSentData(
  before: SentEvent,
  after: SentEvent,
  rules: ValueRules,
): Difference[] {
  const [olds, nows] = [propertiesOf(before.outlines()), propertiesOf(after.outlines())];
  const hiddenNow = newlyUnread(after.outlines(), before.outlines());
  const hiddenBefore = newlyUnread(before.outlines(), after.outlines());

  function removal(path: string, { parent }: Property): Difference[] {
    if (after.possibleKeys.has(path)) return [];
    const says = hiddenNow.has(parent)
      ? 'may no longer be sent: the data now comes from code that cannot be read.'
      : 'is no longer sent.';
    return [{ kind: 'property-removed', breaking: !hiddenNow.has(parent), says }];
  }

  function addition(path: string, { parent, types }: Property): Difference[] {
    if (before.possibleKeys.has(path)) return [];
    const type = types.size ? ` (${[...types].join(' or ')})` : '';
    const says = `${hiddenBefore.has(parent) ? 'may be' : 'is'} new${type}.`;
    return [{ kind: 'property-added', breaking: false, says }];
  }

  function compare(path: string): Difference[] {
    const [old, now] = [olds.get(path), nows.get(path)];
    // A list may be written empty, or come from elsewhere, and be the same list.
    if (path.endsWith('[]') && !(old && now)) return [];
    const { parent } = (old ?? now)!;
    if (parent && !(olds.has(parent) && nows.has(parent))) return [];
    if (!old || !now) return old ? removal(path, old) : addition(path, now!);
    const isUnsure =
      path.endsWith('[]') ||
      [hiddenNow, hiddenBefore].some((it) => it.has(parent)) ||
      [before, after].some((it) => it.possibleKeys.has(path));
    return [
      ...(isUnsure ? [] : compareReach(old, now)),
      ...compareTypes(old, now),
      ...(hiddenNow.has(parent) ? [] : compareValues(path, old, now, rules)),
    ];
  }

  const unscoped = without(before.possibleKeys, after.possibleKeys)
    .filter((key) => !olds.has(key) && !nows.has(key) && !hiddenNow.has(''))
    .map((property): Difference => {
      const says = 'may no longer be sent: no scope gives it now.';
      return { kind: 'property-removed', property, breaking: true, says };
    });
  return [...new Set([...olds.keys(), ...nows.keys()])]
    .flatMap((property) => compare(property).map((it): Difference => ({ ...it, property })))
    .concat(unscoped);
}
