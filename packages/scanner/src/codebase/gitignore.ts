import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUp } from '../modules/manifests';
import type { FileReader } from '../options';
import { portablePath } from './paths';

export interface Gitignore {
  folder: string;
  rules: Ignore;
  /** The few rules that can match a source file itself, which spare most files the full test. */
  fileRules: Ignore;
}

export function gitignoreIn(folder: string, reader: FileReader): Gitignore[] {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return [];
  const lines = reader.readText(file).split(/\r?\n/);
  const forFiles = lines.filter((it) => /^(?!!).*([*?\]]|[jt]sx?|html|json)\s*$/.test(it));
  const compile = (patterns: string[]): Ignore => ignore({ ignorecase: false }).add(patterns);
  return [{ folder, rules: compile(lines), fileRules: compile(forFiles) }];
}

export function isIgnored(gitignores: Gitignore[], path: string, isFolder: boolean): boolean {
  const mayMatch = (it: Gitignore): boolean => it.fileRules.ignores(portablePath(it.folder, path));
  if (!isFolder && !gitignores.some(mayMatch)) return false;
  for (const { folder, rules } of gitignores) {
    const { ignored, unignored } = rules.test(portablePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The .gitignore files above a folder, up to the repository's top or else the project's. */
export function gitignoresAbove(start: string, root: string, reader: FileReader): Gitignore[] {
  const folders = foldersUp(start);
  const top = folders.findIndex((it) => existsSync(join(it, '.git')));
  const above = folders
    .slice(1, (top < 0 ? folders.indexOf(root) : top) + 1)
    .flatMap((it) => gitignoreIn(it, reader));
  // A folder that was asked for by name is read, though git ignores it.
  return above.filter((it) => !isIgnored([it], start, true));
}
