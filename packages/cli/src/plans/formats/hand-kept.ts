import { isRecord } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import { addPropertiesOf, convertEvent } from '../schema/convert';
import { PROPERTY_KEYWORDS } from '../schema/properties';
import { keywordFor } from '../schema/synonyms';
import type { Spot } from '../spot';
import type { Format } from './format';
import { sectionNamed } from './sections';

const NAME_KEYS = ['event', 'event_name', 'eventName', 'name'];
const NOTE_KEYWORDS = ['description', 'owner', 'tags', 'deprecated', 'trigger'];

/** By custom, such a key only holds a YAML anchor or shared definitions. */
const NOT_AN_EVENT = /^(\.|x-|(\$defs|definitions|anchors|_(base|common|defaults|anchors))$)/;

const nameKeyOf = (spot: Spot): string | undefined => NAME_KEYS.find((key) => spot.at(key).text());

const listsProperties = (spot: Spot): boolean =>
  spot.keys().some((key) => PROPERTY_KEYWORDS.includes(keywordFor(key)));

/** Strict about other keys, or a package.json would pass for an event. */
const looksLikeEvent = (spot: Spot): boolean =>
  listsProperties(spot) ||
  spot.keys().every((key) => NAME_KEYS.includes(key) || NOTE_KEYWORDS.includes(keywordFor(key)));

const isNamedEvent = (spot: Spot): boolean => !!nameKeyOf(spot) && looksLikeEvent(spot);

function isEventMap(root: Spot): boolean {
  const candidates = root
    .entries()
    .filter(([key, { value }]) => isRecord(value) && !NOT_AN_EVENT.test(key))
    .map(([, spot]) => spot);
  const events = candidates.filter((spot) => !spot.isEmpty() && looksLikeEvent(spot));
  return events.length > candidates.filter((spot) => !spot.isEmpty()).length / 2;
}

/** A file that is one event, with its name inside. */
export const eventFile: Format = {
  recognise: (root) => (isNamedEvent(root) && !root.has('events') ? 'event files' : undefined),
  read(roots, draft) {
    for (const root of roots) readNamed(root, draft);
  },
};

/** A list of events, or a map of names to events, at the root or under `events`. */
export const eventCollection: Format = {
  recognise(root) {
    const events = root.has('events') ? root.at('events') : root;
    const isNames =
      events !== root && events.items().some((item) => nameKeyOf(item) ?? item.text());
    if (isNames || events.items().some(isNamedEvent)) return 'list of events';
    if (
      isEventMap(events) ||
      (events !== root && events.entries().some(([, it]) => isRecord(it.value)))
    )
      return 'map of events';
    return root.keys().length > 0 && root.keys().every(sectionNamed) ? 'event files' : undefined;
  },
  read(roots, draft) {
    for (const root of roots) {
      if (!root.has('events')) readCollection(root, draft, true);
      else {
        readCollection(root.at('events'), draft, false);
        for (const [key, spot] of root.without('events').entries()) readOther(key, spot, draft);
      }
    }
  },
};

function readCollection(events: Spot, draft: Draft, isRoot: boolean): void {
  for (const spot of events.items()) {
    if (spot.text()) draft.addEvent(spot.text()!, {}, () => spot.place());
    else readNamed(spot, draft);
  }
  for (const [key, spot] of events.entries()) {
    const isEvent = isRecord(spot.value) || spot.value === null;
    if (isRoot && (!isEvent || NOT_AN_EVENT.test(key) || sectionNamed(key)))
      readOther(key, spot, draft);
    else readKeyed(key, spot, draft);
  }
}

/** Where an entry has a name of its own, its key is taken for an identifier. */
function readKeyed(key: string, spot: Spot, draft: Draft): void {
  const nameKey = nameKeyOf(spot);
  if (!nameKey) return readEvent(key, spot, draft);
  if (spot.at(nameKey).text() !== key)
    draft.remarks.add(
      `An event was named by its "${nameKey}", not by its key`,
      spot.inEvent(key).place(),
    );
  readNamed(spot, draft);
}

function readNamed(spot: Spot, draft: Draft): void {
  const key = nameKeyOf(spot) ?? spot.refuse('This event has no "name".');
  readEvent(spot.at(key).text()!, spot.without(key), draft);
}

function readEvent(name: string, spot: Spot, draft: Draft): void {
  const schema = convertEvent(spot.inEvent(name), draft);
  // Here, to require a property is also to declare it, unless another schema may do that.
  const named = schema.$ref || schema.allOf ? [] : (schema.required ?? []);
  const properties = { ...Object.fromEntries(named.map((it) => [it, {}])), ...schema.properties };
  draft.addEvent(name, { ...schema, properties }, () => spot.place());
}

function readOther(key: string, spot: Spot, draft: Draft): void {
  const section = sectionNamed(key);
  if (!section)
    return /^(\$defs|definitions)$/.test(key) ? undefined : draft.omitted.addKey(key, spot);
  // Either a schema, or nothing but the properties.
  const isSchema = listsProperties(spot);
  const schema = isSchema ? convertEvent(spot, draft) : {};
  if (!isSchema)
    addPropertiesOf(schema, [{ keyword: 'properties', child: spot }], { draft, base: spot });
  draft.addSection(section, schema, spot.place());
  draft.remarks.add(`${JSON.stringify(key)} was read as the Lexicon's "${section}"`, spot.place());
}
