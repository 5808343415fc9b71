import type { Sighting } from '../events/follow-sink';
import type { Events } from '../events/read-events';
import { byPaths, type Reader } from '../events/reading';
import { SDKS } from '../events/sdks';
import type { Use } from '../flow/uses';
import { groupBy } from '../groups';
import { memoize } from '../memoize';
import type { Node } from '../syntax/nodes';
import { consumerOf } from './builders';

const SAMPLED_CALLS = 40;

/** Which calls are accounted for, first by the known sinks and then by each that is inferred. */
export class Coverage {
  /** The calls and elements that are sinks themselves. */
  readonly sinks = new Map<Node, Use>();
  /** The functions through which a name is known to pass. */
  readonly wrappers = new Set<Node>();
  readonly names = new Set<string>();
  private readonly passing = new Map<Node, Set<string>>();
  private readonly tried = memoize<string, Map<Node, Sighting[]>>(() => new Map());
  private readonly sites = new Set<Node>();

  constructor(private readonly events: Events) {
    for (const { sink, sightings, isTurnedOff } of events.outcomes) {
      const isFreeForm = !sink.entry && SDKS.some((it) => it.id === sink.sdk && it.isFreeForm);
      if (sightings.length || isTurnedOff || !isFreeForm) this.add([sink.use], sightings);
    }
  }

  add(uses: Use[], sightings: Sighting[]): void {
    for (const use of uses) this.sinks.set(use.site, use);
    for (const { at, name, route } of sightings) {
      this.names.add(name);
      this.sites.add(at);
      for (const { owner } of route.links) this.wrappers.add(owner);
      for (const { use } of [route.sink, ...route.links]) {
        if (use) this.passing.set(use.site, this.namesThrough(use.site).add(name));
      }
    }
  }

  /** The names that a call is known to send, whether it or a wrapper's caller supplies them. */
  namesThrough(site: Node): Set<string> {
    return this.passing.get(site) ?? new Set();
  }

  /** Whether a name becomes known at a call. */
  isSite(node: Node): boolean {
    return this.sites.has(node);
  }

  /** Whether a call is read, or only builds the argument of one that is. */
  isRead({ site }: Use): boolean {
    return this.sinks.has(site) || this.passing.has(site) || this.passing.has(consumerOf(site)!);
  }

  /** What these uses would send, through whatever wraps them, with the name at this place. */
  tryOut(uses: Use[], name: string, read: Reader = byPaths(name)): Sighting[] {
    const tried = this.tried(name);
    return uses.flatMap((use) => {
      const { site } = use;
      if (!tried.has(site)) tried.set(site, this.events.tryOut({ use, at: site, read }));
      return tried.get(site)!;
    });
  }

  /** Some of the names that `tryOut` would find, for each site, at a small part of its cost. */
  sample(use: Use, name: string): string[][] {
    const sink = { use, at: use.site, read: byPaths(name) };
    const sightings = this.events.tryOut(sink, { maxCalls: SAMPLED_CALLS });
    return [...groupBy(sightings, (it) => it.at).values()].map((it) => it.map(({ name }) => name));
  }
}

export const namesOf = (sightings: Sighting[]): Set<string> =>
  new Set(sightings.map((it) => it.name));
