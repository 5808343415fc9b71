import { truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeDataText } from '../../src/files/data-text';
import { decodeStream } from '../../src/files/decode-stream';
import { decodeText, readText } from '../../src/files/read-text';
import { capture, makeFile } from './support';

const TEXT = 'event,note\r\ncafé:viewed,“5 €” – „Gruß“\r\n';

const SAVED = {
  'UTF-8': Buffer.from(TEXT),
  'UTF-8 with a mark': Buffer.from(`\ufeff${TEXT}`),
  'UTF-16 LE': iconv.encode(TEXT, 'utf-16le', { addBOM: true }),
  'UTF-16 BE': iconv.encode(TEXT, 'utf-16be', { addBOM: true }),
  'UTF-16 LE with no mark': iconv.encode(TEXT, 'utf-16le'),
  'UTF-16 BE with no mark': iconv.encode(TEXT, 'utf-16be'),
  'UTF-32': iconv.encode(TEXT, 'utf-32le', { addBOM: true }),
  'Windows-1252': iconv.encode(TEXT, 'windows-1252'),
};

async function streamed(bytes: Uint8Array, size: number) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  const pieces = [];
  for await (const piece of decodeStream(chunks())) pieces.push(piece);
  return pieces;
}

describe('decoding', () => {
  it.each(Object.entries(SAVED))('reads %s, whole or streamed', async (_name, bytes) => {
    expect(decodeText(bytes)).toBe(TEXT);
    expect((await streamed(bytes, 3)).join('')).toBe(TEXT);
  });

  it('lets one line be Windows-1252 among UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('日本\n'), iconv.encode('5 €\n', 'windows-1252')]);
    expect(decodeText(bytes)).toBe('日本\n5 €\n');
  });

  it('keeps the accents of a UTF-8 line with a stray byte', () => {
    expect(decodeText(Buffer.from([...Buffer.from('café'), 0xff]))).toBe('café\ufffd');
  });

  it('gives the same text however the bytes are cut', async () => {
    const encoding = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252');
    const lines = fc.array(fc.string({ unit: 'grapheme' }), { minLength: 20, maxLength: 60 });
    await fc.assert(
      fc.asyncProperty(
        lines,
        encoding,
        fc.integer({ min: 1, max: 70 }),
        async (all, name, size) => {
          const bytes = iconv.encode(all.join('\n'), name, { addBOM: true });
          expect((await streamed(bytes, size)).join('')).toBe(decodeText(bytes));
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });

  it('does not hold back an endless line, nor split its characters', async () => {
    const text = '日'.repeat(1_000_000);
    const pieces = await streamed(Buffer.from(text), 65_536);
    expect(pieces.length).toBeGreaterThan(2);
    expect(pieces.join('') === text).toBe(true);
  });
});

describe('the text of a plan', () => {
  it('has plain line endings, and says when the code page was assumed', () => {
    const notes = capture(process.stderr);
    expect(decodeDataText('a.csv', SAVED['Windows-1252'])).toBe(TEXT.replaceAll('\r', ''));
    expect(notes()).toBe('a.csv:2: Not UTF-8, so read as Windows-1252.\n');
  });

  it.each([
    ['windows-1251', 'Корзина'],
    ['shift_jis', 'サイン'],
    ['macintosh', 'café'],
    ['cp850', 'Menü'],
  ])('is refused in %s', (encoding, word) => {
    const bytes = iconv.encode(`event\n${word}\n`, encoding);
    expect(() => decodeDataText('a.csv', bytes)).toThrow(/^a.csv:2: .* Save the file as UTF-8/);
  });

  it('is refused if it is binary', () => {
    expect(() => decodeDataText('a.csv', Buffer.from('event\nab\0c'))).toThrow(
      'a.csv:2: This is binary',
    );
  });
});

describe('readText', () => {
  it('reads an empty file', () => expect(readText(makeFile('a.ts', ''))).toBe(''));

  it('says why a file cannot be read', () => {
    const file = makeFile('a.ts', '');
    expect(() => readText(`${file}x`)).toThrow(/Cannot read .*a.tsx: there is no such file/);
    expect(() => readText(dirname(file))).toThrow('it is a folder');
    truncateSync(file, 51 * 1024 * 1024);
    expect(() => readText(file)).toThrow('larger than 50 MB');
  });
});
