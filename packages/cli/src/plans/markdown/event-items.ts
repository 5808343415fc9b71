import { mentionsProperties } from '../sheets/roles';
import { namesIn } from '../text/event-names';
import { arePropertyNames, hasAction, isIdentifier, soundsLikeEvent } from '../text/names';
import { type PropertyList, readPropertyList } from '../text/property-list';
import { inside, mask, splitAt } from '../text/split';
import { holdsFor, unquoteCode } from '../text/words';
import type { Block } from './outline';
import { soundLikeProperties } from './property-items';
import { describesEvent } from './sections';
import { fieldIn, roleOfLabel, topicOf } from './topics';

export interface EventItem {
  names: string[];
  patterns: string[];
  description: string;
  list?: PropertyList;
  /** Whether the name is in words, and so may be only a title. */
  isTitle?: boolean;
}

/** A name such as "Order Completed". The past tense tells it from a topic such as "Page Views". */
const IN_WORDS = /^((?:[A-Z][A-Za-z]+ ){1,4}[A-Z][a-z]+ed)($|: .*| [-–—] .*| \(.*)/s;

/** The events that a list's items start with, or none if it is another kind of list. */
export function eventsListedIn({ children }: Block, isAnnounced: boolean): string[] {
  const isEvent = (name: string): boolean =>
    soundsLikeEvent(name) || (isAnnounced && /^[a-z]+(?<!ed)$/.test(name) && hasAction(name));
  const items = children.flatMap((child) => {
    const item = readEventItem(child.text, isAnnounced);
    return item
      ? {
          ...item,
          isSure:
            item.names.some(isEvent) ||
            describesEvent(child) ||
            child.children.some(soundLikeProperties),
        }
      : [];
  });
  // One entry in words, such as "Last Updated", is a label.
  if (items.length < Math.max(2, children.length / 2) && items.every((it) => it.isTitle)) return [];
  const names = items.flatMap((item) => item.names);
  const share = isAnnounced ? 0.2 : 0.5;
  const least = isAnnounced || (children.length === 1 && !items[0]?.description) ? 1 : 2;
  if (names.length < least || items.length < children.length * share) return [];
  if (holdsFor(0.5, items, ({ isSure }) => isSure)) return names;
  if (!isAnnounced || arePropertyNames(names)) return [];
  // Names with no known verb are left for the weighing.
  const areCode = items.length >= children.length * 0.8 && holdsFor(0.8, names, isIdentifier);
  return areCode || holdsFor(share, items, ({ isSure }) => isSure) ? names : [];
}

/** A line that is nothing but events. One name in a list goes the way of its list. */
export function eventsAloneOn({ kind, text }: Block): EventItem[] | undefined {
  const whole = readEventItem(text);
  const isWhole = whole && !whole.description && !whole.patterns.length;
  const items =
    (isWhole && !whole.list ? undefined : runIn(text)) ??
    (whole && !whole.description ? [whole] : []);
  const names = items.flatMap((it) => it.names);
  if (kind === 'item' && names.length < 2) return undefined;
  return names.some(soundsLikeEvent) && !arePropertyNames(names) ? items : undefined;
}

/** The events in "Cart: `opened` (`source`) · `paid`", where each may have a remark in brackets. */
function runIn(text: string): EventItem[] | undefined {
  const body = text.replace(/^\p{Lu}[^`:_]{0,60}: |\.$/gu, '');
  const parts = splitAt(body, /[,;·•](?= |$)| and /g);
  const isOne = (part: string): boolean => /^`·*`( ?\/ ?`·*`)*( \(·*\))?$/.test(mask(part));
  if (parts.length < 2 || !parts.every(isOne)) return undefined;
  const items = parts.flatMap((part) => readEventItem(part) ?? []);
  return holdsFor(0.5, items, ({ names }) => names.some(soundsLikeEvent)) ? items : undefined;
}

/** Whether a list's items are like "`sign_up`: `method`, `plan`", whatever is said above it. */
export function pairsEventsWithProperties({ children }: Block): boolean {
  return holdsFor(0.6, children, ({ text }) => {
    const item = readEventItem(text);
    return item?.list && item.names.some(soundsLikeEvent);
  });
}

/** An item such as "`sign_up` (`method`, `plan`): a visitor signs up". */
export function readEventItem(text: string, allowsWords = false): EventItem | undefined {
  const plain = text.replaceAll('~~', '');
  const [, title, after = ''] = IN_WORDS.exec(plain) ?? [];
  const isLabel = !!title && !!(topicOf(title) ?? roleOfLabel(title));
  if (title && !isLabel && soundsLikeEvent(title) && !after.includes('`'))
    return { names: [title], patterns: [], isTitle: true, ...readDescription(after, true) };
  const { names, patterns, rest } = namesIn(plain, allowsWords);
  // What is crossed out is forbidden, and code in quotes is a value.
  const isRejected = /^([❌🚫✗⛔]|`["'])/u.test(text);
  const isProse = rest.startsWith(',') && !text.includes('`') && !names.some(isIdentifier);
  if (isRejected || isProse || (!names.length && !patterns.length)) return undefined;
  return { names, patterns, ...readDescription(rest, true) };
}

/** Where a list of properties may start: after a word, at a bracket or code, or at the very start. */
const LIST_START = /(?<!\p{L})(\p{L}+)(?::\s*|\s+(?=[`{]))|(?=\(·*\)|`?\{|`·*`)|^[\s:–—-]+/gu;
const TO_END_OF_SENTENCE = /^[({]·*[)}]|^.*?(?=\.\s|\.$|\s[–—-]\s|$)/s;
const ONE_GROUP = /^(?:[({]·*[)}]|`·*`)/;
/** Names that an arrow joins, or that a sentence goes on from, are no list. */
const RUNS_ON = /→|->|`·*` (?!and |or )\p{L}/u;
const MAX_STARTS = 20;

/**
 * Takes the properties out of what is said of an event. They follow a label or stand in braces.
 * Right after the event's name, they may do without either.
 */
export function readDescription(
  text: string,
  followsName = false,
): Pick<EventItem, 'description' | 'list'> {
  const masked = mask(text);
  for (const { 0: lead, 1: word, index } of [...masked.matchAll(LIST_START)].slice(0, MAX_STARTS)) {
    const isLabel =
      !!word &&
      (mentionsProperties(word) || (followsName && /^(with|data|sends|carries)$/i.test(word)));
    if (word && !isLabel) continue;
    const isFirst = followsName && !index;
    const start = index + lead.length;
    const [found = ''] =
      (isLabel || isFirst ? TO_END_OF_SENTENCE : ONE_GROUP).exec(masked.slice(start)) ?? [];
    const end = start + found.length;
    const list = propertiesIn(text.slice(start, end), isLabel || isFirst, isLabel);
    if (list)
      return {
        list,
        description: tidy(`${text.slice(0, index)} ${text.slice(end).replace(/^\./, '')}`),
      };
  }
  return { description: tidy(text) };
}

function propertiesIn(
  text: string,
  isExpected: boolean,
  isLabelled: boolean,
): PropertyList | undefined {
  const group = inside(text, '(');
  const field = fieldIn(group ?? '');
  if (field?.role === 'list') return readPropertyList(field.value, false);
  const source = group ?? text;
  const list = readPropertyList(source, false);
  if (inside(unquoteCode(source), '{') !== undefined) return list;
  const isCode =
    /^(\w+ \+ )?`/.test(source) ||
    list.properties.some(({ name }) => isIdentifier(name) && !name.includes('-'));
  const isWhole =
    list.unread.every((it) => source.startsWith(`${it} + `)) &&
    (isLabelled || !RUNS_ON.test(mask(source)));
  const isList = isLabelled ? isCode || isWhole : isExpected && isCode && isWhole;
  return isList && source ? list : undefined;
}

const tidy = (text: string): string =>
  text
    .replace(/^[\s:.,;–—→-]+/, '')
    .replace(/(?<![\s:,;–—→-])[\s:,;–—→-]+$/, '')
    .replace(/ {2,}/g, ' ');
