import type { LexiconSchema } from '@trackcue/core';
import { own } from '@trackcue/core/internal';

const fold = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s._-]/g, '');

/** Names that are probably slips. They are kept as they are, since only the author can know. */
export function doubtsAbout(
  name: string,
  { properties = {}, required = [] }: LexiconSchema,
): string[] {
  const names = [...new Set([...Object.keys(properties), ...required])];
  const doubts = [name, ...names]
    .filter((it) => /^\s|\s$|[\u00a0\u200b]/.test(it))
    .map((it) => `${JSON.stringify(it)} has a stray or invisible space`);
  const isDescribed = (it: string): boolean => Object.keys(own(properties, it) ?? {}).length > 0;
  const described = new Map(names.filter(isDescribed).map((it) => [fold(it), it]));
  for (const bare of names.filter((it) => !isDescribed(it) && described.has(fold(it))))
    doubts.push(
      `${JSON.stringify(bare)} may be a slip for ${JSON.stringify(described.get(fold(bare)))}`,
    );
  return doubts;
}
