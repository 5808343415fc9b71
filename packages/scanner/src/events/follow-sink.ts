import type { Payload } from '../data/payload';
import { callersOf } from '../flow/callers';
import { actionsFor } from '../flow/middleware';
import type { Link, Use } from '../flow/uses';
import { once } from '../memoize';
import { nameOfFunction } from '../syntax/names';
import { contains, enclosing, isFunction, type Node } from '../syntax/nodes';
import { budgetsForSeries, isCutShort, perProperty, spend, tooInvolved } from '../values/limits';
import { finiteOptions } from '../values/text';
import {
  isFalsy,
  isMissingEntry,
  isOpaque,
  isSame,
  isText,
  type Owner,
  type Text,
  type Value,
  type Values,
} from '../values/value';
import { followData } from './follow-data';
import type { Reading } from './reading';
import {
  causeOf,
  isNeverUsed,
  isOfNamesake,
  isUnsetOption,
  mayOmitName,
  reasonFor,
} from './reasons';
import { innermost, Route } from './routes';
import type { Sink } from './sinks';

/** An event's name at the place where it becomes known: the sink, or a call of a wrapper. */
export interface Sighting extends Omit<Reading, 'name' | 'data' | 'isOptional'> {
  name: string;
  at: Node;
  route: Route;
  payload(): Payload;
  isScoped?: boolean;
}

export interface Unresolved {
  at: Node;
  /** The code or the package that cannot be followed, which many places may have in common. */
  cause: unknown;
  reason: string;
  /** It is in a wrapper that nothing uses. */
  isUnused?: boolean;
  /** A wrapper's table of names lacks its key. */
  isMissingEntry?: boolean;
}

export interface Outcome {
  sightings: Sighting[];
  unresolved: Unresolved[];
}

/** What is read by other means, so that following a wrapper there would count it twice. */
export interface Covered {
  use(use: Use): boolean;
  /** The calls of known SDKs, which are no calls of a wrapper that has the same name. */
  sinks: Set<Node>;
  /** A function, by its name, whose callers are accounted for though they cannot be seen. */
  functionNamed(name: string): boolean;
}

/** A reading that is only to show which names a sink would give, and not what is unresolved. */
export interface Trial {
  /** How many calls to follow, where a sample will do. */
  maxCalls?: number;
}

/** Wrappers that call each other can give more routes to one call than there is time for. */
const MAX_ROUTES = 40;
const MAX_WRAPPERS = 100;
const MAX_OPTIONS = 3;

const isName = (it: Value): it is Text => isText(it) && it.value !== '';

/** An unknown name whose type allows only a few, as those. A list of all events would say nothing. */
function byType(name: Value): Values {
  const options = finiteOptions(name);
  return options.length <= MAX_OPTIONS && options.every(isName) ? options : [name];
}

function isInNamesake({ site }: Use, owner: Owner): boolean {
  const around = enclosing(site, isFunction);
  return !!around && nameOfFunction(around) === nameOfFunction(owner);
}

/**
 * Reads a sink. While its name depends on a parameter, the function is a wrapper: the sink is read
 * again for each of its callers, with that call's arguments, and so on outwards.
 */
