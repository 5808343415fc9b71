import type { Lexicon } from '@trackcue/core';
import { checkLexicon } from '@trackcue/core/internal';
import { CliError } from '../exit';
import { readData } from '../files/read-data';
import { writeFileAtomic } from '../files/write-file';

/** Reads a Lexicon, or throws a `CliError` that lists its faults. */
export function readLexicon(file: string): Lexicon {
  const data = readData(file);
  const faults = checkLexicon(data).map(
    ({ path, message }) => `\n  ${path.join(' › ')}: ${message}`,
  );
  if (faults.length) throw new CliError(`${file} is not a usable Lexicon:${faults.join('')}`);
  return data as Lexicon;
}

/** Writes a Lexicon atomically, in an order that keeps diffs small. */
export function writeLexicon(file: string, lexicon: Lexicon): void {
  writeFileAtomic(file, `${JSON.stringify(lexicon, null, 2)}\n`);
}
