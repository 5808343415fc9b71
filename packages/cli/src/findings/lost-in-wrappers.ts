import type { Node, Site } from '@trackcue/scanner';
import { groupBy } from '../group-by';
import type { Verdict } from './judge-data';

/** Fewer sites than this may each have lost a key by itself. */
const MIN_SITES = 3;

const isDropped = (it: Verdict): boolean => it.isExpectation && it.code === 'missing-property';

/** A key that most of a wrapper's sites have lost was lost by the wrapper. Gives that for each verdict. */
export function lostInWrappers(verdicts: Map<Site, Verdict[]>): Map<Verdict, Node> {
  const lost = new Map<Verdict, Node>();
  for (const [wrapper, sites] of groupBy(verdicts.keys(), (it) => it.route.links.at(-1)?.owner)) {
    const dropped = sites.flatMap((it) => verdicts.get(it)!.filter(isDropped));
    for (const alike of groupBy(dropped, (it) => it.path).values()) {
      if (!wrapper || alike.length < MIN_SITES || alike.length <= sites.length / 2) continue;
      for (const it of alike) lost.set(it, wrapper);
    }
  }
  return lost;
}
