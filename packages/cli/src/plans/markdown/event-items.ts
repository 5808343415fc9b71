import { type Description, readDescription } from '../text/description';
import { namesIn } from '../text/event-names';
import { arePropertyNames, hasAction, isIdentifier, soundsLikeEvent } from '../text/names';
import { mask, splitAt } from '../text/split';
import { holdsFor } from '../text/words';
import type { Block } from './outline';
import { soundLikeProperties } from './property-items';
import { describesEvent } from './sections';
import { roleOfLabel, topicOf } from './topics';

export interface EventItem extends Description {
  names: string[];
  patterns: string[];
  /** Whether the name is in words, and so may be only a title. */
  isTitle?: boolean;
}

/** As in `order_paid(amount)` and `track('order_paid', { amount })`. */
const AS_CALL = /^`(?:([a-z]+[_.][a-z_.]+)\(|[\w.]+\(["']([^"'`]+)["'],? ?)\{?([^`{}]*)\}?\)`/;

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
  const plain = text.replaceAll('~~', '').replace(AS_CALL, '`$1$2` {$3}');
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
