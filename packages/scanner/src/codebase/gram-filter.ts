/** A gram is four characters in a row, read as one number from their low bytes. */
const GRAM_LENGTH = 4;
/** Spreads grams evenly over 32 bits, by Fibonacci hashing. */
const MULTIPLIER = 0x61c88647;

/** Reading a text's bytes is several times faster than reading its characters. */
function bytesOf(text: string): DataView {
  const { buffer, byteOffset, length } = Buffer.from(text, 'latin1');
  return new DataView(buffer, byteOffset, length);
}

const hashAt = (bytes: DataView, at: number): number =>
  Math.imul(bytes.getInt32(at, true), MULTIPLIER);

export function gramsOf(text: string): number[] {
  const bytes = bytesOf(text);
  return Array.from({ length: text.length - GRAM_LENGTH + 1 }, (_, at) => hashAt(bytes, at));
}

/** A Bloom filter of a text's grams. It rules out most of the words that the text lacks. */
export class GramFilter {
  private readonly shift: number;
  private readonly bits: Int32Array;

  constructor(text: string) {
    // A hash is cut down to the text's size, which gives four to eight bits for each character.
    const shift = Math.clz32(Math.max(text.length, 32)) - 2;
    const bits = new Int32Array(2 ** (32 - shift) / 32);
    const bytes = bytesOf(text);
    for (let at = 0, last = text.length - GRAM_LENGTH; at <= last; at++) {
      const bit = hashAt(bytes, at) >>> shift;
      bits[bit >>> 5]! |= 1 << (bit & 31);
    }
    this.shift = shift;
    this.bits = bits;
  }

  mayHave(grams: number[]): boolean {
    for (const hash of grams) {
      const bit = hash >>> this.shift;
      if (!(this.bits[bit >>> 5]! & (1 << (bit & 31)))) return false;
    }
    return true;
  }
}
