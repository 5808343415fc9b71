import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { CliError, EXIT } from '../../exit';
import { withLineFeeds } from '../../files/data-text';
import { shownPath } from '../../files/file-error';
import { readText } from '../../files/read-text';
import { writeFileAtomic } from '../../files/write-file';
import { declarationOf, HEADER } from '../../lexicon/declaration/declaration';
import { defaultTypesFile } from '../../lexicon/declaration/default-file';
import { readLexicon } from '../../lexicon/file';
import { type GlobalOptions, loadProject } from '../../project/config';
import { plural, print, safe } from '../../terminal/print';

export function types(options: GlobalOptions & { out?: string; check?: boolean }): void {
  const { root, lexiconFile } = loadProject(options);
  const lexicon = readLexicon(lexiconFile);
  const file = resolve(options.out ?? defaultTypesFile(root));
  const name = safe(shownPath(file));
  const wanted = declarationOf(lexicon);
  const isFile = statSync(file, { throwIfNoEntry: false })?.isFile();
  // Git may have changed the line endings, which makes the file no staler.
  const current = isFile ? withLineFeeds(readText(file)) : undefined;

  if (current === wanted) return print(`${name} is up to date.`);
  if (options.check) {
    const again = options.out === undefined ? '' : ` --out ${name}`;
    print(`${name} is ${isFile ? 'stale' : 'missing'}. Run "trackcue types${again}".`);
    process.exitCode = EXIT.findings;
    return;
  }
  if (current?.trim() && !current.includes(HEADER)) {
    throw new CliError(
      `${name} was not written by trackcue, so it is kept. Name another file with --out.`,
    );
  }
  writeFileAtomic(file, wanted);
  print(`Wrote ${name} with ${plural(Object.keys(lexicon.events).length, 'event')}.`);
}
