import { enter, envAt, type Link, type Use } from '../flow/uses';
import { once } from '../memoize';
import { dottedPath } from '../syntax/names';
import { contains } from '../syntax/nodes';
import { allOf, isReached } from '../values/conditions';
import { asDeclared } from '../values/declared-types';
import { evaluate } from '../values/evaluate';
import { finiteOptions } from '../values/text';
import { type Env, frameOf, isText, type List, type Owner } from '../values/value';
import type { Reading } from './reading';
import type { Sink } from './sinks';

interface Call {
  use: Use;
  /** The wrapper that is called. */
  owner?: Owner;
  env: Env;
  /** The same route, with other arguments at this call. */
  withArguments(args: List): Route;
}

const envOf = (links: Link[]): Env =>
  links.reduceRight<Env>((outer, link) => enter(link, outer), undefined);

/**
 * Whether a link calls a function that a hook made in another of its calls than `handOver`, which is
 * the one that gave the hook our function: `useAction(save).run()` does not call `useAction(pay)`'s.
 */
function isOfOtherCall({ owner, use }: Link, handOver: Link | undefined): boolean {
  if (!use || !handOver?.use || owner === handOver.owner || !contains(handOver.owner, owner))
    return false;
  const makers = asDeclared(evaluate(use.callee, envAt(use))).flatMap((it) =>
    it.kind === 'function' && it.at === owner ? [frameOf(handOver.owner, it.env)?.args?.at] : [],
  );
  return makers.length > 0 && makers.every((it) => it && it !== handOver.use!.site);
}

/** One way into a sink: the wrappers around it, innermost first, each with one of its calls. */
export class Route {
  private readonly env = once(() => envOf(this.links));

  constructor(
    readonly sink: Sink,
    readonly links: Link[] = [],
  ) {}

  outTo(link: Link): Route {
    return new Route(this.sink, [...this.links, link]);
  }

  passes(use: Link['use']): boolean {
    return this.links.some((it) => it.use?.site === use?.site);
  }

  /**
   * Whether a call, matched only by its name, is spelled like one on the way. Its function is then
   * a twin of that wrapper, as Redux's containers are of each other, and no caller.
   */
  hasTwinOf({ isByName, callee }: Use): boolean {
    const path = dottedPath(callee);
    const isTwin = (it?: Use): boolean => !!it && dottedPath(it.callee) === path;
    return (
      !!isByName && path.includes('.') && [this.sink, ...this.links].some((it) => isTwin(it.use))
    );
  }

  /** What the sink is given, by way of these calls. */
  read(): Reading[] {
    const { use, read } = this.sink;
    return read(use.args(envAt(use, this.env())));
  }

  /** The same, less what is about other events. */
  readingsOf(name: string): Reading[] {
    return this.read().filter((it) =>
      it.name.flatMap(finiteOptions).some((one) => isText(one) && one.value === name),
    );
  }

  /** The calls on the way, from the outermost to the sink's own. */
  calls(): Call[] {
    const { sink, links } = this;
    const wrappers = links.flatMap(({ owner, use }, index): Call[] => {
      if (!use) return [];
      const withArguments = (args: List): Route =>
        new Route(sink, links.with(index, { owner, use: { ...use, args: () => args } }));
      return [{ use, owner, env: envAt(use, envOf(links.slice(index + 1))), withArguments }];
    });
    const withArguments = (args: List): Route =>
      new Route({ ...sink, use: { ...sink.use, args: () => args } }, links);
    return [
      ...wrappers.reverse(),
      { use: sink.use, env: envAt(sink.use, this.env()), withArguments },
    ];
  }

  /** Whether the arguments lead to the sink, from the link at `start` outwards; undefined if unknown. */
  isTaken(start = 0): boolean | undefined {
    const answers = this.links.slice(start).map((link, index) => {
      const { owner } = link;
      const inner = this.links[start + index - 1] ?? this.sink;
      if (isOfOtherCall(link, inner.use?.via)) return false;
      const site = inner.use?.site;
      return !site || !contains(owner, site) || isReached(site, owner, this.env());
    });
    return allOf(answers);
  }
}

/** The innermost goes first, because its callers also tell which call of a hook made it. */
export function innermost(owners: Owner[]): Owner | undefined {
  const all = [...new Set(owners)];
  return all.find((it) => all.every((other) => other === it || !contains(it, other)));
}
