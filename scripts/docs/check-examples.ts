// Type-checks every ts and tsx block of the manual, or of the pages named. It needs no build.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { filesIn } from '../files-in.ts';
import { ROOT } from '../packaging/packages.ts';
import { compile } from './compile.ts';
import { type Example, examplesOf, isStaleCopy } from './examples.ts';

function allPages(): string[] {
  const packages = readdirSync(join(ROOT, 'packages')).map((id) => `packages/${id}/README.md`);
  const single = ['README.md', 'CONTRIBUTING.md', ...packages].map((page) => join(ROOT, page));
  return [...single.filter(existsSync), ...filesIn(join(ROOT, 'docs'), /\.md$/)];
}

function placeIn({ page, fenceLine }: Example, line: number): string {
  return `${relative(ROOT, page)}:${fenceLine + line + 1}`;
}

function describe(example: Example, { file, start, messageText }: ts.Diagnostic): string {
  const { line, character } = file!.getLineAndCharacterOfPosition(start ?? 0);
  const place = `${placeIn(example, line)}:${character + 1}`;
  return `${place} ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
}

/** A copy of a file is compared with it. That file is compiled where it stands, by its own app. */
function errorsOf(examples: Example[]): string[] {
  const stale = examples.filter(isStaleCopy);
  const compiled = [...compile(examples.filter(({ original }) => !original))];
  return [
    ...stale.map((it) => `${placeIn(it, 0)} This block differs from the file that it names.`),
    ...compiled.flatMap(([example, found]) => found.map((it) => describe(example, it))),
  ];
}

const named = process.argv.slice(2).map((page) => resolve(page));
const pages = (named.length > 0 ? named : allPages()).map(examplesOf).filter((it) => it.length > 0);
const errors = pages.flatMap(errorsOf);

for (const error of errors) console.error(error);
console.log(`${pages.flat().length} examples on ${pages.length} pages: ${errors.length} errors.`);
if (errors.length > 0) process.exitCode = 1;
