import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import ts from 'typescript';
import { filesIn } from '../../../scripts/files-in.ts';
import { readPackages } from '../../../scripts/packaging/packages.ts';

/** Long enough to be ours alone, and with nothing that a minifier would escape. */
const PHRASE = /[\w ,.]{24,}/g;

const read = (file: string): string => readFileSync(file, 'utf8');

/** The phrases in the arguments of every `warn(…)` in the browser packages. */
function warningPhrases(): string[] {
  const phrases: string[] = [];
  const collect = (node: ts.Node, inWarning: boolean): void => {
    if (inWarning && (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))) {
      phrases.push(...(node.text.match(PHRASE) ?? []));
    }
    const warns =
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text === 'warn';
    node.forEachChild((child) => collect(child, inWarning || warns));
  };
  for (const { folder } of readPackages().filter(({ manifest }) => !manifest.bin)) {
    for (const file of filesIn(join(folder, 'src'), /\.ts$/)) {
      collect(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest), false);
    }
  }
  return phrases;
}

/** Holds the scripts of a production build to having trackcue, and none of its warnings. */
export function expectNoWarningsIn(folder: string): void {
  const code = filesIn(folder, /\.js$/).map(read).join('\n');
  const phrases = warningPhrases();
  expect(phrases.join()).toContain('has no trigger');
  expect(code.includes('consent-pending'), 'the tracker is in these files').toBe(true);
  expect(phrases.filter((phrase) => code.includes(phrase))).toEqual([]);
}
