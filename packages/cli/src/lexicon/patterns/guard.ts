import type { Lexicon } from '@trackcue/core';
import { compilePattern, patternMatchers } from '@trackcue/core/internal';
import { library } from '../../files/libraries';
import { printNote, safe } from '../../terminal/print';
import { patternsIn } from './find';
import { safeLengthFor } from './safe-length';
import { endsWithin } from './time-limit';

const PATTERN_MS = 50;
const BATCH_MS = 500;
const RECORD_MS = 10_000;
const MAX_TIME_OUTS = 40;
const FEW_LIMITED_MATCHES = 100;
/** RE2 reads `\s` and `.` otherwise than JavaScript does on these. */
const UNUSUAL_SPACE = /[^\S \t\n\f]/;

/** Set while `judgeEach` keeps the time, which costs far less than a limit on each match. */
let isWatched = false;
let limitedMatches = 0;
let running: GuardedPattern | undefined;

/** A pattern that cannot hang. Once it has been slow, an engine that never backtracks takes over. */
class GuardedPattern {
  readonly #source: string;
  readonly #native: RegExp;
  readonly #safeLength: number;
  #linear?: Pick<RegExp, 'test'>;
  #isSlow = false;
  #timeOuts = 0;
  #lastTooSlow?: string;

  constructor(source: string) {
    this.#source = source;
    this.#native = compilePattern(source);
    this.#safeLength = safeLengthFor(source);
  }

  get isAbandoned(): boolean {
    return this.#timeOuts >= MAX_TIME_OUTS;
  }

  test(text: string): boolean {
    if (text.length <= this.#safeLength) return this.#native.test(text);
    if (isWatched && !this.#isSlow) return runWatched(this, this.#native, text);
    if (this.#linear && !UNUSUAL_SPACE.test(text)) return this.#linear.test(text);
    // The validator asks again about a value that fails, to say why.
    if (text === this.#lastTooSlow) return false;
    if (this.isAbandoned) return true;
    let matches = false;
    limitedMatches++;
    if (endsWithin(PATTERN_MS, () => (matches = this.#native.test(text)))) return matches;
    if (!this.#isSlow) {
      this.markSlow();
      return this.test(text);
    }
    this.#lastTooSlow = text;
    // A match is nearly always found at once. It is failing that tries every way.
    if (!this.#timeOuts++) this.#note('A value that it cannot judge in time counts as no match.');
    if (this.isAbandoned) this.#note('It is not applied from here on.');
    return false;
  }

  markSlow(): void {
    const { RE2JS } = library('re2js');
    try {
      this.#linear = RE2JS.compile(RE2JS.translateRegExp(this.#source));
    } catch {
      // It has a lookaround or a back-reference, which no such engine can run.
    }
    this.#isSlow = true;
  }

  #note(effect: string): void {
    printNote(safe(`The pattern /${this.#source}/ backtracks. ${effect}`));
  }
}

function runWatched(owner: GuardedPattern, pattern: RegExp, text: string): boolean {
  running = owner;
  const matches = pattern.test(text);
  running = undefined;
  return matches;
}

/** Whether a Lexicon has alternatives that may refer to themselves, and so take long on deep data. */
export function mayBranchDeeply(lexicon: Lexicon): boolean {
  const text = JSON.stringify(lexicon);
  return text.includes('"$ref":') && /"(anyOf|oneOf|allOf|not)":/.test(text);
}

/** Whether so many matches have needed a limit of their own that `judgeEach` would be faster. */
export const areLimitsCostly = (): boolean => limitedMatches > FEW_LIMITED_MATCHES;

/** Makes the validator run this Lexicon's patterns so that no value can hang the command. */
export function guardPatterns(lexicon: Lexicon): void {
  for (const source of patternsIn(lexicon).keys())
    patternMatchers.set(source, new GuardedPattern(source));
}

/** The patterns that were too slow too often, so that later values were not held to them. */
export function abandonedPatterns(): string[] {
  return [...patternMatchers]
    .filter(([, it]) => it instanceof GuardedPattern && it.isAbandoned)
    .map(([source]) => source);
}

/** Judges many items under one time limit. One that cannot be judged in time gives `tooSlow`. */
export function judgeEach<T, R>(items: T[], judge: (item: T) => R, tooSlow: R): R[] {
  const results: R[] = [];
  const judgeRest = (): void => {
    while (results.length < items.length) results.push(judge(items[results.length]!));
  };
  const judgeNext = (): void => void results.push(judge(items[results.length]!));
  while (results.length < items.length) {
    const done = results.length;
    isWatched = true;
    running = undefined;
    try {
      if (endsWithin(BATCH_MS, judgeRest)) break;
    } finally {
      isWatched = false;
    }
    if (running) (running as GuardedPattern).markSlow();
    else if (results.length === done && !endsWithin(RECORD_MS, judgeNext)) results.push(tooSlow);
  }
  return results;
}
