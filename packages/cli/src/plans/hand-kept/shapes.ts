import { isRecord } from '@trackcue/core/internal';
import { describesValue } from '../schema/loose-types';
import { PROPERTY_KEYWORDS } from '../schema/properties';
import { keywordFor } from '../schema/synonyms';
import type { Spot } from '../spot';
import { isIdentifier, isToken, soundsLikeEvent } from '../text/names';
import { foldWords, holdsFor } from '../text/words';

// What a value in a hand-kept plan is, told by its keys and by what they hold.

const SURE_NAME_KEYS = ['event', 'event_name', 'eventName'];
const NAME_KEYS = [...SURE_NAME_KEYS, 'name'];
/** These hold the name only if it reads as one. */
const OTHER_NAME_KEY = /^(event ?)?(name|key|id|type|action|value|slug)$|^event$/;
const NOTE_KEYWORDS = ['description', 'owner', 'tags', 'deprecated', 'x-trigger'];

const isConstant = (key: string): boolean => /^[A-Z][A-Z\d_]+$/.test(key);

/** The key that has an event's name. `mapKey` is what the event is filed under, in a map. */
export function nameKeyOf(spot: Spot, mapKey?: string): string | undefined {
  const holdsName = (key: string): boolean =>
    !!spot.at(key).text() && !(mapKey && describesValue(spot.at(key)));
  const sure = NAME_KEYS.find(holdsName);
  if (sure) return sure;
  return spot.keys().find((key) => {
    const [words, text = ''] = [foldWords(key), spot.at(key).text()];
    if (!OTHER_NAME_KEY.test(words) || !holdsName(key)) return false;
    if (mapKey)
      return /^(event )?(key|name)$/.test(words) || (isConstant(mapKey) && isIdentifier(text));
    return (
      /^(event|name|event name)$/.test(words) ||
      (words === 'key' && listsProperties(spot)) ||
      soundsLikeEvent(text) ||
      (isIdentifier(text) && !/\d{2}/.test(text))
    );
  });
}

/** Where no key is known, the one such as `gtm_event` under which every item has a name as code has it. */
export function sharedNameKeyOf(items: Spot[]): string | undefined {
  const holdsNames = (key: string): boolean =>
    items.every((it) => isToken(it.at(key).text() ?? ''));
  return items[0]?.keys().find((key) => /\bevent( name)?$/.test(foldWords(key)) && holdsNames(key));
}

export const listsProperties = (spot: Spot): boolean =>
  spot
    .entries()
    .some(
      ([key, { value }]) =>
        PROPERTY_KEYWORDS.includes(keywordFor(key)) && typeof value !== 'boolean',
    );

const isNote = ([key, { value }]: [string, Spot]): boolean =>
  NOTE_KEYWORDS.includes(keywordFor(key)) && !isRecord(value);

/** Whether a value says what is said of an event, and not of a property. */
function describesEvent(spot: Spot): boolean {
  if (listsProperties(spot)) return true;
  return !describesValue(spot) && (spot.entries().some(isNote) || !!nameKeyOf(spot, '-'));
}

/** Enough to call it an event where nothing above says so. A package.json must not pass. */
export function isSurelyEvent(name: string, spot: Spot): boolean {
  if (spot.isEmpty() || !isRecord(spot.value)) return soundsLikeEvent(name);
  return (
    listsProperties(spot) ||
    soundsLikeEvent(name) ||
    SURE_NAME_KEYS.some((key) => spot.at(key).text()) ||
    spot.entries().every((entry) => NAME_KEYS.includes(entry[0]) || isNote(entry))
  );
}

/** Whether a key such as `forbidden_events` lists what is not a part of the plan. */
export function saysExcluded(key: string): boolean {
  return /^(forbidden|banned|prohibited|never|not|excluded?|ignored?|blocked|related|next|previous|examples?)( |$)/.test(
    foldWords(key),
  );
}

/** The keys such as `events` and `server_events`, which announce what they hold. */
export function eventKeysOf(spot: Spot): string[] {
  return spot.keys().filter((key) => {
    const words = foldWords(key);
    const isAnnounced =
      /(^| )(events|eventos)$|^events? (catalog(ue)?|definitions|dictionary|list|names|registry|schemas|taxonomy|types)$/.test(
        words,
      );
    const held = spot.at(key);
    if (typeof held.value !== 'object' || !isAnnounced || saysExcluded(key)) return false;
    return key === 'events' || Array.isArray(held.value) || isGroup('', held);
  });
}

/** A single word, such as `search`, may as well name a group. */
const isEventKey = (key: string): boolean => soundsLikeEvent(key) && !/^\p{L}\p{Ll}*$/u.test(key);

/** Whether an entry is `KETTLE_ORDERED: kettle_ordered` or the like. */
export const isAlias = (key: string, { value }: Spot): boolean =>
  typeof value === 'string' &&
  ((isConstant(key) && isToken(value)) ||
    (soundsLikeEvent(value) && (isIdentifier(value) || foldWords(value) === foldWords(key))));

/** Whether a value holds events, where an event might be expected. */
export function isGroup(key: string, spot: Spot): boolean {
  if (Array.isArray(spot.value))
    return holdsFor(0.5, spot.items(), (item) => isListedEvent(item, isEventKey(key)));
  if (spot.has('events') && eventKeysOf(spot).length) return true;
  if (listsProperties(spot) || SURE_NAME_KEYS.some((it) => spot.at(it).text())) return false;
  const members = spot
    .entries()
    .filter((entry) => keywordFor(entry[0]) !== 'examples' && !isNote(entry));
  const containers = members.filter(([, { value }]) => typeof value === 'object');
  if (holdsFor(0.5, containers, ([, it]) => listsProperties(it) && !describesValue(it)))
    return true;
  return !isEventKey(key) && holdsFor(0.5, members, ([name, it]) => isMemberEvent(name, it));
}

/** Under an event's name, a list is that event's properties, unless its items have their own. */
function isListedEvent(item: Spot, isUnderEvent: boolean): boolean {
  const nameKey = nameKeyOf(item);
  if (isGroup('', item) || (nameKey && listsProperties(item) && !describesValue(item))) return true;
  const name = (nameKey ? item.at(nameKey) : item).text();
  return !!name && !isUnderEvent && !(nameKey && describesValue(item)) && isSurelyEvent(name, item);
}

function isMemberEvent(key: string, spot: Spot): boolean {
  if (describesValue(spot) || (NAME_KEYS.includes(key) && spot.text())) return false;
  if (soundsLikeEvent(key) || (isConstant(key) && isAlias(key, spot))) return true;
  return describesEvent(spot) || isGroup(key, spot);
}
