// Whether the memory of `trackcue mixpanel export` and `profiles` grows with the download, against
// a server on loopback. Build the command first.
//   node apps/bench/cli/mixpanel.ts [records]    at a quarter of this many, then at all (1,000,000)
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { exportOf, FORMATS, LEXICON } from './audit-exports.ts';
import { CLI, measure } from './measure.ts';

const PAGE_SIZE = 1000;
const EXPORT = ['export', '--from', '2026-01-01', '--to', '2026-01-31'];
const RUNS = {
  export: EXPORT,
  'export as CSV': [...EXPORT, '--format', 'csv'],
  'export as CSV, without duplicates': [...EXPORT, '--format', 'csv', '--dedupe'],
  profiles: ['profiles'],
};

const most = Number(process.argv[2] ?? 1_000_000);
let count = 0;

function profilePage(page: number): string {
  const length = Math.max(0, Math.min(PAGE_SIZE, count - page * PAGE_SIZE));
  const results = Array.from({ length }, (_, at) => ({
    $distinct_id: `user-${page * PAGE_SIZE + at}`,
    $properties: { $city: 'Lisbon', $last_seen: '2026-01-01T09:00:00', plan: 'pro', seats: at },
  }));
  return JSON.stringify({ page, page_size: PAGE_SIZE, session_id: 's', results });
}

async function linesIn(file: string): Promise<number> {
  let lines = 0;
  for await (const piece of createReadStream(file, 'latin1')) lines += piece.split('\n').length - 1;
  return lines;
}

const server = createServer(async (request, response) => {
  if (request.method === 'GET') return pipeline(exportOf(count, [FORMATS.mixpanel]), response);
  response.end(profilePage(Number(new URLSearchParams(await text(request)).get('page'))));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const env = {
  MIXPANEL_HOST: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  MIXPANEL_PROJECT_ID: '1',
  MIXPANEL_SERVICE_ACCOUNT_USERNAME: 'bench-user',
  MIXPANEL_SERVICE_ACCOUNT_SECRET: 'bench-secret',
};
const folder = mkdtempSync(join(tmpdir(), 'trackcue-bench-'));

try {
  writeFileSync(join(folder, 'lexicon.json'), JSON.stringify(LEXICON));
  const rows = [];
  for (const [name, args] of Object.entries(RUNS)) {
    for (count of [Math.round(most / 4), most]) {
      const run = await measure(folder, [CLI, 'mixpanel', ...args, '--out', 'out'], [], env);
      const records = (await linesIn(join(folder, 'out'))) - Number(args.includes('csv'));
      if (records !== count) throw new Error(`${name} wrote ${records} records of ${count}`);
      rows.push({ name, records, 'CPU seconds': Math.round(run.seconds), 'peak MB': run.peakMb });
    }
  }
  console.table(rows);
} finally {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
}
