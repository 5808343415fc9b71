import { enter, envAt, type Link } from '../flow/uses';
import { contains } from '../syntax/nodes';
import { allOf, isReached } from '../values/conditions';
import type { Env, Owner } from '../values/value';
import type { Reading } from './reading';
import type { Sink } from './sinks';

/** One way into a sink: the wrappers around it, innermost first, each with one of its calls. */
export class Route {
  private readonly env: Env;

  constructor(
    readonly sink: Sink,
    readonly links: Link[] = [],
  ) {
    this.env = links.reduceRight<Env>((outer, link) => enter(link, outer), undefined);
  }

  outTo(link: Link): Route {
    return new Route(this.sink, [...this.links, link]);
  }

  passes(use: Link['use']): boolean {
    return this.links.some((it) => it.use?.site === use?.site);
  }

  /** What the sink is given, by way of these calls. */
  read(): Reading[] {
    const { use, read } = this.sink;
    return read(use.args(envAt(use, this.env)));
  }

  /** Whether the arguments lead to the sink, from the link at `start` outwards; undefined if unknown. */
  isTaken(start = 0): boolean | undefined {
    const answers = this.links.slice(start).map(({ owner }, index) => {
      const inner = this.links[start + index - 1] ?? this.sink;
      const site = inner.use?.site;
      return !site || !contains(owner, site) || isReached(site, owner, this.env);
    });
    return allOf(answers);
  }
}

/** The innermost goes first, because its callers also tell which call of a hook made it. */
export function innermost(owners: Owner[]): Owner | undefined {
  const all = [...new Set(owners)];
  return all.find((it) => all.every((other) => other === it || !contains(it, other)));
}
