import { groupBy } from '../../group-by';
import { Likeness } from '../review/likeness';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import type { Mention } from './document';
import type { Block } from './outline';
import { describesEvent } from './sections';

/** The events of one table, one list, or one run of headings. They stand or fall together. */
type Group = Mention[];

/** A way of listing events is a plan's own once this share of them are listed so. */
const USUAL_SHARE = 0.1;

/** A plan has the habit of describing its events once it describes this share of them. */
const DESCRIBED_SHARE = 0.2;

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
  const parents = parentsIn(blocks);
  const groups = groupsOf(named.length * 2 > mentions.length ? named : mentions, parents);
  const trusted = new Set(mostTrusted(groups));
  const plan = new Definitions([...trusted].flat());
  // In a chapter of lists of events, one more list is one of them, whatever its heading.
  const chapters = groupBy(trusted, (it) => chapterOf(it, parents));
  const isMarked = (group: Group): boolean =>
    !!group[0]!.scope.isAnnounced ||
    !!group[0]!.isDeclared ||
    (chapters.get(chapterOf(group, parents))?.length ?? 0) > 1;
  const isKept = (group: Group): boolean =>
    !trusted.size || trusted.has(group) || plan.agreesWith(group, isMarked(group));
  const described = new Definitions(groups.filter(isDescribed).flat());
  const isDescribing =
    described.size > new Set(mentions.map(({ event }) => event.name)).size * DESCRIBED_SHARE;
  const isUnsure = (group: Group): boolean => {
    const { isDeclared, scope } = group[0]!;
    if (isDeclared || scope.isRetired) return false;
    if (isDescribed(group)) return !described.hasForm(group) && !soundLikeEvents(group);
    if (scope.commentary && trusted.size && !isMarked(group)) return true;
    // A plan that describes its events one way seldom lists more of them in another.
    if (isDescribing && !described.hasForm(group)) return true;
    return !(isMarked(group) && plan.hasForm(group)) && !soundLikeEvents(group);
  };
  return {
    strays: groups.flatMap((it) => (isKept(it) ? it.filter(plan.isAlien) : it)),
    unsure: new Set(groups.filter(isUnsure).flat()),
  };
}

/** What each block stands in. The document's title, which holds everything, does not count. */
function parentsIn(blocks: Block[]): Map<Block, Block> {
  const parents = new Map<Block, Block>();
  const visit = (parent: Block): void => {
    for (const child of parent.children) {
      parents.set(child, parent);
      visit(child);
    }
  };
  const headings = blocks.filter(({ kind }) => kind === 'heading');
  for (const block of blocks)
    if (headings.length === 1 && block === headings[0]) block.children.forEach(visit);
    else visit(block);
  return parents;
}

function groupsOf(mentions: Mention[], parents: Map<Block, Block>): Group[] {
  const keyOf = ({ block }: Mention): string =>
    `${block.kind} ${block.kind === 'table' ? block.line : parents.get(block)?.line}`;
  return [...groupBy(mentions, keyOf).values()];
}

/** The outermost section that a group is in, with the group's form. */
function chapterOf([first]: Group, parents: Map<Block, Block>): string {
  let top = first!.block;
  while (parents.has(top)) top = parents.get(top)!;
  return `${first!.block.kind} ${top.line}`;
}

const isDescribed = (group: Group): boolean => holdsFor(0.5, group, describes);

const soundLikeEvents = (group: Group): boolean =>
  holdsFor(0.5, group, ({ event }) => soundsLikeEvent(event.name));

const isWord = (name: string): boolean => /^[a-z]+$/.test(name);

function describes({ event, block }: Mention): boolean {
  return (
    event.properties.size > 0 ||
    !!event.sameAs ||
    'x-trigger' in event.notes ||
    describesEvent(block)
  );
}

/** The groups that plainly define events or, failing those, the next best. */
function mostTrusted(groups: Group[]): Group[] {
  const open = groups.filter(([first]) => !first!.scope.commentary);
  const alike = open.filter(
    (it) => soundLikeEvents(it) && !it.every(({ event }) => isWord(event.name)),
  );
  return [groups.filter(isPlain), alike, open].find(({ length }) => length) ?? [];
}

/** Whether a group needs no other to show that it defines events. */
function isPlain(group: Group): boolean {
  const { commentary, isAnnounced } = group[0]!.scope;
  if (isDescribed(group)) return true;
  if (commentary) return false;
  return holdsFor(0.5, group, (it) => it.isDeclared) || (!!isAnnounced && soundLikeEvents(group));
}

/** The events that a document plainly defines, as a measure for the rest. */
class Definitions {
  private readonly names: Set<string>;
  private readonly properties: Set<string>;
  private readonly forms: Set<Block['kind']>;
  private readonly hasWords: boolean;
  private readonly habits: Likeness;

  constructor(mentions: Mention[]) {
    this.names = new Set(mentions.map(({ event }) => event.name));
    this.properties = new Set(mentions.flatMap(({ event }) => [...event.properties.keys()]));
    const forms = [...groupBy(mentions, ({ block }) => block.kind)];
    this.forms = new Set(
      forms.flatMap(([form, { length }]) => (length >= mentions.length * USUAL_SHARE ? form : [])),
    );
    this.hasWords = [...this.names].some(isWord);
    this.habits = new Likeness([...this.names]);
  }

  /** Whether it is a table, a list or a run of headings, as the definitions are. */
  hasForm(group: Group): boolean {
    return this.forms.has(group[0]!.block.kind);
  }

  get size(): number {
    return this.names.size;
  }

  /** `isMarked` is whether its place says that it lists events. */
  agreesWith(group: Group, isMarked: boolean): boolean {
    const { scope } = group[0]!;
    const all = group.map(({ event }) => event.name);
    const names = all.filter((name) => !this.names.has(name));
    if (scope.commentary === 'proposal') return false;
    // A funnel or a metric refers to events. A feature that is called "Reports" has its own.
    if (scope.commentary && names.length * 2 <= all.length) return false;
    if (scope.commentary === 'use' && !isMarked) return false;
    if (holdsFor(0.5, names, (name) => this.properties.has(name))) return false;
    // Single words, among names that are longer, are kinds of events or values.
    if (
      !this.hasWords &&
      holdsFor(1, names, isWord) &&
      !names.some(soundsLikeEvent) &&
      !group[0]!.isDeclared
    )
      return false;
    const isAlike = (name: string): boolean => {
      const isWorded = soundsLikeEvent(name) || this.habits.isWordedAlike(name);
      const isSpelt = this.habits.isSpeltAlike(name);
      return isMarked ? isWorded || isSpelt : isWorded && isSpelt;
    };
    return !names.length || holdsFor(0.5, names, isAlike);
  }

  /** Whether one entry among events is something else, such as a function that sends them. */
  readonly isAlien = (mention: Mention): boolean => {
    const { name } = mention.event;
    if (mention.isDeclared || describes(mention)) return false;
    // As `paid.total` is of `paid`.
    if (!this.names.has(name) && this.names.has(name.replace(/\.\w+$/, ''))) return true;
    if (soundsLikeEvent(name)) return false;
    return !mention.event.isTitle && !this.habits.isSpeltAlike(name);
  };
}
