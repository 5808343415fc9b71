import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../packaging/packages.ts';

/** A `ts` or `tsx` block of a page. */
export interface Example {
  page: string;
  /** The page's line before the first line of code, counted from 1. */
  fenceLine: number;
  /** The file that it is compiled as. Nothing is written there. */
  file: string;
  code: string;
  /** The file of this repository that it is a copy of, if any. */
  original?: string;
}

const BLOCK = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2$/gm;
const LANGUAGES: Record<string, string | undefined> = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/** By a first line such as `// tracker.ts`, the page's other blocks can import a block. */
const FILE_NAME = /^\s*\/\/ ([\w./-]+\.tsx?)\s*\n/;

export function examplesOf(page: string): Example[] {
  const text = readText(page);
  const examples: Example[] = [];
  for (const { 3: language = '', 4: code = '', index } of text.matchAll(BLOCK)) {
    if (!Object.hasOwn(LANGUAGES, language)) continue;
    const fenceLine = text.slice(0, index).split('\n').length;
    const unnamed = join(`${page}.examples`, `line-${fenceLine}.${LANGUAGES[language]}`);
    const name = FILE_NAME.exec(code)?.[1];
    const named = name && join(`${page}.examples`, name);
    const isFirst = named && !examples.some(({ file }) => file === named);
    const original = name?.startsWith('apps/') ? join(ROOT, name) : undefined;
    examples.push({ page, fenceLine, code, original, file: isFirst ? named : unnamed });
  }
  return examples;
}

/** Whether a block that shows a file of this repository has fallen behind it. */
export function isStaleCopy({ code, original }: Example): boolean {
  if (!original) return false;
  if (!existsSync(original)) return true;
  return readText(original).trim() !== code.replace(FILE_NAME, '').trim();
}

function readText(file: string): string {
  return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
}
