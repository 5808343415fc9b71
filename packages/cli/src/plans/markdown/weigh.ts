import { groupBy } from '../../group-by';
import { Likeness } from '../review/likeness';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import type { Mention } from './document';
import { type Group, groupsOf, isDescribed } from './groups';
import type { Block } from './outline';

export interface Verdict {
  /** The mentions that are no definitions. */
  strays: Mention[];
  /** Those that stay, with little to speak for them. */
  unsure: Set<Mention>;
}

/** A form is a plan's own once this share of its events have it. */
const USUAL_SHARE = 0.1;
/** A plan has the habit of describing its events once it describes this share of them. */
const DESCRIBED_SHARE = 0.2;

/**
 * A list of names may as well be one of error codes, metrics or funnel steps. So it counts only if
 * it agrees with what the document plainly defines.
 */
export function weigh(mentions: Mention[], blocks: Block[]): Verdict {
  // A few headings in words are titles for events, which are matched to their names later.
  const named = mentions.filter(({ event }) => !event.isTitle);
  const groups = groupsOf(named.length * 2 > mentions.length ? named : mentions, blocks);
  const habits = new Habits(groups);
  return {
    strays: groups.flatMap((group) =>
      habits.accepts(group) ? group.mentions.filter((it) => habits.isStray(it)) : group.mentions,
    ),
    unsure: new Set(groups.flatMap((group) => (habits.doubts(group) ? group.mentions : []))),
  };
}

/** How a document lists and names the events that it plainly defines. */
class Habits {
  private readonly trusted: Set<Group>;
  private readonly chapters: Map<string, Group[]>;
  private readonly names: Set<string>;
  private readonly properties: Set<string>;
  private readonly likeness: Likeness;
  private readonly hasWords: boolean;
  private readonly forms: Set<Group['form']>;
  private readonly describedForms: Set<Group['form']>;
  private readonly describesEvents: boolean;

  constructor(groups: Group[]) {
    const trusted = mostTrusted(groups);
    const described = groups.filter((it) => it.isDescribed);
    const events = trusted.flatMap(({ mentions }) => mentions.map(({ event }) => event));
    this.trusted = new Set(trusted);
    this.chapters = groupBy(trusted, ({ chapter }) => chapter);
    this.names = namesOf(trusted);
    this.properties = new Set(events.flatMap(({ properties }) => [...properties.keys()]));
    this.likeness = new Likeness([...this.names]);
    this.hasWords = [...this.names].some(isWord);
    this.forms = usualFormsOf(trusted);
    this.describedForms = usualFormsOf(described);
    this.describesEvents = namesOf(described).size > namesOf(groups).size * DESCRIBED_SHARE;
  }

  accepts(group: Group): boolean {
    if (!this.trusted.size || this.trusted.has(group)) return true;
    const { commentary } = group.scope;
    const names = group.names.filter((name) => !this.names.has(name));
    const isMarked = this.isMarked(group);
    if (commentary === 'proposal' || (commentary === 'use' && !isMarked)) return false;
    // A funnel or a metric refers to events. A feature that is called "Reports" has its own.
    if (commentary && names.length * 2 <= group.names.length) return false;
    if (holdsFor(0.5, names, (name) => this.properties.has(name))) return false;
    // Single words, among names that are longer, are kinds of events or values.
    const areWords = holdsFor(1, names, (name) => isWord(name) && !soundsLikeEvent(name));
    if (areWords && !this.hasWords && !group.isDeclared) return false;
    return !names.length || holdsFor(0.5, names, (name) => this.isAlike(name, isMarked));
  }

  doubts(group: Group): boolean {
    const { form, scope, soundsLikeEvents } = group;
    if (group.isDeclared || scope.isRetired) return false;
    if (group.isDescribed) return !this.describedForms.has(form) && !soundsLikeEvents;
    if (scope.commentary && this.trusted.size && !this.isMarked(group)) return true;
    // A plan that describes its events one way seldom lists more of them in another.
    if (this.describesEvents && !this.describedForms.has(form)) return true;
    return !soundsLikeEvents && !(this.isMarked(group) && this.forms.has(form));
  }

  /** Whether one entry among events is something else, such as a function that sends them. */
  isStray(mention: Mention): boolean {
    const { name, isTitle } = mention.event;
    if (mention.isDeclared || isDescribed(mention)) return false;
    const isPathInEvent = !this.names.has(name) && this.names.has(name.replace(/\.\w+$/, ''));
    return isPathInEvent || !(isTitle || soundsLikeEvent(name) || this.likeness.isSpeltAlike(name));
  }

  /** Whether its place says that it lists events, as a chapter of such lists does. */
  private isMarked({ scope, isDeclared, chapter }: Group): boolean {
    return !!scope.isAnnounced || isDeclared || (this.chapters.get(chapter)?.length ?? 0) > 1;
  }

  private isAlike(name: string, isMarked: boolean): boolean {
    const isWorded = soundsLikeEvent(name) || this.likeness.isWordedAlike(name);
    const isSpelt = this.likeness.isSpeltAlike(name);
    return isMarked ? isWorded || isSpelt : isWorded && isSpelt;
  }
}

/** The groups that need no other to show that they define events or, failing those, the next best. */
function mostTrusted(groups: Group[]): Group[] {
  const isPlain = ({ scope, isDeclared, soundsLikeEvents }: Group): boolean =>
    !scope.commentary && (isDeclared || (!!scope.isAnnounced && soundsLikeEvents));
  const plain = groups.filter((it) => it.isDescribed || isPlain(it));
  const open = groups.filter(({ scope }) => !scope.commentary);
  const alike = open.filter((it) => it.soundsLikeEvents && !it.names.every(isWord));
  return [plain, alike, open].find(({ length }) => length) ?? [];
}

function usualFormsOf(groups: Group[]): Set<Group['form']> {
  const mentions = groups.flatMap((it) => it.mentions);
  const byForm = [...groupBy(mentions, ({ block }) => block.kind)];
  const usual = byForm.filter(([, { length }]) => length >= mentions.length * USUAL_SHARE);
  return new Set(usual.map(([form]) => form));
}

const namesOf = (groups: Group[]): Set<string> => new Set(groups.flatMap(({ names }) => names));

const isWord = (name: string): boolean => /^[a-z]+$/.test(name);
