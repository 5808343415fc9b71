import { namesIn, withoutOrnament } from '../text/event-names';
import {
  hasAction,
  isExampleName,
  isIdentifier,
  isSentence,
  isToken,
  soundsLikeEvent,
} from '../text/names';
import { isRetired, unquote } from '../text/words';
import { eventsInCode } from './code-sample';
import type { Block } from './outline';
import { isAside, type Scope } from './scope';
import { describesEvent, fieldsOf, partsOf, saysWhen } from './sections';
import { isEventTable, speaksOfEvents } from './tables';
import { type Field, roleOfLabel, topicOf } from './topics';

const NO_LONGER =
  /\b(no longer|deprecated|retired|legacy|obsol[eè]t\w*|(were|been) removed)\b|제거되|廃止|废弃|устаревш/i;

export interface Heading {
  names: string[];
  /** Whether the name is only the heading's words, which may be a title for it. */
  isTitle?: boolean;
  /** Whether a label, such as "Event:", gives the name. */
  isDeclared?: boolean;
}

/** What the rest of the document says of a heading. */
interface Neighbours {
  areEvents: boolean;
  isKnown(name: string): boolean;
}

/** The events that a heading, or a list item with details under it, stands for. */
export function eventsOfHeading(
  heading: Block,
  scope: Scope,
  { areEvents, isKnown }: Neighbours,
): Heading | undefined {
  const { title, isLabelled } = titleOf(heading);
  // Under a name in code, a "Key" or an "Event type" is something else.
  const isCode = /^`[^`(]+`$/.test(title);
  const roles = isCode ? ['event'] : ['event', 'name'];
  const declared = fieldsOf(heading).filter(({ role = '' }) => roles.includes(role));
  const named = declared.length === 1 && !isAside(scope) ? namesOfField(declared[0]!) : [];
  if (named.length) return { names: named, isDeclared: true };
  const isGroup =
    partsOf(heading).some((it) => isEventTable(it) && (!isCode || speaksOfEvents(it))) ||
    heading.children.some((it) => it.kind === 'heading' && /^events$/i.test(it.text));
  if (declared.length > 1 || isGroup) return undefined;

  const { topic } = scope;
  const isOpen = !topic || topic === 'events';
  const isDescribed = describesEvent(heading);
  if (
    isLabelled &&
    isOpen &&
    /^\p{Lu}[\p{L}\d]*( \p{Lu}[\p{L}\d]*){0,5}$/u.test(title) &&
    !declared.length
  )
    return { names: [title], isTitle: true };
  const { names, rest } = namesIn(title, areEvents || isDescribed);
  if (!names.length && areEvents && isOpen && isToken(title) && /^\p{Ll}.*\//u.test(title))
    return { names: [title] };
  if (!names.length || /^\p{L}/u.test(rest.replace(/^event\b/i, '')))
    return isOpen ? eventOfTitle(heading, title, scope, areEvents) : undefined;
  if (topic === 'events' || (topic !== 'other' && names.every(isKnown))) return { names };
  const signs = [
    isOpen,
    names.some(soundsLikeEvent),
    isDescribed || (areEvents && topic !== 'aside'),
  ];
  return signs.filter(Boolean).length > 1 ? { names } : undefined;
}

/** A heading in words stands for the event that its code sends, or else is the name itself. */
function eventOfTitle(
  heading: Block,
  title: string,
  scope: Scope,
  areEvents: boolean,
): Heading | undefined {
  const code = partsOf(heading).filter(({ kind }) => kind === 'code');
  const isDescribed = describesEvent(heading);
  if (isDescribed && code.some(({ text }) => text.includes(`("${title}"`)))
    return { names: [title] };
  const topic = saysWhen(heading) ? undefined : topicOf(title);
  if (/events\b/i.test(title) || (topic && topic !== 'events') || roleOfLabel(title))
    return undefined;
  if (scope.commentary && !(isDescribed && (hasAction(title) || saysWhen(heading) || code.length)))
    return undefined;
  const sent = new Set(code.flatMap(({ text }) => eventsInCode(text)));
  if (sent.size === 1 && (isDescribed || scope.topic === 'events')) return { names: [...sent] };

  const name = title.replace(/ ?\([^(]*\)$/, '');
  const isLeaf = !heading.children.some(({ kind }) => kind === 'heading');
  const isEvent = isDescribed
    ? areEvents || hasAction(name)
    : areEvents && hasAction(name) && isLeaf;
  return isEvent && !isSentence(name) && !name.includes('`')
    ? { names: [name], isTitle: true }
    : undefined;
}

export function saysRetired(heading: string): boolean {
  return (
    heading.startsWith('~~') ||
    isRetired(withoutOrnament(heading)) ||
    /\((deprecated|removed|retired)\b/i.test(heading) ||
    (topicOf(heading) === 'events' && NO_LONGER.test(heading))
  );
}

/** The names in "Event: `sign_up`". */
export function namesOfField({ role, value }: Field): string[] {
  const { names, rest } = namesIn(value);
  if (/^`?string`?$/i.test(value) || names.some(isExampleName)) return [];
  const isInProse = /^\p{Ll}/u.test(rest) && !value.startsWith('`');
  if (isInProse && names.length) return [];
  // A plain "Name" or "Key" may be that of anything.
  if (names.length) return role === 'event' ? names : names.filter(soundsLikeEvent);
  const name = unquote(value);
  const isName = soundsLikeEvent(name) || isIdentifier(name) || /^[a-z]+$/.test(name);
  return role === 'event' && isName ? [name] : [];
}

/** The heading without its number, and without a label such as "Event 3:". */
function titleOf({ text }: Block): { title: string; isLabelled: boolean } {
  const plain = withoutOrnament(text.replaceAll('~~', '')).replace(/:$/, '');
  const [lead = '', label = ''] =
    /^([\p{L} ]{2,20}?)(?: \d+)?(?:\s*[:：–—]\s*| - | (?=`))/u.exec(plain) ?? [];
  const isLabelled = roleOfLabel(label) === 'event' && !/s$/i.test(label);
  return { title: isLabelled ? withoutOrnament(plain.slice(lead.length)) : plain, isLabelled };
}
