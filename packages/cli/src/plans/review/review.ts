import type { Lexicon } from '@trackcue/core';
import type { Notes } from '../notes';
import type { Place } from '../spot';
import { soundsLikeEvent } from '../text/names';
import { Reading } from './reading';

export const STANDS_APART = 'stands apart from the others';

/**
 * Where a name stood, from the most telling to the least: where its neighbours were read, at the
 * start of an entry, under a label or a header that was not understood, or in passing.
 */
export type Standing = 'beside' | 'listed' | 'labelled' | 'mentioned';

export interface Sighting {
  name: string;
  place: Place;
  standing: Standing;
}

interface EventSighting extends Sighting {
  /** Whether a heading or a line above it says that events follow. */
  isAnnounced?: boolean;
  /** Whether it counts against the result as an event that was missed. */
  isSure?: boolean;
}

interface Guess {
  name: string;
  place: () => Place;
  /** Why it may be no event, going by where it stood. */
  doubt?: string;
}

/**
 * Holds the result against the names that the plan showed, and says where the two may differ. It
 * goes by the plan's own habits, so that it catches the slips of rules that go by known words.
 */
export class Review {
  private readonly events: EventSighting[] = [];
  private readonly properties: (Sighting & { event?: string })[] = [];
  private readonly guesses = new Map<string, Guess>();

  constructor(private readonly remarks: Notes) {}

  /** Notes a name that may be an event's, whether or not it was read. */
  sawEvent(sighting: EventSighting): void {
    this.events.push(sighting);
  }

  /** Notes a name that may be a property's: of this event, or else of any. */
  sawProperty(sighting: Sighting, event?: string): void {
    this.properties.push({ ...sighting, event });
  }

  /** Notes an event that was read from a plan of no fixed shape. */
  guessed(name: string, place: () => Place, doubt?: string): void {
    if (!this.guesses.has(name)) this.guesses.set(name, { name, place, doubt });
  }

  /** Adds the remarks. Gives the events that the plan seems to define and the result lacks. */
  finish(lexicon: Lexicon): string[] {
    if (!this.events.length && !this.properties.length && !this.guesses.size) return [];
    const read = new Reading(lexicon);
    const unread = this.events.filter((it) => isUnreadEvent(it, read));
    const told = new Set<string>();
    const tell = (message: string, place: Place, within: string): void => {
      if (!told.has(within)) this.remarks.add(message, { ...place, within });
      told.add(within);
    };
    for (const { name, place } of unread)
      tell('This looks like an event, but was not read as one', place, name);
    for (const { event, ...sighting } of this.properties) {
      const { name, place } = sighting;
      if (told.has(name) || !isUnreadProperty(sighting, event, read)) continue;
      const within = event === undefined ? name : `${event} › ${name}`;
      tell('This looks like a property, but was not read as one', place, within);
    }
    for (const { name, place, doubt } of this.guesses.values()) {
      if (!read.events.has(name)) continue;
      const reason = doubtOfName(name, read) ?? doubt;
      if (reason) tell(`This was read as an event, but ${reason}`, place(), name);
      for (const key of Object.keys(lexicon.events[name]!.properties ?? {}))
        if (key !== name && read.events.has(key) && soundsLikeEvent(key))
          tell("This was read as a property, but is an event's name", place(), `${name} › ${key}`);
    }
    const missed = this.events.filter((it) => it.isSure && !read.holds(it.name));
    return [...new Set(missed.map(({ name }) => name))];
  }
}

function isUnreadEvent(
  { name, standing, isAnnounced, isSure }: EventSighting,
  read: Reading,
): boolean {
  const { eventHabits } = read;
  if (standing === 'beside') return !read.events.has(name) && !read.properties.has(name);
  if (read.holds(name)) return false;
  if (isSure) return true;
  if (!eventHabits.isSpeltAlike(name)) return false;
  const signs = [
    standing === 'listed',
    isAnnounced,
    soundsLikeEvent(name),
    eventHabits.isWordedAlike(name),
  ];
  return signs.filter(Boolean).length > 1;
}

function isUnreadProperty(
  { name, standing }: Sighting,
  event: string | undefined,
  read: Reading,
): boolean {
  if (read.events.has(name) || read.shared.has(name)) return false;
  if (event === undefined) return !read.holds(name);
  const own = read.events.get(event);
  if (!own || own.has(name)) return false;
  // Beside an event's properties, a list under another label is mostly of their values.
  if (standing === 'labelled' && own.size) return false;
  if (read.properties.has(name)) return true;
  return standing !== 'mentioned' && read.propertyHabits.isSpeltAlike(name);
}

function doubtOfName(name: string, read: Reading): string | undefined {
  if (!read.eventHabits.isSpeltAlike(name)) return 'is spelt unlike the others';
  const isBare = !read.events.get(name)!.size && !soundsLikeEvent(name);
  return isBare && read.properties.has(name) ? "is a property's name" : undefined;
}
