import { isRecord } from '@trackcue/core/internal';
import { sectionNamed } from '../formats/sections';
import { describesValue } from '../schema/loose-types';
import type { Spot } from '../spot';
import { isIdentifier, isToken, soundsLikeEvent } from '../text/names';
import { foldWords, holdsFor } from '../text/words';
import {
  eventKeysOf,
  isAlias,
  isGroup,
  isSurelyEvent,
  nameKeyOf,
  saysExcluded,
  sharedNameKeyOf,
} from './shapes';

export interface Entry {
  /** Undefined for an item of a list of events that has none. */
  name: string | undefined;
  /** What is said of the event: an object, a description, a list of properties, or nothing. */
  body: Spot;
  /** The groups that it is in, outermost first. */
  groups: string[];
  /** The key that named it, if that is not the one that it is filed under. */
  nameKey?: string;
  /** Whether a key such as `events` says that it is one. */
  isAnnounced: boolean;
  isSure: boolean;
}

export interface Found {
  entries: Entry[];
  /** What stands beside the events. */
  others: { key: string; spot: Spot; isInGroup: boolean }[];
}

/** By custom, such a key only holds a YAML anchor, shared definitions or notes on the plan. */
const NOT_AN_EVENT =
  /^([.$]|x-|(definitions|anchors|_(base|common|defaults|anchors|comment)|_?meta(data)?|info)$)/;
/** Keys that only wrap a plan, and so make no tag. */
const WRAPPER =
  /^((tracking|analytics|event|measurement) ?)*(plan|events|eventos|catalog(ue)?|taxonomy|definitions|results|data|items|schemas|categories|groups|types|names|list|spec)?$/;
const COMMENT = /^(_|\$comment$|\/\/)/;
const LABEL_KEYS = ['category', 'group', 'name', 'title', 'id'];

/** Finds the events of a hand-kept file, in lists, maps and groups of them. */
export function findEvents(root: Spot): Found {
  const found: Found = { entries: [], others: [] };

  function readGroup(group: Spot, groups: string[], isAnnounced: boolean): void {
    const keys = eventKeysOf(group).filter((key) => key === 'events' || !isAnnounced);
    if (!keys.length) return readCollection(group, groups, isAnnounced);
    for (const key of keys) readCollection(group.at(key), withLabel(groups, key), true);
    for (const [key, spot] of group.without(...keys).entries()) {
      if (!groups.length || !LABEL_KEYS.includes(key))
        found.others.push({ key, spot, isInGroup: groups.length > 0 });
    }
  }

  function readCollection(events: Spot, groups: string[], isAnnounced: boolean): void {
    const sharedKey = isAnnounced ? sharedNameKeyOf(events.items()) : undefined;
    for (const item of events.items()) readItem(item, groups, isAnnounced, sharedKey);
    const isInGroup = groups.length > 0;
    for (const [key, spot] of events.entries()) {
      // Right under `events`, any key at all may name one.
      const mayBeEvents =
        isAnnounced && !isInGroup
          ? !(spot.text() && COMMENT.test(key))
          : !isBeside(key, spot, isAnnounced);
      if (mayBeEvents && isGroup(key, spot)) readGroup(spot, withLabel(groups, key), isAnnounced);
      else if (mayBeEvents && (isAnnounced || !Array.isArray(spot.value) || soundsLikeEvent(key)))
        readKeyed(key, spot, groups, isAnnounced);
      else found.others.push({ key, spot, isInGroup });
    }
  }

  function readItem(item: Spot, groups: string[], isAnnounced: boolean, sharedKey?: string): void {
    if (item.has('events') && eventKeysOf(item).length) {
      const label = LABEL_KEYS.map((key) => item.at(key).text()).find(Boolean);
      return readGroup(item, label ? [...groups, label] : groups, isAnnounced);
    }
    const nameKey = nameKeyOf(item) ?? sharedKey;
    const [only = '', ...others] = item.keys();
    if (!nameKey && !others.length && isToken(only) && !/^desc/.test(only))
      return readCollection(item, groups, isAnnounced);
    const name = nameKey ? item.at(nameKey).text() : item.text();
    const body = item.without(...(nameKey ? [nameKey] : []));
    found.entries.push({
      name,
      isAnnounced,
      body,
      groups,
      isSure: !!name && (isAnnounced || isSurelyEvent(name, item)),
    });
  }

  /** Where an entry has a name of its own, its key is taken for an identifier. */
  function readKeyed(key: string, spot: Spot, groups: string[], isAnnounced: boolean): void {
    const nameKey = nameKeyOf(spot, key);
    const named = nameKey ? spot.at(nameKey) : isAlias(key, spot) ? spot : undefined;
    const name = named?.text() ?? key;
    const body = named ? spot.without(nameKey ?? '') : spot;
    const isSure = isAnnounced || (isSurelyEvent(name, spot) && !describesValue(spot));
    found.entries.push({
      name,
      isAnnounced,
      body,
      groups,
      isSure,
      ...(name !== key && { nameKey }),
    });
  }

  if (isRecord(root.value)) readGroup(root, [], false);
  else readCollection(root, [], false);
  return found;
}

/** Whether an entry is a note on the plan or on a group, and so neither an event nor a group. */
function isBeside(key: string, spot: Spot, isAnnounced: boolean): boolean {
  if (sectionNamed(key) || (Array.isArray(spot.value) && saysExcluded(key))) return true;
  if (soundsLikeEvent(key)) return false;
  if (typeof spot.value === 'object') return NOT_AN_EVENT.test(key);
  const mayBeAlias = isAnnounced || key !== key.toLowerCase();
  return !(mayBeAlias && isAlias(key, spot)) && !(isAnnounced && isIdentifier(key));
}

/** Whether what was found is a plan, and not some other file that has names in it. */
export function isPlan({ entries }: Found): boolean {
  return holdsFor(0.4, entries, ({ isSure }) => isSure);
}

function withLabel(groups: string[], key: string): string[] {
  return WRAPPER.test(foldWords(key)) ? groups : [...groups, key];
}
