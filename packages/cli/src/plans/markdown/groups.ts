import { groupBy } from '../../group-by';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import type { Mention } from './document';
import type { Block } from './outline';
import type { Scope } from './scope';
import { describesEvent } from './sections';

/** The events of one table, one list, or one run of headings. They stand or fall together. */
export interface Group {
  mentions: Mention[];
  names: string[];
  form: Block['kind'];
  /** The same for the groups of one form in one outermost section. */
  chapter: string;
  scope: Scope;
  /** Whether a header or a label calls them events. */
  isDeclared: boolean;
  /** The heading, line or item that it stands right under. */
  lead?: Block;
  /** Whether most have properties or a trigger. */
  isDescribed: boolean;
  soundsLikeEvents: boolean;
}

/** A form is a plan's own once this share of its events have it. */
const USUAL_SHARE = 0.1;

export function groupsOf(all: Mention[], blocks: Block[]): Group[] {
  const parents = parentsIn(blocks);
  const keyOf = ({ block }: Mention): string =>
    `${block.kind} ${block.kind === 'table' ? block.line : parents.get(block)?.line}`;
  const outermost = (block: Block): Block =>
    parents.has(block) ? outermost(parents.get(block)!) : block;
  return Array.from(groupBy(all, keyOf).values(), (mentions) => {
    const { block, scope } = mentions[0]!;
    const names = mentions.map(({ event }) => event.name);
    const parent = parents.get(block);
    return {
      mentions,
      names,
      form: block.kind,
      chapter: `${block.kind} ${outermost(block).line}`,
      scope,
      lead: parent?.kind === 'list' ? parents.get(parent) : parent,
      isDeclared: holdsFor(0.5, mentions, (it) => it.isDeclared),
      isDescribed: holdsFor(0.5, mentions, isDescribed),
      soundsLikeEvents: holdsFor(0.5, names, soundsLikeEvent),
    };
  });
}

export function isDescribed({ event, block }: Mention): boolean {
  const { properties, sameAs, notes } = event;
  return (
    (properties.size > 0 && !event.isPartial) ||
    !!sameAs ||
    'x-trigger' in notes ||
    describesEvent(block)
  );
}

export function usualFormsOf(groups: Group[]): Set<Group['form']> {
  const mentions = groups.flatMap((it) => it.mentions);
  const byForm = [...groupBy(mentions, ({ block }) => block.kind)];
  const usual = byForm.filter(([, { length }]) => length >= mentions.length * USUAL_SHARE);
  return new Set(usual.map(([form]) => form));
}

export const namesOf = (groups: Group[]): Set<string> =>
  new Set(groups.flatMap(({ names }) => names));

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
