import { printNote, safe } from '../terminal/print';
import { fileError, lineAt, placeIn } from './file-error';
import { decodeText } from './read-text';

// What other code pages look like when read as Windows-1252: a byte that it lacks, a word with no
// plain letter (Cyrillic, Greek, East Asian), or a sign inside a word (Mac, DOS, Central European).
const OTHER_CODE_PAGE =
  /[\ufffdƒ]|[^\0-\x7f\xa0…•–—“”‘’«»]{4}|[a-z][†‡ˆ‰ŠŽŸ˜]|[a-z][‚„‹›³¹¿¡£¤¥][a-z]/;

/**
 * The text of a file whose every word counts, such as a plan, with `\n` line endings. Source code
 * may hold anything in a comment; here, what is not text or may be misread is refused.
 */
export function decodeDataText(file: string, bytes: Uint8Array): string {
  let legacyLine: number | undefined;
  let foreignLine: number | undefined;
  const decoded = decodeText(bytes, (content, line) => {
    legacyLine ??= line;
    if (OTHER_CODE_PAGE.test(content)) foreignLine ??= line;
  });
  const text = withLineFeeds(decoded);
  const zero = text.indexOf('\0');
  if (zero >= 0) throw fileError(file, lineAt(text, zero), 'This is binary data, not text.');
  if (foreignLine) {
    const cause = 'This is not UTF-8, UTF-16 or Windows-1252. Save the file as UTF-8.';
    throw fileError(file, foreignLine, cause);
  }
  if (legacyLine) {
    printNote(`${safe(placeIn(file, legacyLine))}: Not UTF-8, so read as Windows-1252.`);
  }
  return text;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r{1,2}\n|\r/g, '\n');
}
