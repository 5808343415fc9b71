import type { Notes } from '../notes';
import type { Place } from '../spot';
import { isEnvelopeKey, isFunctionName } from '../text/names';
import { holdsFor } from '../text/words';
import { isPlainName, type Reading } from './reading';

/**
 * Where a name stood in an event's row or section, from the most telling to the least: where its
 * properties are listed, first in some other entry or as a key, in a sentence about properties, or in prose.
 */
export type Position = 'expected' | 'listed' | 'discussed' | 'mentioned';

interface Sighting {
  event: string;
  name: string;
  place: Place;
  position: Position;
}

/** Each name that may be a property's is used, or is explained, or else is remarked on. */
export class PropertyReview {
  private readonly sightings: Sighting[] = [];
  private readonly gaps: { event: string; place: Place }[] = [];
  private readonly loose = new Map<string, { place: Place; isExpected: boolean }>();

  get isEmpty(): boolean {
    return !this.sightings.length && !this.gaps.length && !this.loose.size;
  }

  /** Notes names that stand with an event, whether or not they were read. */
  saw(event: string, names: string[], place: Place, position: Position): void {
    for (const name of names) this.sightings.push({ event, name, place, position });
  }

  /** Notes that something among an event's properties could not be read. */
  sawGap(event: string, place: Place): void {
    this.gaps.push({ event, place });
  }

  /** Notes a property that stands with no event. In a glossary, none is expected to. */
  sawLoose(name: string, place: Place, isExpected: boolean): void {
    if (!this.loose.has(name)) this.loose.set(name, { place, isExpected });
  }

  /** `told` are the names that have a note already. */
  finish(read: Reading, told: Set<string>, remarks: Notes, omitted: Notes): void {
    for (const { event, place } of this.gaps.filter((it) => read.events.has(it.event)))
      remarks.add("Some of this event's properties could not be read", { ...place, within: event });
    const seen = new Set<string>();
    for (const sighting of this.sightings) {
      const within = `${sighting.event} › ${sighting.name}`;
      if (told.has(sighting.name) || seen.has(within) || isAccountedFor(sighting, read)) continue;
      seen.add(within);
      remarks.add('This looks like a property, but was not read as one', {
        ...sighting.place,
        within,
      });
    }
    // Beside events that have their properties, a loose list of them is only a glossary.
    const areBare = holdsFor(0.5, [...read.events.values()], ({ size }) => !size);
    for (const [name, { place, isExpected }] of this.loose) {
      if (told.has(name) || read.holds(name) || isEnvelopeKey(name)) continue;
      const notes = isExpected && areBare ? remarks : omitted;
      notes.add('This property was given to no event', { ...place, within: name });
    }
  }
}

/** Whether the name was used, or is a value, a piece of code or a word of prose. */
function isAccountedFor({ event, name, position }: Sighting, read: Reading): boolean {
  const own = read.events.get(event);
  if (!own || read.gives(event, name) || read.shared.has(name) || isEnvelopeKey(name)) return true;
  if (position === 'expected') return false;
  if (read.describes(event, name) || read.events.has(name) || isFunctionName(name)) return true;
  const isKnown = read.properties.has(name);
  if (position === 'mentioned') return !isKnown || own.size > 0;
  const isAlike = isPlainName(name) && read.propertyHabits.isSpeltAlike(name);
  return !isKnown && !(isAlike && (position === 'listed' || !own.size));
}
