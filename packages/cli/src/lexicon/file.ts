import { existsSync, statSync } from 'node:fs';
import type { Lexicon } from '@trackcue/core';
import { checkLexicon, own } from '@trackcue/core/internal';
import { CliError } from '../exit';
import { withLineFeeds } from '../files/data-text';
import type { DataPath, EditOptions } from '../files/document';
import { shownPath } from '../files/file-error';
import { isYamlFile, readDocument } from '../files/read-data';
import { readText } from '../files/read-text';
import { writeData } from '../files/write-data';
import { yamlTree } from '../files/yaml/parse';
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
  const written = isYamlFile(file) ? withoutEmptyEvents(lexicon, file) : lexicon;
  writeData(file, inFileOrder(written), { ...options, isOpen: mayGain });
}

/** The objects that `sync` adds to. */
const mayGain = (path: DataPath): boolean =>
  path.at(-1) === 'properties' || (path[0] === 'events' && path.length <= 2);

/** YAML has no empty map that can gain a line, so a new event with nothing to say requires nothing. */
function withoutEmptyEvents(lexicon: Lexicon, file: string): Lexicon {
  const text = statSync(file, { throwIfNoEntry: false })?.isFile() ? readText(file) : '';
  const old = (yamlTree(file, withLineFeeds(text)).value as Partial<Lexicon> | null)?.events;
  const events = Object.entries(lexicon.events).map(([name, event]) => [
    name,
    Object.keys(event).length || own(old, name) ? event : { required: [] },
  ]);
  return { ...lexicon, events: Object.fromEntries(events) };
}
