import type { Lexicon } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { DataPath } from '../../files/document';

const ONE_SCHEMA = /^(common|scoped|profile|items|not|additionalProperties)$/;
const MANY_SCHEMAS = /^(events|properties|definitions|\$defs|anyOf|oneOf|allOf)$/;

/** Each `pattern` of a Lexicon, with the first place where it stands. */
export function patternsIn(lexicon: Lexicon): Map<string, DataPath> {
  const found = new Map<string, DataPath>();
  function visit(schema: unknown, path: DataPath): void {
    if (!isRecord(schema)) return;
    for (const [key, value] of Object.entries(schema)) {
      if (key === 'pattern' && !found.has(value as string))
        found.set(value as string, [...path, key]);
      else if (ONE_SCHEMA.test(key)) visit(value, [...path, key]);
      else if (MANY_SCHEMAS.test(key)) {
        for (const [name, inner] of Object.entries(value as object)) {
          visit(inner, [...path, key, Array.isArray(value) ? Number(name) : name]);
        }
      }
    }
  }
  visit(lexicon, []);
  return found;
}
