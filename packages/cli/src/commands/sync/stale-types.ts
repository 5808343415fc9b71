import { join } from 'node:path';
import type { Lexicon } from '@trackcue/core';
import { once, type Survey } from '@trackcue/scanner';
import { withLineFeeds } from '../../files/data-text';
import { readFolder } from '../../files/read-folder';
import { readText } from '../../files/read-text';
import { declarationOf, HEADER } from '../../lexicon/declaration/declaration';
import { defaultTypesFile } from '../../lexicon/declaration/default-file';
import type { Project } from '../../project/config';

const SKIPPED_FOLDER = /^(\..*|node_modules|dist|build|out|coverage)$/;

/** The scan passes over declaration files, and over all that git ignores. */
function declarationFilesIn(folder: string): string[] {
  return readFolder(folder).flatMap((entry) => {
    if (!entry.isDirectory())
      return /\.d\.[cm]?ts$/.test(entry.name) ? join(folder, entry.name) : [];
    return SKIPPED_FOLDER.test(entry.name) ? [] : declarationFilesIn(join(folder, entry.name));
  });
}

/**
 * The files that `trackcue types` wrote for this Lexicon, and that no longer match it. Away from
 * the usual place a file may be another Lexicon's, so it must match this one as it was.
 */
export function staleTypeFiles(
  { root }: Project,
  { codebase }: Survey,
  original: Lexicon,
  lexicon: Lexicon,
): string[] {
  const [before, after] = [once(() => declarationOf(original)), once(() => declarationOf(lexicon))];
  const files = new Set([...declarationFilesIn(root), ...codebase.index.containing(HEADER)]);
  return [...files].filter((file) => {
    const text = withLineFeeds(readText(file));
    if (!text.includes(HEADER) || text === after()) return false;
    return file === defaultTypesFile(root) || text === before();
  });
}
