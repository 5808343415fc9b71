import { basename } from 'node:path';
import { isRecord } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import { mentionsEvents } from '../sheets/roles';
import type { Spot } from '../spot';
import type { Format } from './format';
import { convertNamed, onlyValueOf, SURE_NAME_KEYS } from './named-schema';
import { readSchemaOfEvents } from './schema-of-events';
import { sectionNamed } from './sections';

const LIKELY_NAME_KEYS = ['name', 'type', 'action', 'eventType', 'event_type'];
const DATA_KEYWORDS = ['properties', 'allOf', 'anyOf', 'oneOf', '$ref'];

/** One JSON Schema for each event. */
export const jsonSchema: Format = {
  recognise: (root) => (isSchema(root) && !root.has('events') ? 'JSON Schema' : undefined),
  read(files, draft) {
    const newest = newestVersions(files, draft);
    const roots = newest.filter((root) => !readSchemaOfEvents(root, draft, newest.length === 1));
    const nameKey = findNameKey(roots);
    const parts = new Set(roots.flatMap((root) => filesUsedBy(root, draft)));
    for (const root of roots) {
      const named = nameKey && onlyValueOf(root, nameKey);
      const stem = basename(root.document.file).replace(/(\.schema)?\.\w+$/i, '');
      const section = sectionNamed(stem);
      if (named)
        draft.addEvent(named, convertNamed(root.inEvent(named), nameKey, draft), () =>
          root.place(),
        );
      else if (section) draft.addSection(section, convertEvent(root, draft), root.place());
      else if (parts.has(root)) continue;
      else if (nameKey || !describesData(root)) {
        const reason = nameKey ? `has no single value for "${nameKey}"` : 'describes no event';
        draft.omitted.add(`A schema that ${reason}`, { file: root.document.file });
      } else {
        const name = root.at('self', 'name').text() ?? root.at('title').text() ?? stem;
        const source = root
          .inEvent(name)
          .without(root.at('title').value === name ? 'title' : 'self');
        draft.addEvent(name, convertEvent(source, draft), () => root.place());
        if (
          newest.length === 1 &&
          (mentionsEvents(name) || /analytics|tracking|telemetry/i.test(name))
        )
          draft.remarks.add('The whole schema was read as one event', root.inEvent(name).place());
      }
    }
  },
};

function isSchema(root: Spot): boolean {
  if (/json-schema\.org|self-desc/.test(root.at('$schema').text() ?? '')) return true;
  if (root.at('type').value === 'object') return true;
  // With no such mark, it could be a map in which one event is named "properties".
  const objects = root.keys().filter((key) => isRecord(root.at(key).value));
  return (
    objects.length > 0 && objects.every((key) => /^(properties|definitions|\$defs)$/.test(key))
  );
}

/** Iglu keeps each version of a schema in a file of its own, such as `1-0-2`. */
function newestVersions(roots: Spot[], draft: Draft): Spot[] {
  const idOf = (root: Spot): string =>
    `${root.at('self', 'vendor').text()}/${root.at('self', 'name').text()}`;
  const versionOf = (root: Spot): string => root.at('self', 'version').text() ?? '';
  const newest = new Map(
    roots
      .toSorted((a, b) => versionOf(a).localeCompare(versionOf(b), 'en', { numeric: true }))
      .map((root) => [idOf(root), versionOf(root)]),
  );
  return roots.filter((root) => {
    if (versionOf(root) === newest.get(idOf(root))) return true;
    draft.omitted.add('An older version of an event', { file: root.document.file });
    return false;
  });
}

function describesData(root: Spot): boolean {
  if (DATA_KEYWORDS.some((keyword) => root.has(keyword))) return true;
  const isObject = !root.has('type') || root.at('type').value === 'object';
  return isObject && !root.has('definitions') && !root.has('$defs');
}

/** The property that holds the event's name, if the folder has that habit. */
function findNameKey(roots: Spot[]): string | undefined {
  const namesBy = (key: string): number =>
    new Set(roots.flatMap((root) => onlyValueOf(root, key) ?? [])).size;
  return (
    SURE_NAME_KEYS.find((key) => namesBy(key) > 0) ??
    LIKELY_NAME_KEYS.find((key) => namesBy(key) > Math.max(1, roots.length / 2))
  );
}

function filesUsedBy(root: Spot, draft: Draft): Spot[] {
  const refs = JSON.stringify(root.value).matchAll(/"\$ref":("(?:[^"\\]|\\.)*")/g);
  return [...refs]
    .flatMap(([, ref]) => draft.definitions.rootOf(JSON.parse(ref!) as string, root) ?? [])
    .filter((used) => used !== root);
}
