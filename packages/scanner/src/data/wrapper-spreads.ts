import { Route } from '../events/routes';
import type { Site } from '../survey';
import { withBudget } from '../values/limits';
import { keysOf } from '../values/properties';
import { isWaiting, type Values } from '../values/value';

function unknownPartsOf(data: Values): Values {
  const { others, mutables } = keysOf(data);
  return [...others, ...mutables];
}

/** Whether all that is unknown of a site's data is what its wrappers add to any call's. */
export function isUnknownOnlyInWrappers({ route }: Site, data: Values): boolean {
  if (!route.links.length) return false;
  const inner = new Route(route.sink, route.links.slice(0, -1));
  const added = withBudget(() => unknownPartsOf(inner.read().flatMap((it) => it.data())));
  return unknownPartsOf(data).every(({ at }) => added.some((it) => it.at === at && !isWaiting(it)));
}
