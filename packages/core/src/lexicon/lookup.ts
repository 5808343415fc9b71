import { isRecord } from '../data/snapshot';
import type { Lexicon, Schema } from './types';

/** Reads an own property, so that `constructor` and `__proto__` are names like any other. */
export function own<T>(
  record: Readonly<Record<string, T>> | undefined,
  key: string,
): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Follows a local `$ref`, which points from the Lexicon's root. */
export function resolveRef(lexicon: Lexicon, ref: string): Schema | undefined {
  if (!ref.startsWith('#/')) return undefined;
  let target: unknown = lexicon;
  for (const segment of ref.slice(2).split('/')) {
    if (typeof target !== 'object' || !target) return undefined;
    const key = decodeSegment(segment).replaceAll('~1', '/').replaceAll('~0', '~');
    target = own(target as Record<string, unknown>, key);
  }
  return isRecord(target) || typeof target === 'boolean' ? (target as Schema) : undefined;
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The schemas that judge the same value as `schema`: its `$ref` and its combinators' branches. */
export function branchesOf(lexicon: Lexicon, schema: Schema): Schema[] {
  if (typeof schema === 'boolean') return [];
  const target = schema.$ref === undefined ? undefined : resolveRef(lexicon, schema.$ref);
  const { allOf = [], anyOf = [], oneOf = [] } = schema;
  return [...(target === undefined ? [] : [target]), ...allOf, ...anyOf, ...oneOf];
}

/** Whether the schema, or any that it is combined with, marks its value as private. */
export function isSensitive(lexicon: Lexicon, schema: Schema | undefined): boolean {
  if (typeof schema !== 'object') return false;
  return !!schema.sensitive || branchesOf(lexicon, schema).some((it) => isSensitive(lexicon, it));
}

/** Plans often hold escapes, such as `\_`, that Unicode mode refuses. */
export function compilePattern(source: string): RegExp {
  try {
    return new RegExp(source, 'u');
  } catch {
    return new RegExp(source);
  }
}

/** What runs each `pattern`. The command puts matchers here that no value can hang. */
export const patternMatchers = new Map<string, Pick<RegExp, 'test'>>();

export function matchesPattern(source: string, text: string): boolean {
  let matcher = patternMatchers.get(source);
  if (!matcher) patternMatchers.set(source, (matcher = compilePattern(source)));
  return matcher.test(text);
}
