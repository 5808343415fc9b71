import { existsSync } from 'node:fs';
import type { Lexicon } from '@trackcue/core';
import { checkLexicon } from '@trackcue/core/internal';
import { CliError } from '../exit';
import type { EditOptions } from '../files/edit-json';
import { shownPath } from '../files/file-error';
import { readDocument } from '../files/read-data';
import { writeData } from '../files/write-data';
import { refuseFaults } from '../project/faults';
import { inFileOrder } from './order';
import { guardPatterns } from './patterns/guard';

/** Reads a Lexicon, or throws a `CliError` that lists its faults. */
export function readLexicon(file: string): Lexicon {
  if (!existsSync(file)) {
    throw new CliError(
      `There is no Lexicon at ${shownPath(file)}. Write one from your code with "trackcue init" ` +
        'or from a plan with "trackcue import", or name yours with --lexicon.',
    );
  }
  const document = readDocument(file);
  refuseFaults(document, 'Lexicon', checkLexicon(document.value));
  guardPatterns(document.value as Lexicon);
  return document.value as Lexicon;
}

/** Writes a Lexicon atomically, in an order that keeps diffs small. */
export function writeLexicon(file: string, lexicon: Lexicon, options?: EditOptions): void {
  const faults = checkLexicon(lexicon).map(
    ({ path, message }) => `\n  ${path.join(' › ')}: ${message}`,
  );
  if (faults.length) {
    const lead = `${shownPath(file)} was not written, because it would not be a usable Lexicon:`;
    throw new CliError(lead + faults.join(''));
  }
  writeData(file, inFileOrder(lexicon), options);
}
