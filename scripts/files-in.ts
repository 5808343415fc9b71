import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The full paths of the matching files below a folder, which need not exist. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
    .sort();
}
