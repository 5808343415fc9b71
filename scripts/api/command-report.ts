import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import type { Package } from '../packaging/packages.ts';

/** The help of a package's command, and of each command below it. */
export function commandReport({ published, manifest }: Package): string {
  return Object.values(manifest.bin ?? {})
    .flatMap((file) => helpPages(join(published, file), []))
    .map((page) => `\`\`\`text\n${page.trim()}\n\`\`\``)
    .join('\n\n');
}

function helpPages(file: string, words: string[]): string[] {
  const page = execFileSync(process.execPath, [file, ...words, '--help'], { encoding: 'utf8' });
  const listed = /^Commands:\n((?: .*\n)+)/m.exec(page)?.[1]?.match(/(?<=^ {2})[\w-]+/gm) ?? [];
  return [
    // The options that every command has stand once, on the first page.
    page.replace(/^Global Options:\n(?: .*\n)+\n?/m, ''),
    ...listed
      .filter((word) => word !== 'help')
      .flatMap((word) => helpPages(file, [...words, word])),
  ];
}
