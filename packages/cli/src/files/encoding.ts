import { isUtf8 } from 'node:buffer';
import { library } from './libraries';

export type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** How many of a file's first bytes decide its encoding. */
export const HEAD_BYTES = 256;
export const LINE_FEED = 0x0a;

const MARKS: [WideEncoding, number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** By the byte-order mark, or else by the zero that UTF-16 puts beside each Latin letter. */
export function wideEncodingOf(bytes: Uint8Array): WideEncoding | undefined {
  const marked = MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[0];
  const head = bytes.subarray(0, HEAD_BYTES);
  if (!head.includes(0)) return undefined;
  const even = head.filter((byte, at) => byte === 0 && at % 2 === 0).length;
  const odd = head.filter((byte, at) => byte === 0 && at % 2 === 1).length;
  if (Math.max(even, odd) < head.length / 4 || Math.min(even, odd) > head.length / 32) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function withoutUtf8Mark(bytes: Buffer): Buffer {
  const isMarked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return isMarked ? withoutUtf8Mark(bytes.subarray(3)) : bytes;
}

/** Accents and punctuation. A line that has these is UTF-8 with a stray byte, not Windows-1252. */
const COMMON_UTF8 = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80\x82]/;

export type LegacyLineListener = (text: string, line: number) => void;

/**
 * UTF-8, but for each line that cannot be, which is Windows-1252. Deciding by the line keeps one
 * pasted line from spoiling the rest, and lets a stream decide as a whole file does.
 */
export function decodeNarrow(bytes: Buffer, onLegacyLine?: LegacyLineListener): string {
  if (isUtf8(bytes)) return bytes.toString();
  // Not TextDecoder: several Node releases read Windows-1252 as Latin-1, and lose € and “ ”.
  const iconv = library('iconv-lite');
  const lines: string[] = [];
  for (let start = 0; start < bytes.length;) {
    const line = bytes.subarray(start, bytes.indexOf(LINE_FEED, start) + 1 || bytes.length);
    start += line.length;
    if (isUtf8(line)) lines.push(line.toString());
    else {
      const isDamaged = COMMON_UTF8.test(line.toString('latin1'));
      lines.push(isDamaged ? line.toString() : iconv.decode(line, 'windows-1252'));
      onLegacyLine?.(lines.at(-1)!, lines.length);
    }
  }
  return lines.join('');
}
