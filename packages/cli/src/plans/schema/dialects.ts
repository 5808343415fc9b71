import type { LexiconSchema } from '@trackcue/core';
import type { Spot } from '../spot';

// Where other drafts of JSON Schema differ from a Lexicon's. The result may accept more, never less.

/** Formats on which validators agree. */
const EXACT_FORMAT = /^(date|uuid|ipv4)$/;

/** Drops what only holds for the values that a keyword which was left out does not cover. */
export function dropDependents(schema: LexiconSchema, source: Spot): void {
  if (!source.at('patternProperties').isEmpty()) delete schema.additionalProperties;
  if (!source.at('prefixItems').isEmpty()) delete schema.items;
}

/** Zod writes this for every record. */
export function allowsAnyName(key: string, { value }: Spot): boolean {
  return key === 'propertyNames' && JSON.stringify(value) === '{"type":"string"}';
}

/**
 * A generator writes its own test for a format as a pattern beside it, which may pass more than
 * ours does. For a URL it writes none, but since draft 2019 a format alone demands nothing.
 */
export function isFormatTooStrict(source: Spot, root: Spot): boolean {
  const draft = root.at('$schema').text();
  const format = source.at('format').text()!;
  if (!draft || EXACT_FORMAT.test(format)) return false;
  const isSpelledOut = [source, ...source.at('allOf').items()].some((it) =>
    /^\^.*\$$/.test(it.at('pattern').text() ?? ''),
  );
  return isSpelledOut || (format === 'uri' && draft.includes('/draft/20'));
}

export function isExclusiveFlag(key: string, { value }: Spot): boolean {
  return key.startsWith('exclusiveM') && typeof value === 'boolean';
}

/** Draft 4 marks a bound as exclusive with a flag beside it. */
export function upgradeBounds(schema: LexiconSchema, source: Spot): void {
  for (const [flag, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    if (source.at(flag).value !== true || schema[bound] === undefined) continue;
    schema[flag] = schema[bound];
    delete schema[bound];
  }
}
