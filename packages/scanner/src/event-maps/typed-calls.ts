import type { LexiconSchema } from '@trackcue/core';
import { normalize } from '../data/payload';
import type { Sighting } from '../events/follow-sink';
import type { Route } from '../events/routes';
import type { Node } from '../syntax/nodes';
import { asTyped } from '../values/declared-types';
import { withBudget } from '../values/limits';
import { itemAt, keysOf, without } from '../values/properties';
import { textsIn } from '../values/value';
import { docOfEvent } from './descriptions';
import { argumentsFor, signaturesOf } from './signatures';
import { eventSchemaOf } from './type-schema';

/** Finding an event among a map's takes a few steps for each of them. */
const CALL_STEPS = 200_000;

/** Whether a property is written in a type, and not by a wrapper on the way. */
const isInType = (at: Node): boolean =>
  at.type.startsWith('TS') || at.parent!.type.startsWith('TS');

function schemaOn(route: Route, name: string, at: Node): LexiconSchema | undefined {
  const readings = route.readingsOf(name);
  if (!readings.length) return undefined;
  const data = readings.flatMap((it) => normalize(it.data(), at));
  const added = [...keysOf(data, asTyped).places].flatMap(([key, it]) => (isInType(it) ? [] : key));
  const declared = data.flatMap((it) => (it.kind === 'object' ? without([it], added, at) : it));
  const schema = eventSchemaOf(declared, () => {});
  // Data of any shape says nothing, and must not stop `check` from holding the code to its own.
  return schema.properties ? schema : {};
}

/**
 * What an event map says of a site's event, where a wrapper on its way is typed by one. The
 * wrapper is given its parameters' types in place of its arguments, and the sink is read again.
 */
export function declaredSchema({ route, name, at }: Sighting): LexiconSchema | undefined {
  return withBudget(() => {
    for (const { use, owner, env, withArguments } of route.calls()) {
      // A wrapper may add to the name, which the map then knows only as it is passed.
      const passed = textsIn(itemAt(use.args(env), 0));
      const key = passed.find((it) => it !== name && name.includes(it));
      for (const signature of signaturesOf(use, env, owner)) {
        const typed =
          argumentsFor(signature, name) ?? (key ? argumentsFor(signature, key) : undefined);
        const schema = typed && schemaOn(withArguments(typed.args), name, at);
        if (schema) return { ...docOfEvent(typed.places), ...schema };
      }
    }
    return undefined;
  }, CALL_STEPS);
}
