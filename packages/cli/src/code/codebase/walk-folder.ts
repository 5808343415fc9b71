import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { accessError } from '../../files/file-error';
import { readText } from '../../files/read-text';
import { foldersUp } from '../modules/manifests';
import { portablePath } from './paths';

export const SOURCE_FILE = /\.([cm]?[jt]sx?|html)$/;
const SKIPPED_FILE = /[.-](e2e-spec|spec|test)\.\w+$|\.(stories|story|cy|e2e|min|d)\.\w+$/;
const SKIPPED_FOLDER =
  /^(\..*|node_modules|__(tests|mocks|fixtures)__|tests?|e2e|cypress|storybook-static)$/;
/** Skipped only at the top of a package: deeper down, `build` may well be a feature. */
const OUTPUT_FOLDER = /^(dist|build|out|coverage)$/;

interface Gitignore {
  folder: string;
  rules: Ignore;
}

function gitignoreIn(folder: string): Gitignore[] {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return [];
  return [{ folder, rules: ignore({ ignorecase: false }).add(readText(file)) }];
}

function isIgnored(gitignores: Gitignore[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(portablePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The .gitignore files above a folder, up to the repository's top or else the project's. */
function gitignoresAbove(start: string, root: string): Gitignore[] {
  const folders = foldersUp(start);
  const top = folders.findIndex((it) => existsSync(join(it, '.git')));
  const above = folders.slice(1, (top < 0 ? folders.indexOf(root) : top) + 1).flatMap(gitignoreIn);
  // A folder that was asked for by name is read, though git ignores it.
  return above.filter((it) => !isIgnored([it], start, true));
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw accessError('read', folder, error);
  }
}

/** The source and package.json files under a folder, without tests, output and ignored files. */
export function walkFolder(
  start: string,
  root: string,
  isExcluded: (path: string) => boolean,
): string[] {
  const files: string[] = [];
  const visit = (folder: string, inherited: Gitignore[]): void => {
    const entries = entriesIn(folder);
    const has = (name: string): boolean => entries.some((it) => it.name === name);
    const gitignores = has('.gitignore') ? [...gitignoreIn(folder), ...inherited] : inherited;
    const isTop = folder === root || has('package.json');
    for (const entry of entries) {
      const { name } = entry;
      const path = folder + sep + name;
      const isFolder = entry.isDirectory();
      const isWanted = isFolder
        ? !SKIPPED_FOLDER.test(name) && !(isTop && OUTPUT_FOLDER.test(name))
        : name === 'package.json' || (SOURCE_FILE.test(name) && !SKIPPED_FILE.test(name));
      if (!isWanted || isExcluded(path) || isIgnored(gitignores, path, isFolder)) continue;
      if (isFolder) visit(path, gitignores);
      else if (entry.isFile() || statSync(path, { throwIfNoEntry: false })?.isFile()) {
        files.push(path);
      }
    }
  };
  visit(start, gitignoresAbove(start, root));
  return files;
}
