import type { Lexicon } from '@trackcue/core';
import { isRecord, SCHEMA_KEYWORDS } from '@trackcue/core/internal';

type Entry = [string, unknown];

const ROOT = [
  '$schema',
  'version',
  'title',
  'description',
  'common',
  'scoped',
  'events',
  'profile',
];
const NOTES_FIRST = ['title', 'description', 'owner', 'tags', 'deprecated'];
const KEYWORDS = [...new Set([...NOTES_FIRST, ...Object.keys(SCHEMA_KEYWORDS)])];

const HOLDS_NAMED_SCHEMAS = /^(events|properties|definitions|\$defs)$/;
const HOLDS_SCHEMAS = /^(common|scoped|profile|items|additionalProperties|not|(any|one|all)Of)$/;

// Not by locale: every machine must write the same file.
const byName = ([a]: Entry, [b]: Entry): number => Number(a > b) - Number(a < b);

/** The same Lexicon with names sorted and keywords in a fixed order, whatever its source's was. */
export function inFileOrder(lexicon: Lexicon): unknown {
  return ordered(lexicon, ROOT);
}

function ordered(node: unknown, keywords = KEYWORDS): unknown {
  if (Array.isArray(node)) return node.map((item) => ordered(item));
  if (!isRecord(node)) return node;
  const rank = ([key]: Entry): number => keywords.indexOf(key) + 1 || keywords.length + 1;
  const entries = Object.entries(node).sort((a, b) => rank(a) - rank(b) || byName(a, b));
  return Object.fromEntries(entries.map(([key, value]) => [key, orderedValue(key, value)]));
}

function orderedValue(keyword: string, value: unknown): unknown {
  if (HOLDS_SCHEMAS.test(keyword)) return ordered(value);
  if (!HOLDS_NAMED_SCHEMAS.test(keyword) || !isRecord(value)) return value;
  const entries = Object.entries(value).sort(byName);
  return Object.fromEntries(entries.map(([name, schema]) => [name, ordered(schema)]));
}
