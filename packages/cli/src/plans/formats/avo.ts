import { isDeepStrictEqual } from 'node:util';
import type { LexiconSchema } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import type { Draft } from '../draft';
import { addTags } from '../schema/annotations';
import { convertEvent } from '../schema/convert';
import type { Spot } from '../spot';
import { convertEnvelope } from './envelope';
import type { Format } from './format';

interface Event {
  name: string;
  spot: Spot;
  schema: LexiconSchema;
}

export const avo: Format = {
  recognise: (root) =>
    root
      .at('events')
      .items()
      .some((event) => event.has('rules', 'properties'))
      ? 'Avo export'
      : undefined,
  read(roots, draft) {
    for (const root of roots) {
      draft.omitted.addKeys(root.without('name', 'events', 'categories'));
      const events = root
        .at('events')
        .items()
        .map((spot) => readEvent(spot, root, draft));
      moveSystemProperties(events, draft);
      for (const { name, schema, spot } of events) draft.addEvent(name, schema, () => spot.place());
    }
  },
};

function readEvent(source: Spot, root: Spot, draft: Draft): Event {
  const name = source.at('name').text() ?? source.refuse('This event has no "name".');
  const spot = source.inEvent(name);
  const user = spot.at('rules', 'properties', 'userProperties');
  if (!user.isEmpty()) {
    // What one event must set is not what every profile must have.
    const { properties } = convertEvent(user, draft);
    draft.addSection('profile', properties ? { properties } : {}, user.place());
  }
  const schema = {
    ...convertEnvelope(spot.at('rules'), 'properties', draft, ['userProperties']),
    ...convertEvent(spot.without('name', 'rules', 'categories'), draft),
  };
  const ids = spot
    .at('categories')
    .items()
    .flatMap((id) => id.text() ?? []);
  addTags(
    schema,
    ids.map((id) => root.at('categories', id, 'name').text() ?? id),
  );
  return { name, spot, schema };
}

/** Avo repeats on every event what the app sets once. In a Lexicon that is `common`. */
function moveSystemProperties(events: Event[], draft: Draft): void {
  const first = events[0]!;
  const declared = first.spot.at('rules', 'properties', 'properties', 'properties');
  const describe = ({ schema }: Event, name: string): unknown[] => [
    own(schema.properties, name),
    schema.required?.includes(name),
  ];
  const names = declared
    .keys()
    .filter((name) => declared.at(name, 'isSystemProperty').value === true)
    .filter((name) =>
      events.every((it) => isDeepStrictEqual(describe(it, name), describe(first, name))),
    );
  if (!names.length) return;
  const pick = (
    { properties = {}, required = [] }: LexiconSchema,
    wanted: boolean,
  ): LexiconSchema => ({
    properties: Object.fromEntries(
      Object.entries(properties).filter(([it]) => names.includes(it) === wanted),
    ),
    required: required.filter((it) => names.includes(it) === wanted),
  });
  const place = { file: declared.document.file };
  draft.addSection('common', pick(first.schema, true), place);
  draft.remarks.add(`The system properties are in "common": ${names.join(', ')}`, place);
  for (const { schema } of events) Object.assign(schema, pick(schema, false));
}
