import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { accessError, fileError } from '../files/file-error';

const MAX_FILES = 20_000;

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    throw accessError('read', path, error);
  }
}

/** A folder's files in a fixed order, without hidden ones, dependencies and Office's lock files. */
export function filesIn(root: string, skipped: string[]): string[] {
  const files: string[] = [];
  const seen = new Set<string>();
  const visit = (path: string): void => {
    if (skipped.includes(resolve(path))) return;
    if (!isFolder(path)) return void files.push(path);
    // A symbolic link may lead back to a folder above.
    const real = realpathSync(path);
    if (seen.has(real)) return;
    seen.add(real);
    for (const name of readdirSync(path).sort()) {
      if (!/^(\.|~\$|(node_modules|__MACOSX)$)/.test(name)) visit(join(path, name));
      if (files.length <= MAX_FILES) continue;
      const limit = MAX_FILES.toLocaleString('en-US');
      throw fileError(
        root,
        undefined,
        `The folder has more than ${limit} files, which is the limit.`,
      );
    }
  };
  try {
    visit(root);
  } catch (error) {
    throw accessError('read', root, error);
  }
  return files;
}
