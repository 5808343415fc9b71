import { groupBy } from '../../group-by';
import { Likeness } from '../review/likeness';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import type { Mention } from './document';
import type { Block } from './outline';
import { describesEvent } from './sections';

/** The events of one table, one list, or one run of headings. They stand or fall together. */
type Group = Mention[];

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
  const plain = groups.filter(isPlain);
  const trusted = new Set(plain.length ? plain : groups.filter((it) => !it[0]!.scope.commentary));
  const plan = new Definitions([...trusted].flat());
  const isKept = (group: Group): boolean =>
    !trusted.size || trusted.has(group) || plan.agreesWith(group);
  const isUnsure = (group: Group): boolean =>
    !trusted.has(group) && !group[0]!.scope.isAnnounced && !plan.hasForm(group);
  return {
    strays: groups.flatMap((it) => (isKept(it) ? it.filter(plan.isAlien) : it)),
    unsure: new Set(groups.filter(isUnsure).flat()),
  };
}

function groupsOf(mentions: Mention[], blocks: Block[]): Group[] {
  const keys = new Map<Block, string>();
  const visit = (siblings: Block[], parent: string): void => {
    for (const block of siblings) {
      const own = `${block.kind} ${block.line}`;
      keys.set(block, block.kind === 'table' ? own : `${block.kind} in ${parent}`);
      visit(block.children, own);
    }
  };
  visit(blocks, 'document');
  return [...groupBy(mentions, ({ block }) => keys.get(block) ?? `line ${block.line}`).values()];
}

function isDescribed({ event, block }: Mention): boolean {
  return (
    event.properties.size > 0 ||
    !!event.sameAs ||
    'x-trigger' in event.notes ||
    describesEvent(block)
  );
}

/** Whether a group needs no other to show that it defines events. */
function isPlain(group: Group): boolean {
  const { commentary, isAnnounced } = group[0]!.scope;
  if (holdsFor(0.5, group, isDescribed)) return true;
  if (commentary) return false;
  return (
    holdsFor(0.5, group, (it) => it.isDeclared) ||
    (!!isAnnounced && holdsFor(0.5, group, (it) => soundsLikeEvent(it.event.name)))
  );
}

/** The events that a document plainly defines, as a measure for the rest. */
class Definitions {
  private readonly names: Set<string>;
  private readonly properties: Set<string>;
  private readonly forms: Set<Block['kind']>;
  private readonly habits: Likeness;

  constructor(mentions: Mention[]) {
    this.names = new Set(mentions.map(({ event }) => event.name));
    this.properties = new Set(mentions.flatMap(({ event }) => [...event.properties.keys()]));
    this.forms = new Set(mentions.map(({ block }) => block.kind));
    this.habits = new Likeness([...this.names]);
  }

  /** Whether it is a table, a list or a run of headings, as the definitions are. */
  hasForm(group: Group): boolean {
    return this.forms.has(group[0]!.block.kind);
  }

  agreesWith(group: Group): boolean {
    const { scope, isDeclared } = group[0]!;
    const all = group.map(({ event }) => event.name);
    const names = all.filter((name) => !this.names.has(name));
    if (scope.commentary === 'proposal') return false;
    // A funnel or a metric refers to events. A feature that is called "Reports" has its own.
    if (scope.commentary && names.length * 2 <= all.length) return false;
    const isMarked = scope.isAnnounced || isDeclared;
    if (scope.commentary === 'use' && !isMarked) return false;
    if (holdsFor(0.5, names, (name) => this.properties.has(name))) return false;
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
    if (mention.isDeclared || isDescribed(mention) || soundsLikeEvent(name)) return false;
    return !mention.event.isTitle && !this.habits.isSpeltAlike(name);
  };
}
