import type { Node, NodeOf } from '../syntax/nodes';
import { resultOfAny } from './calls';
import { orAbsent, typed, typedLike } from './declared-types';
import { fromEntries } from './entries';
import { moduleNamed } from './exports';
import { contextFrom, contextValue, injected } from './injection';
import { elementsOf, itemAt, keysOf, property } from './properties';
import { STORE_FUNCTIONS } from './stores';
import { emittedBy } from './streams';
import { concatenate } from './text';
import {
  changeable,
  derived,
  type External,
  isAbsent,
  type JsonType,
  type Lazy,
  list,
  type List,
  literal,
  object,
  unknown,
  type Values,
} from './value';

export type Builtin = (
  first: Values,
  args: List,
  at: NodeOf<'CallExpression'>,
  callee: External,
) => Values | undefined;

const same: Builtin = (first) => first;
export const typeArgument = (at: NodeOf<'CallExpression'>): Node | undefined =>
  at.typeArguments?.params[0];
export const ofTypeThat = (declared: Lazy, at: Node): Values => [unknown(at, { declared })];
const ofType =
  (type: JsonType): Builtin =>
  (_first, _args, at) => [unknown(at, { type })];

/** Gives the values of a `useState` or a `signal` its type: the stated one, or its first value's. */
export function stateOf(values: Values, first: Values, at: NodeOf<'CallExpression'>): Values {
  const type = typeArgument(at);
  const state = type ? typed(values, type) : typedLike(values, () => first, at);
  return first.some(isAbsent) ? orAbsent(state, at) : state;
}

type Item = (key: Values, value: Values, at: Node) => Values;

/** A list with one item for each key of an object. */
function listPerKey(objects: Values, item: Item, at: Node): Values {
  return objects.map((it) => {
    if (it.kind === 'unknown' && !it.each) return { ...derived(it), type: 'array' };
    const { places, others } = keysOf([it]);
    const items = [...places].map(
      ([key, place]) =>
        () =>
          item([literal(key, place)], property([it], key, place), place),
    );
    const rest = (): Values =>
      others.flatMap((other) => {
        const key = other.kind === 'unknown' ? derived(other) : unknown(at);
        return item([{ ...key, type: 'string' }], elementsOf([other]), at);
      });
    return { ...list(at, items, others.length ? rest : undefined), mayChange: it.mayChange };
  });
}

const perKey =
  (item: Item): Builtin =>
  (objects, _args, at) =>
    listPerKey(objects, item, at);

export const keyLists = (objects: Values, at: Node): Values =>
  listPerKey(objects, (key) => key, at);

/** A higher-order function or component, which stands for the one that it is given. */
const wrapping = (first: Values): Values | undefined =>
  first.some((it) => it.kind === 'function') ? first : undefined;

/** The functions of JavaScript, React and Angular that values pass through, by the end of their path. */
const BUILTINS: [path: RegExp, result: Builtin][] = [
  [/^Object\.(freeze|seal)$|^Promise\.resolve$|^structuredClone$|^Array\.from$/, same],
  [/^Object\.keys$/, (objects, _args, at) => keyLists(objects, at)],
  [/^Object\.values$/, perKey((_key, value) => value)],
  [/^Object\.entries$/, perKey((key, value, at) => [list(at, [() => key, () => value])])],
  [/^Object\.fromEntries$/, (first, _args, at) => fromEntries(first, at)],
  [
    /^Object\.assign$/,
    (first, { items }, at) =>
      wrapping(first) ?? [
        object(
          at,
          items.map((spread) => ({ spread })),
        ),
      ],
  ],
  [/^String$/, (first, _args, at) => concatenate([first], at)],
  [/^(Number|parseInt|parseFloat|Date\.now|performance\.now|Math\.\w+)$/, ofType('number')],
  [/^(Boolean|isNaN|Array\.isArray|Number\.is\w+)$/, ofType('boolean')],
  [/^((en|de)codeURI(Component)?|crypto\.randomUUID)$/, ofType('string')],
  [/^JSON\.stringify$/, (first, _args, at) => [unknown(at, { type: 'string', encodes: first })]],
  [/^require$/, (first, _args, at) => moduleNamed(first, at)],
  [/(^|\.)(useCallback|useEffectEvent|memo|forwardRef|observer|debounce|throttle|once)$/, wrapping],
  [/(^|\.)(with[A-Z]\w*|connect\(\)|track\(\)|styled)$/, wrapping],
  [/(^|\.)(useMemo|untracked)$/, (first, _args, at) => resultOfAny(first, at)],
  [/(^|\.)lazy$/, (first, _args, at) => property(resultOfAny(first, at), 'default', at)],
  [
    /(^|\.)computed$/,
    (first, _args, at) => [{ kind: 'getter', at, get: () => resultOfAny(first, at) }],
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
      const initial = first.flatMap((it) => (it.kind === 'function' ? resultOfAny([it], at) : it));
      const services = initial.filter((it) => it.kind === 'instance' || it.kind === 'external');
      const state = (): Values => stateOf([...services, unknown(at)], initial, at);
      return [list(at, [state], () => [unknown(at)])];
    },
  ],
  [/(^|\.)(first|last)ValueFrom$/, (first, _args, at) => ofTypeThat(() => emittedBy(first), at)],
  [/(^|\.)createContext$/, (first, _args, at) => contextFrom(at, () => first)],
  [/(^|\.)(useContext|use)$/, (first, _args, at) => contextValue(first, at)],
  [/(^|\.)InjectionToken$/, (_first, _args, at) => typed([unknown(at)], typeArgument(at))],
  [/(^|\.)(inject|Injector\.get)$/, (first, _args, at) => typed(injected(first), typeArgument(at))],
];

/** The result of a third party's function, if it is one that we know. */
export function libraryResult(callee: External, args: List, at: Node): Values | undefined {
  const isIt = ([path]: [RegExp, Builtin]): boolean => path.test(callee.path);
  const builtin = (STORE_FUNCTIONS.find(isIt) ?? BUILTINS.find(isIt))?.[1];
  return builtin?.(itemAt(args, 0), args, at as NodeOf<'CallExpression'>, callee);
}
