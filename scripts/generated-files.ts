import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT } from './packaging/packages.ts';

/** What each file should hold, by its path. `undefined` is a file that should be gone. */
export type GeneratedFiles = Map<string, string | undefined>;

/** Writes committed files that a script generates or, with `--check`, fails if any is stale. */
export function writeOrCheck(files: GeneratedFiles, fix: string): void {
  const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
  const stale = [...files].filter(([file, text]) => read(file) !== text);

  for (const [file, text] of stale) {
    if (!check) write(file, text);
    console.log(`${check ? 'Stale' : 'Updated'}: ${relative(ROOT, file)}`);
  }
  if (check && stale.length > 0) {
    console.error(fix);
    process.exitCode = 1;
  }
}

function read(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : undefined;
}

function write(file: string, text: string | undefined): void {
  if (text === undefined) return rmSync(file);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
