import type { Section } from '../draft';

const NAMES: [Section, RegExp][] = [
  [
    'profile',
    /^((user|people|profile|identify)(profile)?(propert(y|ies)|props|traits?|attributes?)|(user)?profile|traits?)$/,
  ],
  [
    'common',
    /^((super|common|global|system|default|base|shared|standard)(event)?(required|optional)?(propert(y|ies)|props|param(eter)?s?|fields|attributes|context)|common)$/,
  ],
];

/** The part of a Lexicon that a file, a key or a cell such as "User properties" stands for. */
export function sectionNamed(name: string): Section | undefined {
  const folded = name.toLowerCase().replace(/[^a-z]/g, '');
  return NAMES.find(([, pattern]) => pattern.test(folded))?.[0];
}
