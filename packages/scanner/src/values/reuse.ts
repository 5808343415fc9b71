import { memoizeNode } from '../memoize';
import type { Node } from '../syntax/nodes';
import type { Env, Lazy, Results, Values } from './value';

let era = 0;

/** For a node outside any call that is being followed. A call's frame holds its own. */
const resultsAt = memoizeNode<Node, Results>(() => new Map());

/** Gives what a node was last evaluated to in the same call, as long as no limit has been met since. */
export function reused(node: Node, env: Env, compute: Lazy): Values {
  const results: Results = env ? (env.results ??= new Map()) : resultsAt(node);
  let result = results.get(node);
  // A frame that was copied into another chain of calls has brought its results along.
  if (result?.era !== era || result.env !== env)
    results.set(node, (result = { era, env, values: compute() }));
  return result.values;
}

/**
 * For when a limit is met. Any earlier result may have a lazy part that is being worked out just
 * then, and one site's limit must not cost another its values.
 */
export function forgetResults(): void {
  era++;
}
