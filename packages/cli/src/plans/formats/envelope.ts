import type { LexiconSchema } from '@trackcue/core';
import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import type { Spot } from '../spot';

const MESSAGE_FIELDS = ['properties', 'traits', 'context'];
const ABOUT_THE_MESSAGE = ['type', 'properties', 'required', 'additionalProperties'];

/** Whether a schema describes a whole Segment message, and not only an event's data. */
export function isEnvelope(schema: Spot): boolean {
  if (schema.has('eventMetadata')) return false;
  const fields = schema.at('properties').keys();
  return fields.includes('properties') || fields.every((it) => MESSAGE_FIELDS.includes(it));
}

/** The schema of one field of a message, with the notes that the message has. */
export function convertEnvelope(
  schema: Spot,
  field: 'properties' | 'traits',
  draft: Draft,
  readElsewhere: string[] = [],
): LexiconSchema {
  for (const [name, other] of schema
    .at('properties')
    .without(field, ...readElsewhere)
    .entries()) {
    if (
      !other.without('type', 'id', '$id', 'properties').isEmpty() ||
      !other.at('properties').isEmpty()
    )
      draft.omitted.add(`The rules for ${JSON.stringify(name)} in a message`, other.place());
  }
  return {
    ...convertEvent(schema.at('properties', field), draft, schema),
    ...convertEvent(schema.without(...ABOUT_THE_MESSAGE), draft, schema),
  };
}
