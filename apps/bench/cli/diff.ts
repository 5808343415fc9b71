// What `trackcue diff` costs beside `scan`, which reads only names, and `check`, which reads the data
// too. It takes real commits of the apps in diff-commits.json: some that change tracking, and some
// that do not. Build the command, and clone the apps into one folder, each as owner__name. They are
// cloned again from there, and so are not changed.
//   node apps/bench/cli/diff.ts <folder> [owner/name...] [--rounds 3]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CLI, measure } from './measure.ts';

interface App {
  name: string;
  /** The project's folder in the repository. */
  root: string;
  commits: { tracking: string[]; other: string[] };
}

const SOURCE = ['*.ts', '*.tsx', '*.js', '*.jsx', '*.html', '*.json', '*.yaml', '.gitignore'];
const COMMANDS = {
  scan: { args: ['scan'], ending: /\d events? at/ },
  check: { args: ['check'], ending: /Checked / },
  diff: { args: ['diff', 'HEAD^'], ending: /tracking changes? since/ },
};

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' } },
  allowPositionals: true,
});
const [folder, ...names] = positionals;
if (!folder) throw new Error('Name the folder that has the apps.');
const list = readFileSync(join(import.meta.dirname, 'diff-commits.json'), 'utf8');
const apps = (JSON.parse(list) as App[]).filter((it) => !names.length || names.includes(it.name));

/** The least time that each command took, by CPU and by the clock. */
async function bestTimes(root: string) {
  const unmeasured = () => ({ cpu: Infinity, clock: Infinity });
  const best = { scan: unmeasured(), check: unmeasured(), diff: unmeasured() };
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const name of ['scan', 'check', 'diff'] as const) {
      const run = await measure(root, [CLI, ...COMMANDS[name].args]);
      if (!COMMANDS[name].ending.test(run.output)) throw new Error(`${name} did not finish.`);
      best[name].cpu = Math.min(best[name].cpu, run.seconds);
      best[name].clock = Math.min(best[name].clock, run.clockSeconds);
    }
  }
  return best;
}

const rounded = (value: number) => Number(value.toFixed(1));

async function* rowsOf({ name, root, commits }: App, clone: string) {
  const git = (...args: string[]) => execFileSync('git', args, { cwd: clone, stdio: 'pipe' });
  git('clone', '--shared', '--no-checkout', resolve(folder!, name.replace('/', '__')), '.');
  git('sparse-checkout', 'set', '--no-cone', ...SOURCE);
  for (const [kind, ids] of Object.entries(commits)) {
    for (const commit of ids) {
      git('checkout', '--force', commit);
      git('clean', '--force', '-d');
      await measure(join(clone, root), [CLI, 'init']);
      const { scan, check, diff } = await bestTimes(join(clone, root));
      yield {
        app: name,
        commit,
        kind,
        'diff, CPU seconds': rounded(diff.cpu),
        'scans, CPU': rounded(diff.cpu / scan.cpu),
        'checks, CPU': rounded(diff.cpu / check.cpu),
        'scans, clock': rounded(diff.clock / scan.clock),
      };
    }
  }
}

const rows = [];
for (const app of apps) {
  const clone = mkdtempSync(join(tmpdir(), 'trackcue-bench-'));
  try {
    for await (const row of rowsOf(app, clone)) rows.push(row);
  } finally {
    rmSync(clone, { recursive: true });
  }
}
console.table(rows);
