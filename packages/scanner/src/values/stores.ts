import { annotationOf, type Node } from '../syntax/nodes';
import { evaluateType } from '../types/evaluate-type';
import { typeOfParameter } from '../types/generics';
import { callAll } from './calls';
import { asTyped, orAbsent } from './declared-types';
import { evaluate } from './evaluate';
import { acyclic } from './limits';
import { typeOf } from './plain-types';
import { mapEntries, property } from './properties';
import {
  isNullish,
  isOpaque,
  type Lazy,
  list,
  type List,
  object,
  unknown,
  type Values,
} from './value';

// What a Redux store holds is known only as a type: that of each reducer's state.

const giving = (get: Lazy, at: Node): Values => [{ kind: 'getter', at, get }];

/** The type of a first value: the one that it is annotated with, or else that of its members. */
function typeOfState(values: Values): Values {
  return values.flatMap((it): Values => {
    if (isOpaque(it)) return asTyped([it]);
    if (it.kind === 'object') return it.shapes?.[0]?.() ?? [mapEntries(it, typeOfState)];
    return [unknown(it.at, { type: isNullish(it) ? undefined : typeOf(it) })];
  });
}

/** The state of a reducer, or of an object of reducers. */
function stateOfReducers(reducers: Values): Values {
  return reducers.flatMap((it): Values => {
    if (it.kind === 'getter') return acyclic(it.at, it.get);
    if (it.kind === 'object') return [mapEntries(it, stateOfReducers)];
    const state = it.kind === 'function' ? it.at.params[0] : undefined;
    if (it.kind !== 'function' || !state) return [unknown(it.at)];
    const type = typeOfParameter(state) ?? (it.at.returnType && annotationOf(it.at.returnType));
    if (type) return evaluateType(type);
    const first =
      state.type === 'AssignmentPattern' ? evaluate(state.right, it.env) : [unknown(state)];
    return typeOfState(first);
  });
}

/** A library's object, of which we know one member. */
function withMember(key: string, get: Lazy, at: Node): Values {
  return [unknown(at, { declared: () => [object(at, [{ key, at, get }])] })];
}

export const reducerOf = (initial: Values, at: Node): Values =>
  giving(() => typeOfState(initial), at);

export const combinedReducer = (reducers: Values, at: Node): Values =>
  giving(() => stateOfReducers(reducers), at);

export const sliceOf = (options: Values, at: Node): Values => [
  object(at, [
    { spread: () => [unknown(at)] },
    { key: 'reducer', at, get: () => reducerOf(property(options, 'initialState', at), at) },
  ]),
];

export const storeOf = (reducers: Values, at: Node): Values =>
  withMember('getState', () => combinedReducer(reducers, at), at);

/** What a selector gives. Without the state's type, only the selector's own annotation tells. */
export function selected(selectors: Values, at: Node, state?: Lazy): Values {
  return callAll(
    selectors,
    list(at, [], () => [unknown(at, { declared: state })]),
    at,
  );
}

/** `createSelector`: its last argument is given the results of the others. */
export function selectorFrom({ items }: List, at: Node): Values {
  const get = (): Values => {
    const inputs = items.slice(0, -1).flatMap((input) => {
      const [first] = input();
      return first?.kind === 'list' ? first.items : input;
    });
    const results = inputs.map((input) => () => selected(input(), at));
    return callAll(items.at(-1)?.() ?? [], list(at, results), at);
  };
  return giving(get, at);
}

/** `useQuery`: its `data` is what its function gives. */
export function queryOf(data: Lazy, at: Node): Values {
  return withMember('data', () => orAbsent([unknown(at, { declared: data })], at), at);
}