export function followSink(sink: Sink, covered: Covered, trial?: Trial): Outcome {
  const outcome: Outcome = { sightings: [], unresolved: [] };
  const routes = new Map<Node, number>();
  let callsLeft = trial?.maxCalls ?? Infinity;
  const isSample = callsLeft < Infinity;
  const withSiteBudget = isSample ? perProperty : budgetsForSeries();
  const withDataBudget = budgetsForSeries();

  const ownCallersOf = (owner: Owner): Use[] =>
    callersOf(owner).filter((it) => !it.isNamesake || !covered.sinks.has(it.site));
  const suppliersOf = (owner: Owner): Use[] => ownCallersOf(owner).filter((it) => !covered.use(it));

  function giveUp(at: Node, value: Value, more?: Partial<Unresolved>): void {
    outcome.unresolved.push({
      at,
      cause: causeOf(value, at, sink),
      reason: reasonFor(value),
      ...more,
    });
  }

  /** Whatever a wrapper makes of a name, an entry for it says that the name is the one it is given. */
  function isInCovered(at: Node): boolean {
    const around = enclosing(at, isFunction);
    return (
      at === sink.at &&
      !sink.entry &&
      !!around &&
      covered.functionNamed(nameOfFunction(around) ?? '')
    );
  }

  function record(reading: Reading, route: Route, at: Node, seen: Values): void {
    const { name, isOptional, data, ...rest } = reading;
    const { links } = route;
    const { isScoped } = sink;
    const values = name.flatMap(byType);
    const isRuledOut = once(() => route.isTaken() === false);
    const hasAnswer = values.some((it) => isName(it) || isOpaque(it));

    /** Whether a value that is no name may stand for an event which is then missed. */
    function isGap(value: Value): boolean {
      const isOpen = isOpaque(value) ? !isFalsy(value) && !awaited(value, links) : !hasAnswer;
      if (!isOpen || (isFalsy(value) && (isOptional || mayOmitName(value, links, at))))
        return false;
      return (
        !isUnsetOption(value, links) && !isOfNamesake(value) && !isRuledOut() && !isInCovered(at)
      );
    }

    for (const value of values.filter((it) => !seen.some((old) => isSame(old, it)))) {
      if (isName(value)) {
        if (isRuledOut()) continue;
        const payload = once(() => followData(route, value.value, at, suppliersOf, withDataBudget));
        outcome.sightings.push({ ...rest, name: value.value, at, route, payload, isScoped });
      } else if (isMissingEntry(value) && links.length) {
        if (!hasAnswer) giveUp(at, value, { isMissingEntry: true });
      } else if (!trial && isGap(value)) giveUp(at, value, { isUnused: isNeverUsed(links) });
    }
  }

  function visit(route: Route, at: Node, seen: Values): void {
    const { links } = route;
    const values = withSiteBudget(() => {
      const readings = route.read();
      for (const reading of readings) record(reading, route, at, seen);
      return readings.flatMap((it) => it.name);
    });
    // A sample that costs this much is as good as it gets.
    if (isSample && values.some(isCutShort)) callsLeft = 0;
    const owner = innermost(values.flatMap((it) => awaited(it, links) ?? []));
    if (!owner) return;
    const known = [...seen, ...values.filter((it) => !awaited(it, links))];
    const callers = [...ownCallersOf(owner), ...actionsFor(owner)];
    if (!spend(at, callers.length)) return;
    const isCalled = callers.some((it) => !contains(owner, it.site));
    if (!isCalled && !covered.functionNamed(nameOfFunction(owner) ?? '')) {
      visit(route.outTo({ owner }), at, known);
    }
    for (const use of callers.filter((it) => !covered.use(it) && !route.passes(it))) {
      if (route.hasTwinOf(use) && isInNamesake(use, owner)) continue;
      if (callsLeft-- <= 0) return;
      const count = (routes.get(use.site) ?? 0) + 1;
      routes.set(use.site, count);
      if (count > MAX_ROUTES || links.length >= MAX_WRAPPERS) {
        giveUp(use.site, tooInvolved(use.callee)[0]!);
      } else visit(route.outTo({ owner, use }), use.site, known);
    }
  }

  visit(new Route(sink), sink.at, []);
  return outcome;
}

/** The function whose callers can tell more about a value, unless they have just failed to. */
function awaited(value: Value, links: Link[]): Owner | undefined {
  const owner = value.kind === 'unknown' ? value.awaits : undefined;
  const last = links.at(-1);
  const isStuck = last && last.owner === owner && !(last.use && contains(owner, last.use.site));
  return isStuck || links.some((it) => it.owner === owner && !it.use) ? undefined : owner;
}
