// What `trackcue diff` costs beside `scan` and `check`, on a commit of a real app. Build the command
// first. The app is cloned, so it is not changed.
//   node apps/bench/cli/diff.ts <repository> [commit] [folder in it]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CLI, measure } from './measure.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const COMMANDS = { scan: ['scan'], check: ['check'], diff: ['diff', 'HEAD^'] };

const [repository, commit = 'HEAD', folder = '.'] = process.argv.slice(2);
if (!repository) throw new Error('Name a git repository.');
const clone = mkdtempSync(join(tmpdir(), 'trackcue-bench-'));
const git = (...args: string[]) => execFileSync('git', args, { cwd: clone, stdio: 'pipe' });

try {
  git('clone', '--shared', '--no-checkout', resolve(repository), '.');
  const source = ['*.ts', '*.tsx', '*.js', '*.jsx', '*.html', '*.json', '*.yaml', '.gitignore'];
  git('sparse-checkout', 'set', '--no-cone', ...source);
  git('checkout', commit);
  const root = join(clone, folder);
  await measure(root, [CLI, 'init']);

  const seconds = { scan: Infinity, check: Infinity, diff: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of ['scan', 'check', 'diff'] as const) {
      const run = await measure(root, [CLI, ...COMMANDS[name]]);
      if (!/\d events? at|could be judged|tracking changes? since/.test(run.output))
        throw new Error(`${name} did not finish.`);
      seconds[name] = Math.min(seconds[name], run.seconds);
    }
  }
  const rounded = (value: number) => Number(value.toFixed(1));
  console.table(
    Object.entries(seconds).map(([command, it]) => ({
      command,
      'CPU seconds': rounded(it),
      scans: rounded(it / seconds.scan),
      checks: rounded(it / seconds.check),
    })),
  );
} finally {
  rmSync(clone, { recursive: true });
}
