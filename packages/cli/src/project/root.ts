import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** The nearest folder, from the working directory up, that has one of these files. */
export function findRoot(marks: readonly string[]): string {
  const start = process.cwd();
  // A stray package.json in one of these makes no project of all that lies under it.
  const catchAlls = [homedir(), tmpdir()];
  for (let folder = start; !catchAlls.includes(folder); folder = dirname(folder)) {
    if (marks.some((it) => existsSync(join(folder, it)))) return folder;
    if (existsSync(join(folder, '.git')) || dirname(folder) === folder) break;
  }
  return start;
}
