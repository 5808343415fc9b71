import {
  copyFileSync,
  type Dirent,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { isInside, portablePath } from '@trackcue/scanner';
import { accessError } from '../../../files/file-error';
import { readFolder } from '../../../files/read-folder';
import type { ChangedFile } from './repository';

/** The repository as it was, in a temporary folder. */
export interface OldTree {
  top: string;
  /** Where a path of the working tree is in this one. A path outside the repository stays. */
  pathOf(path: string): string;
  /** The working tree's file that a path of this tree is a link to, or else the path itself. */
  originOf(path: string): string;
  /** Lists a linked folder as a folder, which the scanner would otherwise pass over. */
  readFolder: (folder: string) => Dirent[];
}

const statOf = (path: string): ReturnType<typeof lstatSync> =>
  lstatSync(path, { throwIfNoEntry: false });

/** `.`, and every folder above one of these paths. */
function foldersAbove(paths: string[]): Set<string> {
  const folders = new Set(['.']);
  for (const path of paths)
    for (let up = posix.dirname(path); !folders.has(up); up = posix.dirname(up)) folders.add(up);
  return folders;
}

function link(entry: Dirent, source: string, target: string): void {
  // On Windows only a junction needs no privilege.
  if (entry.isDirectory()) symlinkSync(source, target, 'junction');
  else if (process.platform !== 'win32')
    symlinkSync(entry.isSymbolicLink() ? readlinkSync(source) : source, target);
  else if (entry.isFile()) copyFileSync(source, target);
}

/** Gives the entries of the working tree that are linked, by their paths in the copy. */
function build(top: string, copy: string, changed: ChangedFile[]): Map<string, Dirent> {
  const files = changed.filter((it) => isInside(copy, join(copy, it.path)));
  const olds = files.flatMap(({ path, old }) => (old ? { ...old, path: join(copy, path) } : []));
  const paths = new Set(files.map((it) => it.path));
  const folders = foldersAbove([...paths]);

  // All is written before the first link is made, so no write can reach the working tree.
  for (const it of olds.filter((old) => !old.isLink)) {
    mkdirSync(join(it.path, '..'), { recursive: true });
    writeFileSync(it.path, it.content);
  }
  const present = [...folders].filter((it) => statOf(join(top, it))?.isDirectory());
  for (const folder of present) mkdirSync(join(copy, folder), { recursive: true });

  const linked = new Map<string, Dirent>();
  for (const folder of present) {
    for (const entry of readFolder(join(top, folder))) {
      const path = posix.join(folder, entry.name);
      const target = join(copy, path);
      if (paths.has(path) || statOf(target)) continue;
      link(entry, join(top, path), target);
      linked.set(target, entry);
    }
  }
  return linked;
}

/** A link of the repository's own is copied as it is, and may lead to a changed file. */
function isLinked(path: string, linked: Map<string, Dirent>): boolean {
  const entry = linked.get(path);
  if (entry) return !entry.isSymbolicLink();
  return dirname(path) !== path && isLinked(dirname(path), linked);
}

/**
 * Only the changed files are written, and all else is a link into the working tree. That costs next
 * to nothing, and gives both sides the same generated code and submodules.
 */
export async function withOldTree<T>(
  top: string,
  changed: ChangedFile[],
  use: (tree: OldTree) => Promise<T>,
): Promise<T> {
  let copy: string | undefined;
  try {
    let linked: Map<string, Dirent>;
    try {
      copy = mkdtempSync(join(tmpdir(), 'trackcue-diff-'));
      linked = build(top, copy, changed);
    } catch (error) {
      throw accessError('write', copy ?? tmpdir(), error);
    }
    return await use({
      top: copy,
      pathOf(path) {
        const real = statOf(path) ? realpathSync.native(path) : path;
        return isInside(top, real) ? join(copy!, portablePath(top, real)) : path;
      },
      originOf: (path) => (isLinked(path, linked) ? top + path.slice(copy!.length) : path),
      readFolder: (folder) =>
        readFolder(folder).map((it) => linked.get(join(folder, it.name)) ?? it),
    });
  } finally {
    if (copy) rmSync(copy, { recursive: true, force: true });
  }
}
