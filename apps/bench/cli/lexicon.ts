// How the commands' cost grows with the Lexicon. Build the command first.
//   node apps/bench/cli/lexicon.ts [events...]    (1,250 and 5,000)
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI, measure } from './measure.ts';

const ROUNDS = 3;
const EVENTS_IN_A_FILE = 10;
const AREAS = 'cart checkout search profile billing inbox editor report team invoice'.split(' ');
const THINGS = 'banner button dialog filter form link list menu tab tooltip'.split(' ');
const DEEDS = 'opened closed saved shared viewed failed started finished copied moved'.split(' ');

/** Names that start alike and differ by a word, as a real plan's do. */
function namesOf(count: number, mark: string): string[] {
  return Array.from({ length: count }, (_, at) => {
    const words = [AREAS, THINGS, DEEDS].map(
      (list, place) => list[Math.floor(at / 10 ** place) % 10],
    );
    return `${words.join('_')}_${mark}${Math.floor(at / 1000)}`;
  });
}

function planOf(names: string[], more = {}): string {
  const properties = {
    id: { type: 'string' },
    total: { type: 'number' },
    source: { type: 'string', enum: ['hero', 'nav'] },
    ...more,
  };
  const events = names.map((it) => [
    it,
    { description: `On ${it}.`, properties, required: ['id'] },
  ]);
  return JSON.stringify({ version: 1, events: Object.fromEntries(events) }, null, 2);
}

function writeCode(folder: string, names: string[]): void {
  mkdirSync(join(folder, 'src'), { recursive: true });
  for (let at = 0; at < names.length; at += EVENTS_IN_A_FILE) {
    const calls = names
      .slice(at, at + EVENTS_IN_A_FILE)
      .map((it) => `mixpanel.track('${it}', { id: 'a', total: 1, source: 'nav' });\n`);
    writeFileSync(join(folder, 'src', `${at}.ts`), calls.join(''));
  }
}

async function timeCommands(folder: string, count: number): Promise<Map<string, number>> {
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=', ...args], { cwd: folder });
  const known = namesOf(count, 'v');
  writeCode(folder, known);
  writeFileSync(join(folder, 'package.json'), '{}');
  writeFileSync(join(folder, 'lexicon.json'), planOf(known));
  writeFileSync(join(folder, 'plan.json'), planOf(known, { coupon: { type: 'string' } }));
  await measure(folder, [CLI, 'import', 'lexicon.json', '--lexicon', 'lexicon.yaml']);
  git('init', '--quiet');
  git('add', '.');
  git('commit', '--quiet', '--message', 'Start');

  const seconds = new Map<string, number>();
  async function time(label: string, command: string, expected: string): Promise<void> {
    for (let round = 0; round < ROUNDS; round++) {
      const run = await measure(folder, [CLI, ...command.split(' ')]);
      if (!run.output.includes(expected)) throw new Error(`${label} did not say "${expected}".`);
      seconds.set(label, Math.min(seconds.get(label) ?? Infinity, run.seconds));
      git('checkout', '--quiet', 'lexicon.json', 'lexicon.yaml');
    }
  }

  const all = count.toLocaleString('en-US');
  await time('scan', 'scan', `${all} events`);
  await time('check', 'check', ' 0 errors');
  await time('import into JSON, every event changed', 'import plan.json', 'coupon');
  await time(
    'import into YAML, every event changed',
    'import plan.json --lexicon lexicon.yaml',
    'coupon',
  );
  writeCode(folder, namesOf(count, 'version'));
  await time('check, every name unknown', 'check', `${all} errors`);
  await time('sync into JSON, every name new', 'sync', `Added ${all} events`);
  await time(
    'sync into YAML, every name new',
    'sync --lexicon lexicon.yaml',
    `Added ${all} events`,
  );
  await time('diff, every name changed', 'diff HEAD', `${all} breaking`);
  return seconds;
}

const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1250, 5000];
const table: Record<string, Record<string, number>> = {};
for (const count of counts) {
  const folder = mkdtempSync(join(tmpdir(), 'trackcue-bench-'));
  try {
    for (const [label, seconds] of await timeCommands(folder, count))
      (table[label] ??= {})[`CPU s at ${count}`] = Number(seconds.toFixed(2));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
console.table(table);
