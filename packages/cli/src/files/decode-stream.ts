import {
  asBuffer,
  decodeNarrow,
  HEAD_BYTES,
  LINE_FEED,
  wideEncodingOf,
  withoutUtf8Mark,
} from './encoding';
import { library } from './libraries';
import { MB } from './limits';

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** `decodeText` for a stream of any length. A piece may end in the middle of a line. */
export async function* decodeStream(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  let decoder: Decoder | undefined;
  let head: Buffer = Buffer.alloc(0);
  const start = (): string => {
    const wide = wideEncodingOf(head);
    decoder = wide ? library('iconv-lite').getDecoder(wide) : narrowDecoder();
    return decoder.write(wide ? head : withoutUtf8Mark(head));
  };
  for await (const chunk of chunks) {
    if (!decoder) head = Buffer.concat([head, chunk]);
    if (!decoder && head.length < HEAD_BYTES) continue;
    const text = decoder ? decoder.write(asBuffer(chunk)) : start();
    if (text) yield text;
  }
  const rest = (decoder ? '' : start()) + (decoder?.end() ?? '');
  if (rest) yield rest;
}

/** Holds back the last, unfinished line, unless it is so long that memory would grow with it. */
function narrowDecoder(): Decoder {
  // One buffer serves every chunk, and so stays in the processor's cache.
  let buffer = Buffer.alloc(0);
  let held = 0;
  return {
    write(chunk) {
      const length = held + chunk.length;
      if (length > buffer.length) buffer = Buffer.concat([buffer], 2 * length);
      chunk.copy(buffer, held);
      const bytes = buffer.subarray(0, length);
      const end =
        bytes.lastIndexOf(LINE_FEED) + 1 || (bytes.length > MB ? lastCharacter(bytes) : 0);
      const text = decodeNarrow(bytes.subarray(0, end));
      held = bytes.copy(buffer, 0, end);
      return text;
    },
    end: () => decodeNarrow(buffer.subarray(0, held)),
  };
}

/** Where the last UTF-8 sequence starts. */
function lastCharacter(bytes: Buffer): number {
  let at = bytes.length - 1;
  while (at > bytes.length - 4 && (bytes[at]! & 0xc0) === 0x80) at--;
  return at;
}
