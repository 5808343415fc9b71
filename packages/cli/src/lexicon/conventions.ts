import { type Lexicon, parseTriggerFromEvent } from '@trackcue/core';
import { KIT_PROPERTIES, own, PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { declaredProperties } from './declared-properties';

/** The config's `naming`: each is a key of `CONVENTIONS`, or a `/regular expression/`. */
export interface Naming {
  events?: string;
  properties?: string;
}

const LOWER = '[\\p{Ll}\\p{Lo}\\d]+';
const UPPER = '[\\p{Lu}\\d]+';
const CAPITALIZED = '\\p{Lu}\\p{Ll}+';
/** Also an acronym or a brand, such as `PDF` or `GitHub`. */
const ANY_CAPITAL = '[\\p{Lu}\\d][^\\s_]*';
const MINOR_WORD = 'an?|and|a[st]|by|for|from|in|into|o[fnr]|the|to|up|via|with|&|-';

const whole = (source: string): RegExp => new RegExp(`^(?:${source})$`, 'u');
const joined = (word: string, separator: string): RegExp => whole(`${word}(${separator}${word})*`);

/** Where names fit several, as single words do, the first is taken. */
export const CONVENTIONS: Readonly<Record<string, RegExp>> = {
  snake_case: joined(LOWER, '_'),
  camelCase: whole('\\p{Ll}[\\p{L}\\d]*'),
  'kebab-case': joined(LOWER, '-'),
  'dot.case': whole(`${LOWER}([._]${LOWER})*`),
  'lower case': joined(LOWER, '[ -]'),
  'object:action': whole(`${LOWER}([_-]${LOWER})*(:${LOWER}([_-]${LOWER})*)+`),
  'Title Case': whole(`${CAPITALIZED}|${ANY_CAPITAL}( (${ANY_CAPITAL}|${MINOR_WORD}))+`),
  'Sentence case': whole(`${CAPITALIZED}|${ANY_CAPITAL}( (?!${CAPITALIZED}( |$))[^\\s_]+)+`),
  PascalCase: whole('\\p{Lu}[\\p{L}\\d]*'),
  CONSTANT_CASE: joined(UPPER, '_'),
};

/** Fewer names, or a smaller share of them, make no convention. */
const MIN_NAMES = 3;
const MIN_SHARE = 0.75;
const ONE_WORD = whole(LOWER);

/** The test for a convention; undefined if the text is neither a known one nor a valid pattern. */
export function patternOf(convention: string): RegExp | undefined {
  const source = /^\/(.+)\/$/.exec(convention)?.[1];
  try {
    return source === undefined ? own(CONVENTIONS, convention) : new RegExp(source, 'u');
  } catch {
    return undefined;
  }
}

/** False for the names that a vendor or the kit gives, such as `$pageview`. */
export function isOwnName(name: string): boolean {
  return !name.startsWith('$') && name !== PAGE_VIEW_EVENT && !KIT_PROPERTIES.includes(name);
}

/** The end of a declarative event's name picks its trigger, so no convention can change it. */
export function follows(name: string, pattern: RegExp): boolean {
  const hasSuffix = parseTriggerFromEvent(name) !== 'unknown';
  return pattern.test(name) || (hasSuffix && pattern.test(name.replace(/:\w+$/, '')));
}

function conventionOf(names: string[]): string | undefined {
  const distinct = [...new Set(names)].filter(isOwnName);
  // One small word fits most conventions, and so speaks for none.
  const telling = distinct.filter((it) => !ONE_WORD.test(it));
  const [best] = Object.entries(CONVENTIONS)
    .map(([name, pattern]) => ({ name, count: telling.filter((it) => pattern.test(it)).length }))
    .sort((a, b) => b.count - a.count);
  const isClear = best!.count >= Math.max(MIN_NAMES - 1, telling.length * MIN_SHARE);
  return isClear && distinct.length >= MIN_NAMES ? best!.name : undefined;
}

/** The conventions that most of a Lexicon's names follow already. */
export function inferNaming(lexicon: Lexicon): Naming {
  const events = conventionOf(Object.keys(lexicon.events));
  const properties = conventionOf(declaredProperties(lexicon).map((it) => it.name));
  return { ...(events && { events }), ...(properties && { properties }) };
}
