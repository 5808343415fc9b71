import { statSync } from 'node:fs';
import { sep } from 'node:path';
import type { ScanOptions } from '../options';
import { type Gitignore, gitignoreIn, gitignoresAbove, isIgnored } from './gitignore';

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|html)$/;
const SKIPPED_FILE = /[.-](e2e-spec|spec|test)\.\w+$|\.(stories|story|cy|e2e|min|d)\.\w+$/;
const SKIPPED_FOLDER =
  /^(\..*|node_modules|flow-typed|__(tests|mocks|fixtures)__|tests?|e2e|cypress|storybook-static)$/;
/** Skipped only at the top of a package: deeper down, `build` may well be a feature. */
const OUTPUT_FOLDER = /^(dist|build|out|coverage)$/;

/** The source and package.json files under a folder, without tests, output and ignored files. */
export function walkFolder(
  start: string,
  { root, reader }: ScanOptions,
  isExcluded: (path: string) => boolean,
): string[] {
  const files: string[] = [];
  const visit = (folder: string, inherited: Gitignore[]): void => {
    const entries = reader.readFolder(folder);
    const has = (name: string): boolean => entries.some((it) => it.name === name);
    const gitignores = has('.gitignore')
      ? [...gitignoreIn(folder, reader), ...inherited]
      : inherited;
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
  visit(start, gitignoresAbove(start, root, reader));
  return files;
}
