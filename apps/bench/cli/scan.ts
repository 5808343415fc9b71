// How long `trackcue scan` takes beside oxc-parser parsing every script of the same folders, and
// how much memory it needs. Build the command first.
//   node apps/bench/cli/scan.ts <project> [paths in it...]
import { globSync } from 'node:fs';
import { resolve } from 'node:path';
import { CLI, CLI_PACKAGE, measure } from './measure.ts';

const ROUNDS = 3;
// Tests and declarations are left out, as the scan leaves them out. The list is made beforehand.
const SKIPPED =
  /(^|\/)(node_modules|dist|__\w+__|tests?|e2e|cypress)$|\.(spec|test|stories|cy|d)\.\w+$/;
const PARSE_ALL = `
  const { readFileSync } = require('node:fs');
  const { parseSync } = require('oxc-parser');
  for (const file of readFileSync(0, 'utf8').split('\\n')) {
    parseSync(file, readFileSync(file, 'utf8')).program;
  }`;

const [project, ...paths] = process.argv.slice(2);
if (!project) throw new Error('Name the folder of a project to scan.');
const scripts = globSync(
  (paths.length ? paths : ['.']).map((path) => `${path}/**/*.{ts,tsx,js,jsx,mjs,cjs}`),
  { cwd: project, exclude: (path) => SKIPPED.test(path) },
)
  .filter((file) => !SKIPPED.test(file))
  .map((file) => resolve(project, file));

const parsing = [];
const scanning = [];
for (let round = 0; round < ROUNDS; round++) {
  parsing.push(
    await measure(CLI_PACKAGE, ['--input-type=commonjs', '-e', PARSE_ALL], [scripts.join('\n')]),
  );
  scanning.push(await measure(project, [CLI, 'scan', '--format', 'json', ...paths]));
}

function best(runs: Awaited<ReturnType<typeof measure>>[]) {
  const least = (key: 'seconds' | 'clockSeconds') =>
    Number(Math.min(...runs.map((it) => it[key])).toFixed(2));
  return {
    'CPU s': least('seconds'),
    'clock s': least('clockSeconds'),
    'peak MB': Math.max(...runs.map((it) => it.peakMb)),
  };
}

const [parse, scan] = [best(parsing), best(scanning)];
const { events, files } = JSON.parse(scanning[0]!.output) as { events: unknown[]; files: number };
const ratio = (key: 'CPU s' | 'clock s') => (scan[key] / parse[key]).toFixed(2);
console.table({
  'oxc-parser': { files: scripts.length, ...parse },
  'trackcue scan': { files, ...scan },
});
console.log(
  `${events.length} events, in ${ratio('CPU s')} of the parser's CPU time and ${ratio('clock s')} of its time by the clock.`,
);
