import type { Site } from '../survey';
import { withBudget } from '../values/limits';
import { typeOf } from '../values/plain-types';
import { elementsOf } from '../values/properties';
import { isOpaque, isText, type Value, type Values } from '../values/value';
import { type InferredProperty, membersOf, propertiesOf } from './infer-schema';
import { knownKeysOf, normalize } from './payload';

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

/** Whether a site passes a value that a wrapper hides, or makes into another. */
export function isPassedUnseen(site: Site): boolean {
  const { links, sink } = site.route;
  if (!links.length && !sink.entry) return false;
  const sent = leavesOf(propertiesOf(site.data()));
  const origins = new Set(sent.flatMap((it) => it.origins));
  const isInName = (it: Value): boolean => isText(it) && site.name.includes(it.value);
  const passed = leavesOf(propertiesOf(passedAt(site))).filter((it) => !it.values.some(isInName));
  const unseen = passed.filter((it) => !it.origins.some((one) => origins.has(one)));
  // Where all that is sent is known and some of it was passed, the rest are the wrapper's options.
  const areOptions = unseen.length < passed.length && knownKeysOf(site.payload()) === 'all';
  return unseen.length > 0 && !areOptions;
}
