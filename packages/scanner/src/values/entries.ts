import { once } from '../memoize';
import { keyOf } from '../syntax/names';
import { ancestorsOf, contains, isFunction, type Node, unwrap } from '../syntax/nodes';
import { evaluate } from './evaluate';
import { keyLists } from './libraries/javascript';
import { property } from './properties';
import {
  derived,
  type Env,
  type Layer,
  type Lazy,
  list,
  literal,
  object,
  unknown,
  type Value,
  type Values,
} from './value';

// Objects whose keys are computed: one by one, from a list of pairs, or in a loop.

/** The objects that `{ [key]: value }` may be. `at` is the entry, where its key is not written. */
export function withKey(keys: Values, get: Lazy, at?: Node): Values {
  return keys.map((key) => {
    const place = at ?? key.at;
    if (key.kind === 'literal') return object(place, [{ key: String(key.value), at: place, get }]);
    const source = key.kind === 'unknown' ? derived(key) : unknown(key.at);
    return { ...source, type: 'object', each: get };
  });
}

/** A spread that may add nothing. */
export function optionalSpread(objects: Lazy, at: Node): Layer {
  return { spread: once(() => [...objects(), literal(undefined, at)]) };
}

/** One object, made of what each item of a list adds to it. */
export function gathered(source: Value, add: (item: Values) => Values, at: Node): Value {
  if (source.kind !== 'list') return source.kind === 'unknown' ? derived(source) : unknown(at);
  const sure = source.items.map((get) => ({ spread: once(() => add(get())) }));
  const others = (source.rest?.() ?? []).map((it) => optionalSpread(() => add([it]), at));
  return { ...object(at, [...sure, ...others]), mayChange: source.mayChange };
}

/** `Object.fromEntries`. */
export function fromEntries(lists: Values, at: Node): Values {
  const add = (pairs: Values): Values =>
    pairs.flatMap((it) => withKey(property([it], '0', at), () => property([it], '1', at)));
  return lists.map((it) => gathered(it, add, at));
}

export interface Loop {
  /** A `for…of` or `for…in`, or the callback of a `forEach`. */
  owner: Node;
  /** The whole statement or call. */
  at: Node;
  source: Node;
}

/** The innermost loop over a list that a node is in, and that a variable outlives. */
export function loopAround(node: Node, variable: Node): Loop | undefined {
  for (const owner of ancestorsOf(node)) {
    if (contains(owner, variable)) break;
    if (owner.type === 'ForOfStatement' || owner.type === 'ForInStatement')
      return { owner, at: owner, source: owner.right };
    if (!isFunction(owner)) continue;
    const at = owner.parent!;
    const callee = at.type === 'CallExpression' ? unwrap(at.callee) : undefined;
    const isForEach = callee?.type === 'MemberExpression' && keyOf(callee) === 'forEach';
    return isForEach ? { owner, at, source: callee.object } : undefined;
  }
  return undefined;
}

/** What all the rounds of a loop add to an object. */
export function addedInLoop(loop: Loop, env: Env, add: (round: Env) => Values): Values {
  const { owner, at, source } = loop;
  const round = (item: Values): Values =>
    add({ owner, args: list(at, [() => item], () => [unknown(at)]), outer: env });
  const sources = evaluate(source, env);
  return (owner.type === 'ForInStatement' ? keyLists(sources, at) : sources).map((it) =>
    gathered(it, round, at),
  );
}
