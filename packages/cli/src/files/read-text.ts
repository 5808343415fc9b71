import {
  asBuffer,
  decodeNarrow,
  type LegacyLineListener,
  wideEncodingOf,
  withoutUtf8Mark,
} from './encoding';
import { library } from './libraries';
import { readBytes } from './read-bytes';

/** The one place where bytes become text. It drops a byte-order mark and keeps line endings. */
export function decodeText(bytes: Uint8Array, onLegacyLine?: LegacyLineListener): string {
  const wide = wideEncodingOf(bytes);
  return wide
    ? library('iconv-lite').decode(asBuffer(bytes), wide)
    : decodeNarrow(withoutUtf8Mark(asBuffer(bytes)), onLegacyLine);
}

/** Reads a user's text file, or throws a `CliError` that names it. */
export function readText(file: string): string {
  return decodeText(readBytes(file));
}
