import type { Node } from '../syntax/nodes';
import { resultsOf } from '../values/calls';
import { keysOf, property, without } from '../values/properties';
import { isAbsent, type Lazy, type List, unknown, type Value, type Values } from '../values/value';

/** What one call or element says about an event. */
export interface Reading {
  name: Values;
  data: Lazy;
  /** Present for a declarative event: its `trigger` option. */
  trigger?: Lazy;
  /** With no name, this is no event, and nothing is amiss. */
  isOptional?: boolean;
  /** It goes to GA4 as it is written, with no adapter to make its name legal. */
  isRawGa4?: boolean;
}

export type Reader = (args: List) => Reading[];

const decoded = (it: Value): Values | Value => (it.kind === 'unknown' && it.encodes) || it;

/** The value at a path such as `0.payload`: an argument's index, then keys, even into JSON. */
export function pick(args: List, path: string): Values {
  const step = (values: Values, key: string): Values =>
    property(values, key, args.at).flatMap(decoded);
  return path.split('.').reduce(step, [args]);
}

const unknownData =
  (at: Node): Lazy =>
  () => [unknown(at)];

/** Reads the name and data at two paths. A name inside the data is no part of the data. */
export function byPaths(name: string, data?: string): Reader {
  const key = name.startsWith(`${data}.`) ? name.slice(data!.length + 1) : undefined;
  return (args) => {
    const values = (): Values => pick(args, data!);
    const rest = (): Values => (key ? without(values(), [key], args.at) : values());
    return [
      {
        name: resultsOf(pick(args, name), args.at),
        data: data === undefined ? unknownData(args.at) : rest,
      },
    ];
  };
}

export const hasKeys = (it: Value): boolean => it.kind === 'object' || it.kind === 'instance';

/** For an SDK that takes a name and data, or else one object with both. */
export function positionalOr(nameKey: string, dataKey: string): Reader {
  return (args) => {
    const isObject = pick(args, '0').some(hasKeys);
    return (isObject ? byPaths(`0.${nameKey}`, `0.${dataKey}`) : byPaths('0', '1'))(args);
  };
}

/** For an object whose name is the first of these keys that it has. The rest is its data. */
export function firstKeyOf(objects: Values, keys: string[]): Reading[] {
  return objects.map((it) => {
    const nameAt = (key: string): Values => property([it], key, it.at);
    const possible = keys.filter((key) => !nameAt(key).every(isAbsent));
    // A key that only a spread of something unknown could supply yields to one that is written.
    const { places } = keysOf([it]);
    const key = possible.find((one) => places.has(one)) ?? possible[0] ?? keys[0]!;
    return { name: nameAt(key), data: () => without([it], [key], it.at), isOptional: true };
  });
}
