import { statSync } from 'node:fs';
import { join } from 'node:path';
import { LIMITS } from '../../files/limits';
import { readBytes } from '../../files/read-bytes';
import { decodeText } from '../../files/read-text';
import type { ChangedFile, Repository } from './git/repository';

/** Source, and all that tells the scanner which files to read and what their imports mean. */
const MAY_MATTER = /\.([cm]?[jt]sx?|html|json[c5]?|ya?ml|gitignore)$/i;
const INSTALLED = /(^|\/)node_modules\//;

/** A file that differs, with its text in the two versions: empty in one that lacks it. */
export interface ChangedText extends ChangedFile {
  oldText: string;
  text: string;
}

function bytesOf(file: string): Buffer | undefined {
  const stat = statSync(file, { throwIfNoEntry: false });
  return stat?.isFile() && stat.size <= LIMITS.fileBytes ? readBytes(file) : undefined;
}

/** `also` are paths that matter whatever their names are. */
export function changesSince(
  repository: Repository,
  commit: string,
  also: string[],
): ChangedText[] {
  const matters = (path: string): boolean =>
    also.includes(path) || (MAY_MATTER.test(path) && !INSTALLED.test(path));
  return repository.changedSince(commit, matters).flatMap((file) => {
    const [old, now] = [file.old?.content, bytesOf(join(repository.top, file.path))];
    // Git also lists a file that was only touched.
    if (old && now?.equals(old)) return [];
    return { ...file, oldText: old ? decodeText(old) : '', text: now ? decodeText(now) : '' };
  });
}
