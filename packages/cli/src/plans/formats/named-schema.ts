import type { LexiconSchema } from '@trackcue/core';
import type { Draft } from '../draft';
import { convertEvent } from '../schema/convert';
import type { Spot } from '../spot';

// A schema of a whole message, in which one property holds the event's name.

export const SURE_NAME_KEYS = ['eventName', 'event_name', 'event'];

export function onlyValueOf(root: Spot, key: string): string | undefined {
  const property = root.at('properties', key);
  const values = property.has('const') ? [property.at('const')] : property.at('enum').items();
  return values.length === 1 ? values[0]!.text() : undefined;
}

/** The name is the event's, so it is no property of its data. */
export function convertNamed(
  root: Spot,
  nameKey: string,
  draft: Draft,
  base = root,
): LexiconSchema {
  const { properties = {}, required, ...rest } = convertEvent(root, draft, base);
  return {
    ...rest,
    properties: Object.fromEntries(Object.entries(properties).filter(([key]) => key !== nameKey)),
    ...(required && { required: required.filter((key) => key !== nameKey) }),
  };
}
