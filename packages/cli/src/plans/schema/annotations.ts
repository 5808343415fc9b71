import type { LexiconSchema } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { Notes } from '../notes';
import type { Spot } from '../spot';
import { splitList } from '../text/split';
import { isRetired, readFlag } from '../text/words';

/** Adds what describes a schema and constrains nothing. False if the keyword is not of that kind. */
export function addAnnotation(
  schema: LexiconSchema,
  keyword: string,
  spot: Spot,
  omitted: Notes,
): boolean {
  const { value } = spot;
  const flag = readFlag(value);
  if (keyword === 'x-trigger' && spot.isEmpty()) return true;
  if (keyword.startsWith('x-')) schema[keyword as `x-${string}`] = value;
  else if (keyword === 'metadata' && spot.has('com.mixpanel')) addMixpanel(schema, spot, omitted);
  else if (keyword === 'tags') addTags(schema, textsOf(spot));
  else if (keyword === 'status' && isRetired(spot.text() ?? '')) schema.deprecated ??= true;
  else if (keyword === 'owner') addOwners(schema, ownersIn(spot));
  else if (keyword === 'examples') {
    if (!spot.isEmpty()) schema.examples = Array.isArray(value) ? value : [value];
  } else if ((keyword === 'description' || keyword === 'title') && typeof value !== 'object') {
    if (spot.text()) schema[keyword] = spot.text()!.trim();
  } else if ((keyword === 'sensitive' || keyword === 'deprecated') && flag !== undefined) {
    // Never false, so that a merge cannot take a local mark away.
    if (flag) schema[keyword] = true;
  } else return false;
  return true;
}

export function addTags(schema: LexiconSchema, tags: string[]): void {
  if (tags.length) schema.tags = [...new Set([...(schema.tags ?? []), ...tags])];
}

function addOwners(schema: LexiconSchema, owners: string[]): void {
  if (owners.length) schema.owner = [schema.owner ?? [], owners].flat().join(', ');
}

/** PostHog gives a whole account for an owner. */
function ownersIn(spot: Spot): string[] {
  const owner = spot.text() ?? spot.at('email').text();
  return owner ? [owner] : textsOf(spot);
}

function textsOf(spot: Spot): string[] {
  const show = (it: Spot): string => it.text() ?? JSON.stringify(it.value);
  if (isRecord(spot.value)) return spot.entries().map(([key, it]) => `${key}: ${show(it)}`);
  const items = spot.items().filter((item) => !item.isEmpty());
  return spot.text() ? splitList(spot.text()!) : items.map(show);
}

function addMixpanel(schema: LexiconSchema, metadata: Spot, omitted: Notes): void {
  omitted.addKeys(metadata.without('com.mixpanel'));
  const fields = metadata.at('com.mixpanel');
  addOwners(schema, [...textsOf(fields.at('contacts')), ...textsOf(fields.at('teamContacts'))]);
  for (const [key, spot] of fields.without('contacts', 'teamContacts', '$source').entries()) {
    if (key === 'displayName') addAnnotation(schema, 'title', spot, omitted);
    else if (key === 'tags' || key === 'sensitive') addAnnotation(schema, key, spot, omitted);
    else if (spot.value !== false) omitted.addKey(key, spot);
  }
}
