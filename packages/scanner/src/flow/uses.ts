import { memoizeNode } from '../memoize';
import type { CallNode, Node, NodeOf } from '../syntax/nodes';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { listFrom, objectFrom } from '../values/literals';
import { type Env, list, type List, type Owner } from '../values/value';

/** A place where a function is called, or a component is used. */
export interface Use {
  site: Node;
  callee: Node;
  args(env: Env): List;
  /** The call that handed the function over, where it arrived as an argument or a prop. */
  via?: Link;
  /** Its callee could not be traced, and is taken for the wrapper because it has its name. */
  isByName?: boolean;
  /** It is a third party's function, and taken for the wrapper only because it has its name. */
  isNamesake?: boolean;
}

/** One step from a wrapper out to a caller. With no `use`, none was found. */
export interface Link {
  owner: Owner;
  use?: Use;
}

export function callUse(site: CallNode, callee: Node, via?: Link, skipped = 0): Use {
  return { site, callee, via, args: (env) => listFrom(site, site.arguments.slice(skipped), env) };
}

export function elementUse(site: NodeOf<'JSXOpeningElement'>, via?: Link): Use {
  const args = (env: Env): List => list(site, [() => [objectFrom(site, site.attributes, env)]]);
  return { site, callee: site.name, via, args };
}

/** The calls that are under way at a use. */
export function envAt({ via }: Pick<Use, 'via'>, outer?: Env): Env {
  if (!via) return outer;
  return outer ? enter(via, outer) : entered(via);
}

const entered = memoizeNode((link: Link): Env => enter(link, undefined));

/** The frames of `inner` that `outer` lacks, on top of `outer`. */
function stack(inner: Env, outer: Env): Env {
  if (!inner || inner === outer) return outer;
  return outer ? { ...inner, outer: stack(inner.outer, outer) } : inner;
}

/** The calls that are under way inside a link's function. */
export function enter({ owner, use }: Link, outer: Env): Env {
  if (!use) return { owner, outer };
  const env = envAt(use, outer);
  // A function that a hook or a factory made remembers that call's arguments.
  const closure = asDeclared(evaluate(use.callee, env)).find((it) => it.at === owner);
  const remembered = closure?.kind === 'function' ? closure.env : undefined;
  return { owner, args: use.args(env), outer: stack(remembered, env) };
}
