import { annotationOf, type Node } from '../../syntax/nodes';
import { evaluateType, typeLater } from '../../types/evaluate-type';
import { typeOfParameter } from '../../types/generics';
import { dictionary } from '../../types/object-types';
import { callAll, resultOfAny } from '../calls';
import { asTyped, orAbsent, typed, typedLike } from '../declared-types';
import { evaluate } from '../evaluate';
import { acyclic } from '../limits';
import { itemAt, keysOf, mapEntries, property } from '../properties';
import { isOpaque, type Lazy, list, object, unknown, type Values } from '../value';
import { type Builtin, type BuiltinTable, ofDeclaredType, statedType } from './builtin';
import { emittedBy } from './streams';

// What a Redux store, a query cache or a router holds is known only as a type.

const giving = (get: Lazy, at: Node): Values => [{ kind: 'getter', at, get }];

/** The type of a first value: the one that it is annotated with, or else that of its members. */
function typeOfState(values: Values): Values {
  return values.flatMap((it): Values => {
    if (isOpaque(it)) return asTyped([it]);
    if (it.kind === 'object') return it.shapes?.[0]?.() ?? [mapEntries(it, typeOfState)];
    return asTyped(typedLike([unknown(it.at)], () => [it], it.at));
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
  return ofDeclaredType(() => [object(at, [{ key, at, get }])], at);
}

const reducerOf = (initial: Values, at: Node): Values => giving(() => typeOfState(initial), at);

const combined = (reducers: Values, at: Node): Values =>
  giving(() => stateOfReducers(reducers), at);

const slice: Builtin = (options, _args, at) => {
  const get = (): Values => reducerOf(property(options, 'initialState', at), at);
  return [object(at, [{ spread: () => [unknown(at)] }, { key: 'reducer', at, get }])];
};

const store: Builtin = (options, _args, at) =>
  withMember('getState', () => combined(property(options, 'reducer', at), at), at);

/** The state's type comes with a typed hook, or else from the selector's own annotation. */
const selection: Builtin = (selectors, _args, at, hook) => {
  const args = list(at, [() => ofDeclaredType(() => emittedBy([hook]), at)]);
  return ofDeclaredType(() => callAll(selectors, args, at), at);
};

const typedHook: Builtin = (_first, _args, at, hook) => {
  const type = statedType(at);
  return [{ ...hook, path: `${hook.path}()`, emits: type && typeLater(type, undefined) }];
};

/** The last argument of `createSelector` is given the results of the others. */
const selector: Builtin = (_first, { items }, at) =>
  giving(() => {
    const inputs = items.slice(0, -1).flatMap((input) => {
      const [first] = input();
      return first?.kind === 'list' ? first.items : input;
    });
    const results = inputs.map((input) => () => resultOfAny(input(), at));
    return callAll(items.at(-1)?.() ?? [], list(at, results), at);
  }, at);

/** A query's `data` is what its function gives, unless `select` makes something else of that. */
const query: Builtin = (options, _args, at) => {
  if (keysOf(options).places.has('select')) return undefined;
  const fetched = ofDeclaredType(() => resultOfAny(property(options, 'queryFn', at), at), at);
  return withMember('data', () => orAbsent(typed(fetched, statedType(at)), at), at);
};

const routeParameters: Builtin = (_first, _args, at) => {
  const texts = dictionary(at, () => [unknown(at, { type: 'string' })]);
  const type = statedType(at);
  return ofDeclaredType(type ? typeLater(type, undefined) : () => [texts], at);
};

export const STORE_FUNCTIONS: BuiltinTable = [
  [/(^|\.)createSlice$/, slice],
  [/(^|\.)createReducer$/, (initial, _args, at) => reducerOf(initial, at)],
  [/(^|\.)combineReducers$/, (reducers, _args, at) => combined(reducers, at)],
  [/(^|\.)persistReducer$/, (_config, args) => itemAt(args, 1)],
  [/(^|\.)configureStore$/, store],
  [/(^|\.)createSelector$/, selector],
  [/(^|\.)use(App)?Selector(\.withTypes\(\))?$/, selection],
  [/(^|\.)useSelector\.withTypes$/, typedHook],
  [/(^|\.)use(Suspense)?Query$/, query],
  [/(^|\.)useParams$/, routeParameters],
];
