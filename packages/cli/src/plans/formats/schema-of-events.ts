import type { LexiconSchema } from '@trackcue/core';
import { LIMITS } from '../../files/limits';
import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import { keywordFor } from '../schema/synonyms';
import type { Spot } from '../spot';
import { soundsLikeEvent } from '../text/names';
import { holdsFor } from '../text/words';
import { convertNamed, onlyValueOf, SURE_NAME_KEYS } from './named-schema';

/** Reads a schema that holds several events. False if it is any other. */
export function readSchemaOfEvents(root: Spot, draft: Draft, isAlone: boolean): boolean {
  // In a folder of schemas, each is one event unless it plainly says otherwise.
  return readUnion(root, draft) || (isAlone && (readMap(root, draft) || readEnum(root, draft)));
}

/** A choice of objects that each name an event. */
function readUnion(root: Spot, draft: Draft): boolean {
  const options = [...root.at('oneOf').items(), ...root.at('anyOf').items()].map((it) =>
    targetOf(it, root),
  );
  // An event of its own, with a title, may well have variants that differ in their "type".
  const keys = root.has('title') ? SURE_NAME_KEYS : [...SURE_NAME_KEYS, 'name'];
  const key = keys.find((it) => options.every((option) => onlyValueOf(option, it)));
  if (!key || !options.length || root.has('properties')) return false;
  for (const option of options) {
    const name = onlyValueOf(option, key)!;
    draft.addEvent(name, convertMessage(option.inEvent(name), key, draft, root), () =>
      option.place(),
    );
  }
  return true;
}

/** An object with an event under each key, as it stands or under `events`. */
function readMap(root: Spot, draft: Draft): boolean {
  const isOfEvents = (map: Spot, share: number): boolean =>
    holdsFor(1, map.entries(), ([, it]) => targetOf(it, root).at('type').value === 'object') &&
    map.keys().length > 1 &&
    holdsFor(share, map.keys(), soundsLikeEvent);
  const [inner, outer] = [root.at('properties', 'events', 'properties'), root.at('properties')];
  const map = isOfEvents(inner, 0.3) ? inner : isOfEvents(outer, 0.8) ? outer : undefined;
  if (!map) return false;
  if (map === inner) draft.omitted.addKeys(outer.without('events'));
  for (const [name, spot] of map.entries()) {
    const message = targetOf(spot, root).inEvent(name);
    draft.addEvent(name, convertMessage(message, '', draft, root), () => spot.place());
  }
  return true;
}

/** One shape for all the events that its name may be. */
function readEnum(root: Spot, draft: Draft): boolean {
  const namesUnder = (key: string): string[] =>
    root
      .at('properties', key, 'enum')
      .items()
      .flatMap((it) => it.text() ?? []);
  const key = SURE_NAME_KEYS.find((it) => namesUnder(it).length > 1);
  if (!key) return false;
  const names = namesUnder(key);
  if (!holdsFor(0.5, names, soundsLikeEvent)) return false;
  const schema = convertMessage(root.without('title', 'description'), key, draft, root);
  if (names.length * JSON.stringify(schema).length > LIMITS.fileBytes)
    root.refuse(
      `With its properties copied to each value of "${key}", it would be too large a Lexicon.`,
    );
  for (const name of names) draft.addEvent(name, structuredClone(schema), () => root.place());
  draft.remarks.add(
    `Each value of "${key}" was read as an event, all with one shape`,
    root.place(),
  );
  return true;
}

/** The schema that a local `$ref` stands for, if that is all that this one says. */
function targetOf(schema: Spot, root: Spot): Spot {
  const [, holder, name] =
    /^#\/(definitions|\$defs)\/([^/~%]+)$/.exec(schema.at('$ref').text() ?? '') ?? [];
  return holder && name && schema.keys().length === 1 ? root.at(holder, name) : schema;
}

/** The data is the message less its name, or the one field such as `params` that is left. */
function convertMessage(message: Spot, nameKey: string, draft: Draft, root: Spot): LexiconSchema {
  const [field = '', ...others] = message.at('properties').without(nameKey).keys();
  return !others.length && keywordFor(field) === 'properties'
    ? convertEvent(message.at('properties', field), draft, root)
    : convertNamed(message, nameKey, draft, root);
}
