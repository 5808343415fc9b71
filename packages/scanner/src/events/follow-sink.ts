import { callersOf } from '../flow/callers';
import { enter, envAt, type Link, type Use } from '../flow/uses';
import { nameOfFunction } from '../syntax/names';
import { contains, type Node } from '../syntax/nodes';
import { tooInvolved } from '../values/limits';
import { type Env, isFalsy, isOpaque, isSame, type Owner, type Value } from '../values/value';
import type { Reading } from './reading';
import { mayOmitName, reasonFor } from './reasons';
import type { Sink } from './sinks';

/** An event's name at the place where it becomes known: the sink, or a call of a wrapper. */
export interface Sighting extends Omit<Reading, 'name' | 'isOptional'> {
  name: string;
  at: Node;
  isScoped?: boolean;
}

export interface Unresolved {
  at: Node;
  reason: string;
}

export interface Outcome {
  sightings: Sighting[];
  unresolved: Unresolved[];
}

/** What is read by other means, so that following a wrapper there would count it twice. */
export interface Covered {
  use(use: Use): boolean;
  /** A function, by its name, whose callers are accounted for though they cannot be seen. */
  functionNamed(name: string): boolean;
}

/** Wrappers that call each other can give more routes to one call than there is time for. */
const MAX_ROUTES = 40;

const isName = (it: Value): it is Value & { value: string } =>
  it.kind === 'literal' && typeof it.value === 'string' && it.value !== '';

/**
 * Reads a sink. While its name depends on a parameter, the function is a wrapper: the sink is read
 * again for each of its callers, with that call's arguments, and so on outwards.
 */
export function followSink(sink: Sink, covered: Covered): Outcome {
  const outcome: Outcome = { sightings: [], unresolved: [] };
  const routes = new Map<Node, number>();

  function record(
    { name: values, isOptional, ...rest }: Reading,
    links: Link[],
    at: Node,
    seen: Value[],
  ): void {
    const hasAnswer = values.some((it) => isName(it) || isOpaque(it));
    for (const value of values.filter((it) => !seen.some((old) => isSame(old, it)))) {
      if (isName(value)) {
        outcome.sightings.push({ ...rest, name: value.value, at, isScoped: sink.isScoped });
      } else if (isOpaque(value) ? !isFalsy(value) && !awaited(value, links) : !hasAnswer) {
        if (isFalsy(value) && (isOptional || mayOmitName(value, links, at))) continue;
        outcome.unresolved.push({ at, reason: reasonFor(value) });
      }
    }
  }

  function visit(links: Link[], at: Node, seen: Value[]): void {
    const env = links.reduceRight<Env>((outer, link) => enter(link, outer), undefined);
    const readings = sink.read(sink.use.args(envAt(sink.use, env)));
    for (const reading of readings) record(reading, links, at, seen);

    const values = readings.flatMap((it) => it.name);
    const owners = values.flatMap((it) => awaited(it, links) ?? []);
    // The innermost goes first, because its callers also tell which call of a hook made it.
    const owner = owners.find((it) =>
      owners.every((other) => other === it || !contains(it, other)),
    );
    if (!owner) return;
    const known = [...seen, ...values.filter((it) => !awaited(it, links))];
    const callers = callersOf(owner);
    const isCalled = callers.some((it) => !contains(owner, it.site));
    if (!isCalled && !covered.functionNamed(nameOfFunction(owner) ?? '')) {
      visit([...links, { owner }], at, known);
    }
    for (const use of callers) {
      if (covered.use(use) || links.some((it) => it.use?.site === use.site)) continue;
      const count = (routes.get(use.site) ?? 0) + 1;
      routes.set(use.site, count);
      if (count <= MAX_ROUTES) visit([...links, { owner, use }], use.site, known);
      else
        outcome.unresolved.push({ at: use.site, reason: reasonFor(tooInvolved(use.callee)[0]!) });
    }
  }

  visit([], sink.at, []);
  return outcome;
}

/** The function whose callers can tell more about a value, unless they have just failed to. */
function awaited(value: Value, links: Link[]): Owner | undefined {
  const owner = value.kind === 'unknown' ? value.awaits : undefined;
  const last = links.at(-1);
  const isStuck = last && last.owner === owner && !(last.use && contains(owner, last.use.site));
  return isStuck || links.some((it) => it.owner === owner && !it.use) ? undefined : owner;
}
