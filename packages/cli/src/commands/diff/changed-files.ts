import { statSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../files/limits';
import { readBytes } from '../../files/read-bytes';
import { decodeText } from '../../files/read-text';
import type { ChangedFile, Repository } from './git/repository';

/** Source, and all that tells the scanner which files to read and what their imports mean. */
const MAY_MATTER = /\.([cm]?[jt]sx?|html|json[c5]?|ya?ml|gitignore)$/i;
const INSTALLED = /(^|\/)node_modules\//;
const WORD = /[\p{ID_Continue}$]+/gu;

export interface Changes {
  files: ChangedFile[];
  /** The words that the files have more or fewer of. */
  words: Set<string>;
}

function bytesOf(file: string): Buffer | undefined {
  const stat = statSync(file, { throwIfNoEntry: false });
  return stat?.isFile() && stat.size <= LIMITS.fileBytes ? readBytes(file) : undefined;
}

/** `also` are paths that matter whatever their names are. */
export function changesSince(repository: Repository, commit: string, also: string[]): Changes {
  const matters = (path: string): boolean =>
    also.includes(path) || (MAY_MATTER.test(path) && !INSTALLED.test(path));
  const balance = new Map<string, number>();
  const count = (bytes: Buffer | undefined, step: number): void => {
    for (const word of (bytes && decodeText(bytes).match(WORD)) ?? [])
      balance.set(word, (balance.get(word) ?? 0) + step);
  };
  const files = repository.changedSince(commit, matters).filter(({ path, old }) => {
    const now = bytesOf(join(repository.top, path));
    // Git also lists a file that was only touched.
    if (old && now?.equals(old.content)) return false;
    count(old?.content, -1);
    count(now, 1);
    return true;
  });
  return { files, words: new Set([...balance].filter(([, sum]) => sum).map(([word]) => word)) };
}
