import type { Node, NodeOf } from '../syntax/nodes';
import { callAll } from './calls';
import { typed } from './declared-types';
import { moduleNamed } from './exports';
import { contextFrom, contextValue, injected } from './injection';
import { elementsOf, itemAt, keysOf, property } from './properties';
import { concatenate } from './text';
import {
  changeable,
  derived,
  type External,
  type JsonType,
  list,
  type List,
  literal,
  object,
  unknown,
  type Values,
} from './value';

type Builtin = (first: Values, args: List, at: NodeOf<'CallExpression'>) => Values | undefined;

const same: Builtin = (first) => first;
const typeArgument = (at: NodeOf<'CallExpression'>): Node | undefined =>
  at.typeArguments?.params[0];
const resultOf = (callbacks: Values, at: Node): Values => callAll(callbacks, list(at, []), at);
const ofType =
  (type: JsonType): Builtin =>
  (_first, _args, at) => [unknown(at, { type })];

/** A list with one item for each key of an object. */
const perKey =
  (item: (key: Values, value: Values, at: Node) => Values): Builtin =>
  (objects, _args, at) =>
    objects.map((it) => {
      if (it.kind === 'unknown') return derived(it);
      const { places, isOpen } = keysOf([{ ...it, mayChange: false }]);
      const items = [...places].map(
        ([key, place]) =>
          () =>
            item([literal(key, place)], property([it], key, place), place),
      );
      return list(at, items, isOpen ? () => [unknown(at)] : undefined);
    });

/** A higher-order function or component, which stands for the one that it is given. */
const wrapping: Builtin = (first) =>
  first.some((it) => it.kind === 'function') ? first : undefined;

/** The functions of JavaScript, React and Angular that values pass through, by the end of their path. */
const BUILTINS: [path: RegExp, result: Builtin][] = [
  [/^Object\.(freeze|seal)$|^Promise\.resolve$|^structuredClone$|^Array\.from$/, same],
  [/^Object\.keys$/, perKey((key) => key)],
  [/^Object\.values$/, perKey((_key, value) => value)],
  [/^Object\.entries$/, perKey((key, value, at) => [list(at, [() => key, () => value])])],
  [
    /^Object\.assign$/,
    (first, { items }, at) =>
      wrapping(first, list(at, []), at) ?? [
        object(
          at,
          items.map((spread) => ({ spread })),
        ),
      ],
  ],
  [/^String$/, (first, _args, at) => concatenate([first], at)],
  [/^(Number|parseInt|parseFloat|Date\.now|performance\.now|Math\.\w+)$/, ofType('number')],
  [/^Boolean$/, ofType('boolean')],
  [/^(JSON\.stringify|Date\(\)\.toISOString)$/, ofType('string')],
  [/^require$/, (first, _args, at) => moduleNamed(first, at)],
  [/(^|\.)(useCallback|useEffectEvent|memo|forwardRef|observer|debounce|throttle|once)$/, wrapping],
  [/(^|\.)(with[A-Z]\w*|connect\(\)|track\(\)|styled)$/, wrapping],
  [/(^|\.)(useMemo|untracked)$/, (first, _args, at) => resultOf(first, at)],
  [/(^|\.)lazy$/, (first, _args, at) => property(resultOf(first, at), 'default', at)],
  [
    /(^|\.)computed$/,
    (first, _args, at) => [{ kind: 'getter', at, get: () => resultOf(first, at) }],
  ],
  [
    /(^|\.)useRef$/,
    (first, _args, at) => {
      const get = (): Values => typed([...changeable(first), unknown(at)], typeArgument(at));
      return [object(at, [{ key: 'current', at, get }])];
    },
  ],
  [
    /(^|\.)useState$/,
    (first, _args, at) => {
      const initial = first.flatMap((it) => (it.kind === 'function' ? resultOf([it], at) : it));
      const services = initial.filter((it) => it.kind === 'instance' || it.kind === 'external');
      return [
        list(at, [() => typed([...services, unknown(at)], typeArgument(at))], () => [unknown(at)]),
      ];
    },
  ],
  [/(^|\.)createContext$/, (first, _args, at) => contextFrom(at, () => first)],
  [/(^|\.)(useContext|use)$/, (first, _args, at) => contextValue(first, at)],
  [/(^|\.)InjectionToken$/, (_first, _args, at) => typed([unknown(at)], typeArgument(at))],
  [/(^|\.)(inject|Injector\.get)$/, (first, _args, at) => typed(injected(first), typeArgument(at))],
];

/** The result of a third party's function, if it is one that we know. */
export function libraryResult({ path }: External, args: List, at: Node): Values | undefined {
  const builtin = BUILTINS.find(([pattern]) => pattern.test(path))?.[1];
  return builtin?.(itemAt(args, 0), args, at as NodeOf<'CallExpression'>);
}

export function listMethod(owner: List, name: string, args: List, at: Node): Values {
  const items = (): Values => elementsOf([owner]);
  if (/^(find|findLast|at|pop|shift)$/.test(name)) return items();
  if (/^(filter|slice|sort|toSorted|reverse|toReversed)$/.test(name)) return [list(at, [], items)];
  if (name === 'map') {
    const mapItem = (item: Values[number]): Values =>
      callAll(
        itemAt(args, 0),
        list(at, [() => [item]], () => [unknown(at)]),
        at,
      );
    return [list(at, [], () => items().flatMap(mapItem))];
  }
  if (name !== 'join' || owner.rest) return [unknown(at)];
  const separator = args.items[0]?.() ?? [literal(',', at)];
  return concatenate(owner.items.flatMap((get) => [separator, get()]).slice(1), at);
}
