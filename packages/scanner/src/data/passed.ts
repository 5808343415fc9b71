import type { Site } from '../survey';
import type { Node } from '../syntax/nodes';
import { withBudget } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf } from '../values/properties';
import { isOpaque, isText, type Value, type Values } from '../values/value';
import { type InferredProperty, membersOf, propertiesOf } from './infer-schema';
import { normalize } from './payload';

const MAX_DEPTH = 3;

/** The object that a site's call is given, before any wrapper has worked on it. */
export function passedAt({ route }: Site): Values {
  const [call] = route.calls();
  if (call?.use.site.type !== 'CallExpression') return [];
  return withBudget(() => {
    const args = call.use.args(call.env);
    const objects = args.items.map((get) => get()).find((it) => it.some(isWrittenOut));
    // An argument that cannot be read may be that object.
    const others = (): Values => elementsOf([args]).filter((it) => isOpaque(it) && !typeOf(it));
    return normalize(objects ?? others(), call.use.site);
  });
}

const isWrittenOut = ({ kind, at }: Value): boolean =>
  kind === 'object' && at.type === 'ObjectExpression';

/** Some data's properties, with those of each object in it in that object's place. */
function leavesOf(properties: Map<string, InferredProperty>, depth = 1): InferredProperty[] {
  return [...properties.values()].flatMap((it) => {
    const members = depth < MAX_DEPTH && membersOf(it);
    return members ? leavesOf(members, depth + 1) : it;
  });
}

/** Where a site passes the values that a wrapper hides, or makes into others. */
export function passedUnseen(site: Site): Node[] {
  const { links, sink } = site.route;
  if (!links.length && !sink.entry) return [];
  const sent = new Set(leavesOf(propertiesOf(site.payload().data)).flatMap((it) => it.origins));
  const isInName = (it: Value): boolean => isText(it) && site.name.includes(it.value);
  return leavesOf(propertiesOf(passedAt(site)))
    .filter(({ values, origins }) => !values.some(isInName) && !origins.some((it) => sent.has(it)))
    .map((it) => it.at);
}
