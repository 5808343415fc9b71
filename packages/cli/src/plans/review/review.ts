import type { Lexicon } from '@trackcue/core';
import type { Notes } from '../notes';
import type { Place } from '../spot';
import { hasAction, isIdentifier, soundsLikeEvent, soundsLikeProperty } from '../text/names';
import { PropertyReview } from './property-review';
import { isPlainName, Reading } from './reading';

/**
 * Where a name stood, from the most telling to the least: among entries that were read, under words
 * that announce its kind, at the start of some other entry, of one in a funnel or a report, or in prose.
 */
export type Standing = 'beside' | 'announced' | 'listed' | 'reported' | 'mentioned';

interface Sighting {
  name: string;
  place: Place;
  standing: Standing;
}

interface Guess {
  place: () => Place;
  /** Why it may be no event, going by where it stood. */
  doubt?: string;
}

/**
 * Holds the result against the names that the plan showed, and says where the two may differ. It
 * goes by the plan's own habits, so that it catches the slips of rules that go by known words.
 */
export class Review {
  readonly properties = new PropertyReview();
  private readonly events: Sighting[] = [];
  private readonly guesses = new Map<string, Guess>();
  private readonly told = new Set<string>();

  constructor(
    private readonly remarks: Notes,
    private readonly omitted: Notes,
  ) {}

  /** Notes a name that may be an event's, whether or not it was read. */
  sawEvent(sighting: Sighting): void {
    this.events.push(sighting);
  }

  /** Notes an event that was read from a plan of no fixed shape. */
  guessed(name: string, place: () => Place, doubt?: string): void {
    if (!this.guesses.has(name)) this.guesses.set(name, { place, doubt });
  }

  /** Adds the notes. Gives the events that the plan seems to define and the result lacks. */
  finish(lexicon: Lexicon): string[] {
    if (!this.events.length && !this.guesses.size && this.properties.isEmpty) return [];
    const read = new Reading(lexicon);
    const unread = this.events.filter((it) => isUnreadEvent(it, read));
    const listed = unread.filter(({ standing }) => standing !== 'mentioned');
    for (const { name, place } of listed)
      this.tell(this.remarks, 'This looks like an event, but was not read as one', place, name);
    for (const { name, place } of unread)
      this.tell(this.omitted, 'A name that is only mentioned or proposed', place, name);
    this.properties.finish(read, this.told, this.remarks, this.omitted);
    this.reviewGuesses(lexicon, read);
    const missed = listed.filter(
      ({ name, standing }) =>
        standing === 'beside' || (standing !== 'reported' && soundsLikeEvent(name)),
    );
    return [...new Set(missed.map(({ name }) => name))];
  }

  private reviewGuesses({ events }: Lexicon, read: Reading): void {
    for (const [name, { place, doubt }] of this.guesses) {
      if (!read.events.has(name)) continue;
      const reason = doubtOfName(name, read) ?? doubt;
      if (reason)
        this.tell(this.remarks, `This was read as an event, but ${reason}`, place(), name);
      for (const key of Object.keys(events[name]!.properties ?? {})) {
        const cause = key === name ? undefined : doubtOfProperty(key, read);
        if (cause)
          this.tell(
            this.remarks,
            `This was read as a property, but ${cause}`,
            place(),
            `${name} › ${key}`,
          );
      }
    }
  }

  /** Each name is told of once. */
  private tell(notes: Notes, message: string, place: Place, within: string): void {
    if (!this.told.has(within)) notes.add(message, { ...place, within });
    this.told.add(within);
  }
}

function isUnreadEvent({ name, standing }: Sighting, read: Reading): boolean {
  if (standing === 'beside') return !read.events.has(name) && !read.properties.has(name);
  if (read.holds(name) || soundsLikeProperty(name)) return false;
  const isSpelt = read.eventHabits.isSpeltAlike(name);
  const isWorded = soundsLikeEvent(name) || read.eventHabits.isWordedAlike(name);
  return standing === 'announced'
    ? (isSpelt && isIdentifier(name)) || soundsLikeEvent(name)
    : isSpelt && isWorded;
}

function doubtOfProperty(name: string, read: Reading): string | undefined {
  if (read.events.has(name) && soundsLikeEvent(name)) return "is an event's name";
  return read.hasPlainProperties && !isPlainName(name) ? 'is spelt unlike the others' : undefined;
}

function doubtOfName(name: string, read: Reading): string | undefined {
  // A vendor's own events, such as `$pageview`, follow its spelling.
  if (!name.startsWith('$') && !read.eventHabits.isSpeltAlike(name))
    return 'is spelt unlike the others';
  const isBare = !read.events.get(name)!.size && !soundsLikeEvent(name);
  return isBare && (read.properties.has(name) || (soundsLikeProperty(name) && !hasAction(name)))
    ? "is a property's name"
    : undefined;
}
