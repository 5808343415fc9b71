import { roleOf } from '../sheets/roles';
import { namesIn, withoutOrnament } from '../text/event-names';
import { hasAction, isIdentifier, isSentence, soundsLikeEvent } from '../text/names';
import { holdsFor, isRetired, unquote } from '../text/words';
import { eventsInCode } from './code-sample';
import type { Block } from './outline';
import type { Scope } from './scope';
import { isEventTable, isPropertyTable } from './tables';
import { type Field, fieldIn, roleOfLabel, topicOf } from './topics';

export interface Heading {
  names: string[];
  /** Whether the name is only the heading's words, which may be a title for it. */
  isTitle?: boolean;
}

const SAYS_WHEN =
  /^((this|the) event (is )?|is )?(fire[ds]|sent|triggered|emitted|tracked|logged) /i;

const saysWhen = ({ children }: Block): boolean => SAYS_WHEN.test(children[0]?.text ?? '');

/** The events that a heading, or a list item with details under it, stands for. */
export function eventsOfHeading(
  heading: Block,
  topic: Scope['topic'],
  areSiblingsEvents: boolean,
): Heading | undefined {
  const text = titleOf(heading);
  const isOpen = !topic || topic === 'events';
  const declared = fieldsOf(heading).filter(({ role }) => role === 'event' || role === 'name');
  const named =
    declared.length === 1 && topic !== 'aside' && topic !== 'example'
      ? namesOfField(declared[0]!)
      : [];
  if (named.length) return { names: named };
  if (declared.length > 1 || partsOf(heading).some(isEventTable)) return undefined;

  const { names, rest } = namesIn(text, areSiblingsEvents || describesEvent(heading));
  if (!names.length || /^\p{L}/u.test(rest.replace(/^event\b/i, '')))
    return isOpen ? eventOfTitle(heading, text, topic === 'events', areSiblingsEvents) : undefined;
  const signs = [isOpen, names.some(soundsLikeEvent), describesEvent(heading) || areSiblingsEvents];
  return topic === 'events' || signs.filter(Boolean).length > 1 ? { names } : undefined;
}

/** A heading in words stands for the event that its code sends, or else is the name itself. */
function eventOfTitle(
  heading: Block,
  text: string,
  isAnnounced: boolean,
  areSiblingsEvents: boolean,
): Heading | undefined {
  const topic = saysWhen(heading) ? undefined : topicOf(text);
  if (/events\b/i.test(text) || (topic && topic !== 'events') || roleOfLabel(text))
    return undefined;
  const isDescribed = describesEvent(heading);
  const code = partsOf(heading).filter(({ kind }) => kind === 'code');
  const sent = new Set(code.flatMap((it) => eventsInCode(it.text)));
  if (sent.size === 1 && (isAnnounced || isDescribed)) return { names: [...sent] };
  const title = text.replace(/\s*\(.*\)$/, '');
  const isLeaf = !heading.children.some(({ kind }) => kind === 'heading');
  const isEvent = isDescribed
    ? areSiblingsEvents || hasAction(title)
    : areSiblingsEvents && hasAction(title) && isLeaf;
  return isEvent && !isSentence(title) && !title.includes('`')
    ? { names: [title], isTitle: true }
    : undefined;
}

export function saysRetired(heading: string): boolean {
  return (
    heading.startsWith('~~') ||
    isRetired(withoutOrnament(heading)) ||
    /\((deprecated|removed|retired)\b/i.test(heading)
  );
}

/** Whether most of these headings are followed by what describes an event. */
export function areEventHeadings(blocks: Block[]): boolean {
  const headings = blocks.filter(({ kind }) => kind === 'heading');
  return holdsFor(0.5, headings, describesEvent) && headings.some((it) => hasAction(it.text));
}

/** The levels of heading that a document gives to its events, if it has that habit. */
export function eventLevelsIn(blocks: Block[]): Set<number | undefined> {
  const all = (within: Block[]): Block[] =>
    within.filter(({ kind }) => kind === 'heading').flatMap((it) => [it, ...all(it.children)]);
  const headings = all(blocks);
  const levels = [...new Set(headings.map(({ level }) => level))];
  return new Set(
    levels.filter((level) => areEventHeadings(headings.filter((it) => it.level === level))),
  );
}

/** The names in "Event: `sign_up`". */
export function namesOfField({ role, value }: Field): string[] {
  const { names, rest } = namesIn(value);
  if (/^`?string`?$/i.test(value)) return [];
  if (names.length) return /^\p{Ll}/u.test(rest) && !value.startsWith('`') ? [] : names;
  const name = unquote(value);
  return role === 'event' && (soundsLikeEvent(name) || isIdentifier(name) || /^[a-z]+$/.test(name))
    ? [name]
    : [];
}

function titleOf({ text }: Block): string {
  return withoutOrnament(
    withoutOrnament(text.replaceAll('~~', '')).replace(
      /^event(?: name| \d+)?\s*[:–—-]\s*|^event (?=`)/i,
      '',
    ),
  ).replace(/:$/, '');
}

/** What stands under a heading before its first subheading, with the lists and lines opened up. */
function partsOf({ children }: Block): Block[] {
  return children.flatMap((child) => {
    if (child.kind === 'heading') return [];
    if (child.kind === 'list') return child.children;
    const isLabel = child.kind === 'line' && roleOfLabel(child.text.replace(/:$/, '')) === 'list';
    return child.kind === 'line'
      ? [child, ...(isLabel ? child.children : partsOf(child))]
      : [child];
  });
}

function fieldsOf(heading: Block): Field[] {
  return partsOf(heading).flatMap(({ kind, text }) =>
    kind === 'code' ? [] : (fieldIn(text) ?? []),
  );
}

function describesEvent(heading: Block): boolean {
  const isTelling = (role: string | undefined): boolean => role === 'list' || role === 'trigger';
  return (
    saysWhen(heading) ||
    fieldsOf(heading).some(({ role }) => isTelling(role)) ||
    partsOf(heading).some(isPropertyTable) ||
    heading.children.some(
      ({ kind, text }) => kind === 'heading' && !!roleOf(text) && isTelling(roleOfLabel(text)),
    )
  );
}
