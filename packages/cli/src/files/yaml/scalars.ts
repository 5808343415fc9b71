/** A longer key needs a `?` before it. YAML's limit is 1,024. */
export const MAX_KEY_LENGTH = 1000;

const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
/** The pattern below would run out of stack on a text of some megabytes. */
const MAX_PLAIN_LENGTH = 100_000;
const NUMBER = /^(0|-?[1-9]\d{0,14})(\.\d{1,15})?$/;
/** Starts as no number or indicator does, and has no comment, no key's colon and no odd space. */
const TEXT = /^[\p{L}_$/(](?:[^\s\p{C}:]|:(?=\S)| (?=[^#]))*(?<! )$/u;
/** Not text to every reader: YAML 1.1 has more booleans than 1.2. */
const RESERVED = /^(true|false|null|yes|no|on|off)$/i;

/** Whether text means itself when it stands with no quotes, outside braces and brackets. */
export const isPlainText = (text: string): boolean =>
  text.length <= MAX_PLAIN_LENGTH && TEXT.test(text) && !RESERVED.test(text);

/** The value of a scalar with no quotes; undefined where it takes all of YAML's rules to tell. */
export function plainValue(text: string): unknown {
  if (isPlainText(text)) return text;
  return NUMBER.test(text) ? Number(text) : WORDS.get(text);
}
