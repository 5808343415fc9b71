import type { Codebase } from '../codebase/codebase';
import { append } from '../groups';
import { wordsOf } from '../inference/vocabulary';
import { memoizeNode } from '../memoize';
import { lastName } from '../syntax/names';
import { typeOf } from '../values/plain-types';
import type { JsonType } from '../values/value';
import type { InferredProperty } from './infer-schema';

/** The share of the evidence that one type must have. */
const MAJORITY = 0.8;

/** What the words of a name say, the surest first. */
const CONVENTIONS: [type: JsonType, words: RegExp][] = [
  ['boolean', /^(is|has|was|can|should|did) |\b(enabled|disabled|checked|success)$/],
  [
    'number',
    /^(num|number of) |\b(count|index|idx|length|duration|ms|seconds|width|height|status code)$/,
  ],
  ['number', /\b(total|subtotal|price|amount|revenue|quantity|percent|percentage|rating)$/],
  ['string', /\b(name|title|label|text|message|msg|description|url|uri|href|path|slug|email)$/],
  [
    'string',
    /\b(username|query|term|uuid|guid|hash|address|symbol|currency|locale|language|country|domain)$/,
  ],
  ['string', /\b(type|kind|category|action|method|mode|source|origin|provider|platform)$/],
];

const byConvention = (name: string): JsonType | undefined =>
  CONVENTIONS.find(([, words]) => words.test(wordsOf(name)))?.[0];

const ANNOTATION = /\b(\w+)[?!]?: (string|number|boolean)(\[\])?(?=[ ,;)\r\n])/g;

/** Counts how often each name has each type. Spellings of one name count together. */
class Votes {
  readonly #byName = new Map<string, JsonType[]>();

  add(name: string, type: JsonType): void {
    append(this.#byName, wordsOf(name), type);
  }

  winner(name: string): JsonType | undefined {
    const votes = this.#byName.get(wordsOf(name)) ?? [];
    const wins = (type: JsonType): boolean =>
      votes.filter((it) => it === type).length >= votes.length * MAJORITY;
    return [...new Set(votes)].find(wins);
  }
}

function shownTypes(properties: InferredProperty[]): JsonType[] {
  const types = properties.flatMap((it) => it.values.flatMap((one) => typeOf(one) ?? []));
  return [...new Set(types)].filter((it) => it !== 'null').sort();
}

/** Every `name: string` in the project. Its text will do, so nothing is parsed. */
const annotationsIn = memoizeNode(({ index }: Codebase): Votes => {
  const votes = new Votes();
  for (const text of index.texts.values()) {
    for (const [, name, type, isList] of text.matchAll(ANNOTATION))
      votes.add(name!, isList ? 'array' : (type as JsonType));
  }
  return votes;
});

/** The `chain` of `{ network: token.chain }`. */
const sourceName = ({ at }: InferredProperty): string[] =>
  at.type === 'Property' && !lastName(at.value).includes('?') ? [lastName(at.value)] : [];

/**
 * Gives the likely types of a property whose type some site hides. It goes by the event's other
 * sites, then by `all` the events' properties, and last by its names, if the project's
 * annotations and the usual conventions agree on them.
 */
export function typeGuesser(
  codebase: Codebase,
  all: Map<string, InferredProperty>[],
): (key: string, properties: InferredProperty[]) => JsonType[] {
  const sent = new Votes();
  for (const [key, property] of all.flatMap((it) => [...it]))
    for (const type of shownTypes([property])) sent.add(key, type);

  return (key, properties) => {
    const shown = shownTypes(properties);
    if (shown.length) return shown;
    const elsewhere = sent.winner(key);
    if (elsewhere) return [elsewhere];
    const names = new Set([key, ...properties.flatMap(sourceName)]);
    const signs = [...names].flatMap((it) => [
      byConvention(it),
      annotationsIn(codebase).winner(it),
    ]);
    const types = [...new Set(signs)].filter((it) => it !== undefined);
    return types.length === 1 ? types : [];
  };
}
