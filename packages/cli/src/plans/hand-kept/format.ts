import type { LexiconSchema } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import type { Format } from '../formats/format';
import { sectionNamed } from '../formats/sections';
import { addTags } from '../schema/annotations';
import { listRoleOf, mentionsProperties } from '../sheets/roles';
import type { Spot } from '../spot';
import { isToken, soundsLikeEvent } from '../text/names';
import { isRetired, markIn } from '../text/words';
import { type Entry, findEvents, type Found, isPlan } from './find-events';
import { convertBody, convertProperties, withPaths } from './read-event';
import { eventKeysOf, isSurelyEvent, listsProperties, nameKeyOf, saysExcluded } from './shapes';

/** A file that is one event, with its name inside. */
export const eventFile: Format = {
  recognise(root) {
    const key = nameKeyOf(root);
    const isEvent =
      key &&
      !eventKeysOf(root).length &&
      isSurelyEvent(key === 'name' && root.has('version') ? '' : root.at(key).text()!, root);
    return isEvent && (listsProperties(root) || !root.has('$schema')) ? 'event files' : undefined;
  },
  read(roots, draft) {
    for (const root of roots) {
      const key = nameKeyOf(root)!;
      readEntry({ name: root.at(key).text(), body: root.without(key), groups: [] }, draft);
    }
  },
};

/** Lists of events and maps of names to events, which may be in groups. */
export const eventCollection: Format = {
  recognise(root) {
    if (root.keys().length > 0 && root.keys().every(sectionNamed)) return 'event files';
    if (!isPlan(findEvents(root))) return undefined;
    const isList = [root, root.at('events'), root.at('results')].some((it) =>
      Array.isArray(it.value),
    );
    return isList ? 'list of events' : 'map of events';
  },
  read(roots, draft) {
    for (const root of roots) readCollection(root, draft);
  },
};

function readCollection(root: Spot, draft: Draft): void {
  const { entries, others } = findEvents(root);
  const namesOf = (some: Entry[]): Set<unknown> => new Set(some.map(({ name }) => name));
  const described = namesOf(entries.filter(({ body }) => !body.isEmpty()));
  const ungrouped = namesOf(entries.filter(({ groups }) => !groups.length));
  // Where some events are announced as such, what is unsure is a part of the plan's own notes.
  const areAnnounced = entries.some((it) => it.isAnnounced);
  for (const entry of entries) {
    const { name, body, groups, isSure } = entry;
    const onlyRefers = groups.length > 0 && body.isEmpty() && described.has(name);
    if (name && !isSure && (areAnnounced || isSetting(entry))) leaveOut(name, body, draft);
    // As `key_events` does beside `events`.
    else if (groups.length && ungrouped.has(name) && !listsProperties(body))
      draft.omitted.addKey(groups[0]!, body);
    else if (!onlyRefers) {
      readEntry(entry, draft);
      const isApart = groups.length > 0 && ungrouped.size > entries.length / 2;
      draft.review.guessed(
        name!,
        () => body.place(),
        isApart ? 'stands apart from the others' : undefined,
      );
    }
  }
  for (const other of others) readOther(other, draft);
  if (root.has('results') && root.at('next').text())
    draft.remarks.add('This is one page of events; import the next too', root.at('next').place());
}

function readEntry(
  { name, body, groups, nameKey }: Omit<Entry, 'isSure' | 'isAnnounced'>,
  draft: Draft,
): void {
  if (!name) return body.refuse('This event has no "name".');
  if (nameKey)
    draft.remarks.add(
      `An event was named by its "${nameKey}", not by its key`,
      body.inEvent(name).place(),
    );
  const schema = convertBody(body.inEvent(name), draft);
  addTags(schema, groups);
  if (groups.some(isRetired)) schema.deprecated ??= true;
  draft.addEvent(name, schema, () => body.place());
  account(name, body, schema, draft);
}

/** Shows the review the unread names under each key that speaks of properties. */
function account(
  event: string,
  body: Spot,
  { properties = {} }: LexiconSchema,
  draft: Draft,
): void {
  for (const [key, spot] of body.entries()) {
    if (!listRoleOf(key)) continue;
    const names = spot.items().flatMap((it) => it.text() ?? []);
    const unread = names.filter((it) => isToken(it) && !(it in properties));
    if (unread.length) draft.review.properties.saw(event, unread, spot.place(), 'listed');
  }
}

/** What stands among a file's events and has nothing of one, such as `naming: { case: snake }`. */
function isSetting({ body, groups, nameKey }: Entry): boolean {
  const hasNotes = body.has('description') || body.has('id');
  return body.keys().length > 0 && !hasNotes && !nameKey && !groups.length;
}

function leaveOut(key: string, spot: Spot, draft: Draft): void {
  draft.omitted.addKey(key, spot);
  if (saysExcluded(key) || mentionsProperties(key)) return;
  for (const { name = '', body } of findEvents(spot).entries) {
    if (!isRecord(body.value)) continue;
    const isDescribed = listsProperties(body) || body.has('description');
    const standing = !isDescribed ? 'mentioned' : soundsLikeEvent(name) ? 'announced' : 'listed';
    draft.review.sawEvent({ name, place: body.place(), standing });
  }
}

function readOther({ key, spot, isInGroup }: Found['others'][number], draft: Draft): void {
  const section = sectionNamed(key);
  if (/^(\$defs|definitions)$/.test(key)) return;
  if (!section || typeof spot.value !== 'object' || isInGroup) return leaveOut(key, spot, draft);
  const mark = markIn(key);
  const keyword = mark === undefined ? 'properties' : mark ? 'required' : 'optional';
  const schema: LexiconSchema = withPaths(convertProperties(spot, draft, keyword));
  draft.addSection(section, schema, spot.place());
  draft.remarks.add(`${JSON.stringify(key)} was read as the Lexicon's "${section}"`, spot.place());
}
