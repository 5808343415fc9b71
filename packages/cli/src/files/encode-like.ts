import { isUtf8 } from 'node:buffer';
import { groupBy } from '../group-by';
import { wideEncodingOf, withoutUtf8Mark } from './encoding';
import { library } from './libraries';
import { decodeText } from './read-text';

const LINE = /([^\r\n]*)(\r{1,2}\n|\r|\n)/g;
const AFTER_LINE_FEED = /(?<=\n)/;

/** Whether a file is read as Windows-1252, which lacks most letters. */
export const isLegacyText = (bytes: Buffer): boolean => !wideEncodingOf(bytes) && !isUtf8(bytes);

/** The bytes of a file's edited text, with the encoding, the mark and the line endings that it had. */
export function encodeLike(bytes: Buffer, edited: string): Buffer {
  const original = decodeText(bytes);
  const text = withEndingsOf(original, edited);
  const wide = wideEncodingOf(bytes);
  if (wide) {
    const iconv = library('iconv-lite');
    const mark = iconv.encode('\ufeff', wide);
    return iconv.encode(text, wide, { addBOM: mark.equals(bytes.subarray(0, mark.length)) });
  }
  const body = withoutUtf8Mark(bytes);
  const mark = bytes.subarray(0, bytes.length - body.length);
  return Buffer.concat([mark, isUtf8(body) ? Buffer.from(text) : asLegacy(body, original, text)]);
}

/** Each line of such a file is decoded by itself, so an old line keeps its own bytes. */
function asLegacy(bytes: Buffer, original: string, text: string): Buffer {
  const iconv = library('iconv-lite');
  const raw = bytes.toString('latin1').split(AFTER_LINE_FEED);
  const known = new Map(original.split(AFTER_LINE_FEED).map((line, at) => [line, raw[at]!]));
  const lines = text.split(AFTER_LINE_FEED).map((line) => {
    if (known.has(line)) return Buffer.from(known.get(line)!, 'latin1');
    const encoded = iconv.encode(line, 'windows-1252');
    return decodeText(encoded) === line ? encoded : Buffer.from(line);
  });
  return Buffer.concat(lines);
}

/** An old line keeps its own ending, even in a file that mixes them; a new one takes the first's. */
function withEndingsOf(original: string, edited: string): string {
  if (!original.includes('\r')) return edited;
  const lines = [...original.matchAll(LINE)];
  const remaining = groupBy(edited.split('\n'), (line) => line);
  let next = 0;
  return edited.replace(/([^\n]*)\n/g, (_all, line: string) => {
    while (lines[next] && !remaining.get(lines[next]![1]!)?.length) next++;
    remaining.get(line)!.pop();
    return line === lines[next]?.[1] ? lines[next++]![0] : line + lines[0]![2];
  });
}
