// Holds api/ to two rules: no released line is gone, and every type can be imported.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesIn } from '../files-in.ts';
import { ROOT } from '../packaging/packages.ts';

/** The last release. It has all that the earlier ones had, so one is enough. */
const RELEASED = '273b696';

function lostLines(): string[] {
  const { status, stdout } = spawnSync(
    'git',
    ['diff', '--minimal', '--no-color', '--no-renames', '--unified=0', RELEASED, '--', 'api'],
    { cwd: ROOT, encoding: 'utf8' },
  );
  if (status !== 0) {
    console.warn(`This clone lacks ${RELEASED}, so the API was not compared with it.`);
    return [];
  }
  return stdout.split(/^--- a\//m).flatMap((diff) => {
    const [file, ...lines] = diff.split('\n');
    return lines
      .filter((line) => line.startsWith('-') && line !== '--- /dev/null')
      .map((line) => `${file} has lost a released line: ${line.slice(1)}`);
  });
}

function hiddenTypes(): string[] {
  const reports = filesIn(join(ROOT, 'api'), /\.md$/).map(
    (file) => [basename(file), readFileSync(file, 'utf8')] as const,
  );
  const namesIn = (report: string, pattern: RegExp): string[] =>
    [...report.matchAll(pattern)].map(([, name]) => name!);
  const exported = new Set(
    reports.flatMap(([, report]) => namesIn(report, /^export (?:type|interface) (?:\{ )?(\w+)/gm)),
  );
  return reports.flatMap(([file, report]) =>
    namesIn(report, /^(?:type|interface) (\w+)/gm)
      .filter((name) => !exported.has(name))
      .map((name) => `api/${file} names the type ${name}. Export it from a public entry point.`),
  );
}

for (const problem of [...lostLines(), ...hiddenTypes()]) {
  console.error(problem);
  process.exitCode = 1;
}
