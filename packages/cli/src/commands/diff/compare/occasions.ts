import { groupBy } from '../../../group-by';
import { plural } from '../../../terminal/print';
import { type Difference, listOf, quote } from '../change';
import type { SentEvent } from './sent-events';

type Trigger = SentEvent['triggers'][number];

/** The triggers that more sites have in one version than in the other. */
function surplus(event: SentEvent, other: SentEvent): Trigger[] {
  const others = groupBy(other.triggers, (it) => it);
  return [...groupBy(event.triggers, (it) => it)]
    .filter(([trigger, sites]) => sites.length > (others.get(trigger)?.length ?? 0))
    .map(([trigger]) => trigger);
}

/** Where the other version has more places, this one may have gathered them in a helper. */
function placesOf(event: SentEvent, other: SentEvent): number {
  if (event.placeCount >= other.placeCount) return event.placeCount;
  // A helper that runs on more occasions than before may only have been renamed.
  return Math.min(event.placesRunning(other.holders()), other.placeCount);
}

const inWords = (triggers: Trigger[]): string =>
  listOf(triggers.map((it) => (it === undefined ? 'by a call' : `on ${quote(it)}`)));

/** How the occasions on which an event is sent differ between two versions of the code. */
export function compareOccasions(old: SentEvent, now: SentEvent): Difference[] {
  const found: Difference[] = [];
  const [lost, gained] = [surplus(old, now), surplus(now, old)];
  if (lost.length && gained.length) {
    // A call may well stand in a handler of the very same trigger.
    const breaking = lost.some(Boolean) && gained.some(Boolean);
    const says = `is now sent ${inWords(gained)}, where it was sent ${inWords(lost)}.`;
    found.push({ kind: 'trigger-changed', breaking, says });
  }
  const [was, is] = [placesOf(old, now), placesOf(now, old)];
  if (was !== is) {
    const kind = is < was ? 'fewer-places' : 'more-places';
    const says = `is sent from ${plural(is, 'place')}, ${is < was ? 'down' : 'up'} from ${was}.`;
    found.push({ kind, breaking: false, says });
  }
  return found;
}
