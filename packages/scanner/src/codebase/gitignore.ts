import { existsSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUp } from '../modules/manifests';
import type { FileReader } from '../options';
import { portablePath } from './paths';
import { escapeRegExp } from './text-index';

export interface Gitignore {
  folder: string;
  rules: Ignore;
  /** Matches each path that a rule does, and few others, at a small part of the rules' cost. */
  hint: RegExp;
}

/** A pattern for a rule's last stretch of plain text, which each path that it matches must have. */
function hintOf(rule: string): string {
  const parts = rule.replace(/^!|\/?\s*$/g, '').split(/\[.*\]|\\.?|[*?/[]/);
  const last = parts.findLastIndex(Boolean);
  return escapeRegExp(parts[last] ?? '') + (last === parts.length - 1 ? '$' : '');
}

export function gitignoreIn(folder: string, reader: FileReader): Gitignore[] {
  const file = join(folder, '.gitignore');
  if (!existsSync(file)) return [];
  const lines = reader.readText(file).split(/\r?\n/);
  const hints = lines.filter((it) => /^(?!#).*\S/.test(it)).map(hintOf);
  const rules = ignore({ ignorecase: false }).add(lines);
  return [{ folder, rules, hint: new RegExp(hints.join('|')) }];
}

/** Whether git ignores a path. The folder that it lies in must be known not to be ignored. */
export function isIgnored(gitignores: Gitignore[], path: string, isFolder: boolean): boolean {
  for (const { folder, rules, hint } of gitignores) {
    const relative = portablePath(folder, path);
    if (!hint.test(relative)) continue;
    const { ignored, unignored } = rules.test(isFolder ? `${relative}/` : relative);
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
  return above.filter((it) => !it.rules.ignores(`${portablePath(it.folder, start)}/`));
}
