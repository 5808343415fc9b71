/** The ways to match that a text may have, of which an engine tries some millions a second. */
const MAX_WAYS = 100_000;
const MAX_LENGTH = 5000;

/** A repeated group or a back-reference can take time that doubles with each character. */
const UNBOUNDED = /\)[*+{]|\\[1-9k]/;

const countOf = (source: string, sign: RegExp): number => source.match(sign)?.length ?? 0;

/**
 * Up to what length no text can make a pattern slow; -1 if any may. It counts the ways to share a
 * text out among the repetitions. A sign that is escaped counts too, which errs on the safe side.
 */
export function safeLengthFor(source: string): number {
  if (UNBOUNDED.test(source)) return -1;
  const isAnchored = source.startsWith('^') && !source.includes('|');
  const repetitions = countOf(source, /[*+]|\{\d+,/g) + (isAnchored ? 0 : 1);
  const choices = 2 ** countOf(source, /\||(?<!\()\?|\\\(\?/g);
  let ways = choices;
  let length = -1;
  while (ways <= MAX_WAYS && length < MAX_LENGTH) {
    length++;
    ways *= 1 + repetitions / (length + 1);
  }
  return length;
}
