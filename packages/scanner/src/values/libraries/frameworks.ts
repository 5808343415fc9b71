import type { NodeOf } from '../../syntax/nodes';
import { resultOfAny } from '../calls';
import { orAbsent, typed, typedLike } from '../declared-types';
import { property } from '../properties';
import { changeable, isAbsent, list, object, unknown, type Values } from '../value';
import { type Builtin, type BuiltinTable, ofDeclaredType, statedType } from './builtin';
import { contextFrom, contextValue, injected } from './injection';
import { emittedBy } from './streams';

/** Gives the values of a `useState` or a `signal` its type: the stated one, or its first value's. */
export function stateOf(values: Values, first: Values, at: NodeOf<'CallExpression'>): Values {
  const type = statedType(at);
  const state = type ? typed(values, type) : typedLike(values, () => first, at);
  return first.some(isAbsent) ? orAbsent(state, at) : state;
}

/** A higher-order function or component, which stands for the one that it is given. */
export const wrapping = (first: Values): Values | undefined =>
  first.some((it) => it.kind === 'function' || it.kind === 'class') ? first : undefined;

const computed: Builtin = (first, _args, at) => [
  { kind: 'getter', at, get: () => resultOfAny(first, at) },
];

const ref: Builtin = (first, _args, at) => {
  const get = (): Values => typed([...changeable(first), unknown(at)], statedType(at));
  return [object(at, [{ key: 'current', at, get }])];
};

/** State is set as the app runs, so only its type is known, unless it holds a service. */
const state: Builtin = (first, _args, at) => {
  const initial = first.flatMap((it) => (it.kind === 'function' ? resultOfAny([it], at) : it));
  const services = initial.filter((it) => it.kind === 'instance' || it.kind === 'external');
  const current = (): Values => stateOf([...services, unknown(at)], initial, at);
  return [list(at, [current], () => [unknown(at)])];
};

/** The functions of React, Angular and their usual helpers that values pass through. */
export const FRAMEWORK_FUNCTIONS: BuiltinTable = [
  [/(^|\.)(useCallback|useEffectEvent|memo|forwardRef|observer|debounce|throttle|once)$/, wrapping],
  [/(^|\.)(with[A-Z]\w*|connect\(\)|track\(\)|styled)$/, wrapping],
  [/(^|\.)(useMemo|untracked)$/, (first, _args, at) => resultOfAny(first, at)],
  [/(^|\.)lazy$/, (first, _args, at) => property(resultOfAny(first, at), 'default', at)],
  [/(^|\.)computed$/, computed],
  [/(^|\.)useRef$/, ref],
  [/(^|\.)useState$/, state],
  [
    /(^|\.)(first|last)ValueFrom$/,
    (first, _args, at) => ofDeclaredType(() => emittedBy(first), at),
  ],
  [/(^|\.)createContext$/, (first, _args, at) => contextFrom(at, () => first)],
  [/(^|\.)(useContext|use)$/, (first, _args, at) => contextValue(first, at)],
  [/(^|\.)InjectionToken$/, (_first, _args, at) => typed([unknown(at)], statedType(at))],
  [/(^|\.)(inject|Injector\.get)$/, (first, _args, at) => typed(injected(first), statedType(at))],
];
