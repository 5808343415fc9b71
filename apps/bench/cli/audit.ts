// How fast `trackcue audit` is beside only reading and parsing the same file, and how much memory
// it takes. Build the command first.
//   node apps/bench/cli/audit.ts [events]             each format, from a file (500,000)
//   node apps/bench/cli/audit.ts --pattern <regex>    the same, with another pattern for ids such as p-1
//   node apps/bench/cli/audit.ts --memory [events]    all formats, through a pipe (10,000,000)
import { createWriteStream, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { exportOf, FORMATS, LEXICON } from './audit-exports.ts';
import { CLI, measure } from './measure.ts';

const ROUNDS = 3;
const AUDIT = [CLI, 'audit', '--format', 'json'];
// Faster than readline, so the harder baseline.
const READ_AND_PARSE = `
  let rest = '';
  require('node:fs').createReadStream(process.argv[1], 'utf8').on('data', (piece) => {
    const lines = (rest + piece).split('\\n');
    rest = lines.pop();
    for (const line of lines) JSON.parse(line);
  });`;

const { values, positionals } = parseArgs({
  options: { memory: { type: 'boolean' }, pattern: { type: 'string' } },
  allowPositionals: true,
});
const count = Number(positionals[0] ?? (values.memory ? 10_000_000 : 500_000));
const folder = mkdtempSync(join(tmpdir(), 'trackcue-bench-'));

async function audit(files: string[], input?: Iterable<string>) {
  const run = await measure(folder, [...AUDIT, ...files], input);
  const { total } = JSON.parse(run.output) as { total: { count: number; valid: number } };
  if (total.count !== count) throw new Error(`audit counted ${total.count} events of ${count}`);
  return { ...run, valid: `${((100 * total.valid) / count).toFixed(1)}%` };
}

async function compare(format: keyof typeof FORMATS) {
  const file = join(folder, 'export.jsonl');
  await pipeline(exportOf(count, [FORMATS[format]]), createWriteStream(file));
  let [parsing, auditing, valid] = [Infinity, Infinity, ''];
  for (let round = 0; round < ROUNDS; round++) {
    parsing = Math.min(parsing, (await measure(folder, ['-e', READ_AND_PARSE, file])).seconds);
    const run = await audit([file]);
    [auditing, valid] = [Math.min(auditing, run.seconds), run.valid];
  }
  return {
    format,
    'bytes a line': Math.round(statSync(file).size / count),
    valid,
    'parsed a second': Math.round(count / parsing),
    'audited a second': Math.round(count / auditing),
    ratio: Number((parsing / auditing).toFixed(2)),
  };
}

try {
  if (values.pattern) LEXICON.definitions.product_id.pattern = values.pattern;
  writeFileSync(join(folder, 'lexicon.json'), JSON.stringify(LEXICON));
  const rows = [];
  if (values.memory) {
    const { seconds, peakMb, valid } = await audit([], exportOf(count, Object.values(FORMATS)));
    rows.push({ events: count, valid, 'CPU seconds': Math.round(seconds), 'peak MB': peakMb });
  } else {
    for (const format of Object.keys(FORMATS))
      rows.push(await compare(format as keyof typeof FORMATS));
  }
  console.table(rows);
} finally {
  rmSync(folder, { recursive: true });
}
