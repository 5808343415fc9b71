import { normalize, type Payload } from '../data/payload';
import type { Use } from '../flow/uses';
import { contains, enclosing, isFunction, type Node, outermost } from '../syntax/nodes';
import { type Budget, perProperty, withBudget } from '../values/limits';
import { type Keys, keysOf, property } from '../values/properties';
import { type Owner, unknown, type Value, type Values } from '../values/value';
import { innermost, type Route } from './routes';

/** Past these, data is known only by its declared type. */
const MAX_HOPS = 4;
const MAX_CALLERS = 300;

const ownersOf = (values: Values): Owner[] =>
  values.flatMap((it) => (it.kind === 'unknown' && it.awaits) || []);

/** Whether calling a function runs a node in it, now or later, with no one's further say. */
function runsWith(node: Node, owner: Owner): boolean {
  const holder = enclosing(node, isFunction);
  if (!holder || holder === owner) return !!holder;
  const call = holder.parent!;
  if (call.type !== 'CallExpression') return false;
  const isStored = /^(VariableDeclarator|Property|JSX)/.test(outermost(call).parent!.type);
  return !isStored && runsWith(call, owner);
}

/** The innermost function around a call whose callers can tell more about its data. */
function awaitedBy(data: Values, { places, others }: Keys, at: Node): Owner | undefined {
  // A handler may be in use only where a prop is set, so single values are left to their types.
  const ofValues = [...places]
    .flatMap(([key, place]) => ownersOf(perProperty(() => property(data, key, place))))
    .filter((it) => runsWith(at, it));
  return innermost([...ownersOf(others), ...ofValues]);
}

/** An event's data at its site and, as far as it is a parameter, at each call that supplies it. */
export function followData(
  start: Route,
  name: string,
  site: Node,
  callersOf: (owner: Owner) => Use[],
  withDataBudget: Budget,
): Payload {
  let callersLeft = MAX_CALLERS;

  function dataOn(route: Route, at: Node): Values {
    const readings = route.readingsOf(name);
    const data = readings.length ? readings.flatMap((it) => it.data()) : [unknown(at)];
    // What an entry of the config calls the data may be a label at some of its calls.
    const isLabel = (it: Value): boolean =>
      !!route.sink.entry && it.kind === 'literal' && !!it.value;
    return normalize(
      data.map((it) => (isLabel(it) ? unknown(it.at) : it)),
      at,
    );
  }

  function visit(route: Route, at: Node): Payload {
    const [data, keys] = withDataBudget(() => {
      const values = dataOn(route, at);
      return [values, keysOf(values)] as const;
    });
    const hops = route.links.length - start.links.length;
    const owner = hops < MAX_HOPS && awaitedBy(data, keys, at);
    const uses = (owner ? callersOf(owner) : []).filter(
      (it) => !route.passes(it) && !contains(owner as Owner, it.site),
    );
    if (!owner || uses.length > callersLeft) return { at, data, callers: [] };
    callersLeft -= uses.length;
    const callers = uses.flatMap((use) => {
      const next = route.outTo({ owner, use });
      const isTaken = withBudget(() => next.isTaken(start.links.length));
      if (isTaken === false) return [];
      // Where this call may send something else, its arguments say nothing about this event.
      return isTaken ? visit(next, use.site) : { at: use.site, data, callers: [] };
    });
    return { at, data, callers };
  }

  return visit(start, site);
}
