import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { CollectedEvent as Collected } from '../../../packages/cli/src/commands/listen/collected';

/** The built command. TRACKCUE_OUT_DIR picks another build, as it does for tsup. */
export const CLI = resolve(
  import.meta.dirname,
  '../../../packages/cli',
  process.env.TRACKCUE_OUT_DIR ?? 'dist',
  'main.js',
);

type Fields = Record<string, unknown>;
export type CollectedEvent = Collected & { data: Fields; raw: Fields };

export interface Collector {
  url: string;
  events(): Promise<CollectedEvent[]>;
  clear(): Promise<void>;
  close(): Promise<void>;
}

/** Runs `trackcue listen` on a free port. `lexicon` is a file's path, or the Lexicon itself. */
export async function startCollector({
  lexicon,
}: { lexicon?: string | object } = {}): Promise<Collector> {
  const cwd = mkdtempSync(join(tmpdir(), 'trackcue-'));
  const args = [CLI, 'listen', '--port', '0'];
  if (typeof lexicon === 'string') args.push('--lexicon', resolve(lexicon));
  else if (lexicon) writeFileSync(join(cwd, 'lexicon.json'), JSON.stringify(lexicon));

  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'close').then(() => rmSync(cwd, { recursive: true, force: true }));
  let notes = '';
  child.stderr.on('data', (chunk) => (notes += chunk));
  const url = await new Promise<string>((found, fail) => {
    child.stdout.once('data', (line) => found(/http:\S+/.exec(String(line))?.[0] ?? ''));
    void exited.then(() => fail(new Error(`trackcue listen did not start:\n${notes}`)));
  });

  return {
    url,
    events: async () => (await fetch(`${url}/events`)).json() as Promise<CollectedEvent[]>,
    clear: async () => void (await fetch(`${url}/events`, { method: 'DELETE' })),
    close() {
      child.kill();
      return exited;
    },
  };
}
