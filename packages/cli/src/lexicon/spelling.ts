import { editDistance, nearestAmong } from '@trackcue/core/internal';

const SEPARATORS = /[\s\u200b_:./|>-]+/;
const HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu;

/** With one of these, or two numbers, the order is the meaning: "List to Grid" is not "Grid to List". */
const ORDERED = /\b(to|from|into|for|of|per|by|vs|over|then|before|after)\b|\d\D* \D*\d/;

const MAX_SLIP_EDITS = 2;

/** `userID` and `User ID` are both `user`, `id`. */
export function wordsOf(name: string): string[] {
  return name.normalize('NFKC').replace(HUMP, ' ').toLowerCase().split(SEPARATORS).filter(Boolean);
}

/** What two names share if they differ only by case and separators, or by the order of words. */
function keysOf(name: string): string[] {
  const words = wordsOf(name);
  const phrase = words.join(' ');
  // "1.1" is not "11".
  const joined = phrase.replace(/(?<!\d) | (?!\d)/g, '');
  return ORDERED.test(phrase) ? [joined] : [joined, words.sort().join(' ')];
}

/** Names, to be found again however they are spelled. */
export class Spellings {
  readonly #names = new Map<string, string>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    for (const key of keysOf(name)) if (!this.#names.has(key)) this.#names.set(key, name);
  }

  /** The first name that differs from this one by no more than case, separators or word order. */
  find(name: string): string | undefined {
    return keysOf(name).flatMap((key) => this.#names.get(key) ?? [])[0];
  }
}

/**
 * Whether the words that differ look like a slip of the hand. Numbers, short words and first
 * syllables tell real names apart: `step_2` and `step_3`, `sign_in` and `sign_up`, `import` and `export`.
 */
function isSlip(name: string, known: string): boolean {
  const [ours, theirs] = [wordsOf(name), wordsOf(known)];
  const a = ours.filter((it) => !theirs.includes(it)).join('');
  const b = theirs.filter((it) => !ours.includes(it)).join('');
  if (a.replace(/\D/g, '') !== b.replace(/\D/g, '')) return false;
  const length = Math.max(a.length, b.length);
  const edits = editDistance(a, b);
  if (edits === 1) return length >= 3;
  return edits === MAX_SLIP_EDITS && length >= 7 && a[0] === b[0] && isMisspelled(a, b);
}

/** Two edits also turn `shared` into `started`; a slip keeps most of the letters. */
function isMisspelled(a: string, b: string): boolean {
  const [shorter, longer] = a.length < b.length ? [a, b] : [b, a];
  const foreign = [...shorter].filter((letter) => !longer.includes(letter));
  return foreign.length <= Number(a.length === b.length);
}

/** Gives the name, of these, that another is likely a typo or a second spelling of. */
export function typoFinder(names: string[]): (name: string) => string | undefined {
  const spellings = new Spellings(names);
  const nearest = nearestAmong(names, MAX_SLIP_EDITS);
  return (name) => {
    const respelled = spellings.find(name);
    if (respelled !== undefined) return respelled;
    const near = nearest(name);
    return near !== undefined && isSlip(name, near) ? near : undefined;
  };
}
