import { groupBy } from '../../group-by';
import { Likeness } from '../review/likeness';
import { hasAction, soundsLikeEvent } from '../text/names';
import { foldWords, holdsFor } from '../text/words';
import type { Mention } from './document';
import { Described } from './described';
import { type Group, groupsOf, isDescribed, namesOf, usualFormsOf } from './groups';
import type { Block } from './outline';

export interface Verdict {
  /** The mentions that are no definitions. */
  strays: Mention[];
  /** Those that stay, with little to speak for them. */
  unsure: Set<Mention>;
}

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
  private readonly described: Described;
  private readonly trusted: Set<Group>;
  private readonly chapters: Map<string, Group[]>;
  private readonly names: Set<string>;
  /** The spelling that each name has where it is first described, or else first listed. */
  private readonly spellings: Map<string, string>;
  private readonly likeness: Likeness;
  private readonly hasWords: boolean;
  private readonly namesActions: boolean;
  private readonly forms: Set<Group['form']>;

  constructor(groups: Group[]) {
    this.described = new Described(groups);
    const trusted = mostTrusted(groups.filter((it) => !this.described.rulesOut(it)));
    const names = [...this.described.names, ...namesOf(trusted)].reverse();
    this.spellings = new Map(names.map((name) => [foldWords(name), name]));
    this.trusted = new Set(trusted);
    this.chapters = groupBy(trusted, ({ chapter }) => chapter);
    this.names = namesOf(trusted);
    this.likeness = new Likeness([...this.names]);
    this.namesActions = holdsFor(0.6, [...this.names], hasAction);
    this.hasWords = [...this.names].some(isWord);
    this.forms = usualFormsOf(trusted);
  }

  accepts(group: Group): boolean {
    if (this.described.rulesOut(group)) return false;
    if (!this.trusted.size || this.trusted.has(group)) return true;
    const { commentary } = group.scope;
    const names = group.names.filter((name) => !this.names.has(name));
    const isMarked = this.isMarked(group);
    if (commentary === 'proposal' || (commentary === 'use' && !isMarked)) return false;
    // A funnel or a metric refers to events. A feature that is called "Reports" has its own.
    if (commentary && names.length * 2 <= group.names.length) return false;
    // Single words, among names that are longer, are kinds of events or values.
    const areWords = holdsFor(0.6, names, (name) => isWord(name) && !soundsLikeEvent(name));
    if (areWords && !this.hasWords && !group.isDeclared) return false;
    return !names.length || holdsFor(0.5, names, (name) => this.isAlike(name, isMarked));
  }

  doubts(group: Group): boolean {
    const { form, names, scope, soundsLikeEvents } = group;
    if (group.isDeclared || scope.isRetired) return false;
    if (group.isDescribed) return this.described.isUnusual(group) && !soundsLikeEvents;
    if (scope.commentary && this.trusted.size && !this.isMarked(group)) return true;
    if (this.described.isUnusual(group)) return true;
    if (this.namesActions && names.length > 2 && !names.some(hasAction)) return true;
    return !soundsLikeEvents && !(this.isMarked(group) && this.forms.has(form));
  }

  /** Whether one entry among events is something else, such as a function that sends them. */
  isStray(mention: Mention): boolean {
    const { name, isTitle } = mention.event;
    if (isDescribed(mention)) return false;
    if ((this.spellings.get(foldWords(name)) ?? name) !== name && !isTitle) return true;
    if (mention.isDeclared) return false;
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

const isWord = (name: string): boolean => /^[a-z]+$/.test(name);
