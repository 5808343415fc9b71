import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { test } from '@playwright/test';
import { environmentOf, LOOPBACK_ONLY, type NodeVersion } from './environment.ts';
import { TRY_NEWEST, widenRanges } from './versions.ts';

interface Started {
  child: ChildProcess;
  output(): string;
  status: Promise<number | null>;
}

/** A copy of one of projects/, in a temporary folder, where a user's commands are run. */
export class Project {
  folder = '';
  private env: NodeJS.ProcessEnv = {};
  private readonly running = new Set<Started>();

  /** The tests of the calling file share the copy, and run in order. */
  constructor(name: string, node: NodeVersion) {
    test.describe.configure({ mode: 'serial' });
    test.beforeAll(() => {
      this.folder = realpathSync(mkdtempSync(join(tmpdir(), `trackcue-${name}-`)));
      this.env = environmentOf(this.folder, node);
      cpSync(join(import.meta.dirname, '../projects', name), this.folder, { recursive: true });
      if (TRY_NEWEST) widenRanges(this.path('package.json'));
    });
    test.afterEach(() => Promise.all([...this.running].map(stop)));
    test.afterAll(() => {
      if (process.env.KEEP_CONSUMERS) console.log(`Kept ${this.folder}`);
      else rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
    });
  }

  path(...parts: string[]): string {
    return join(this.folder, ...parts);
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  /** Runs a shell command and gives its output. Any exit status but the expected one throws. */
  async run(command: string, expected = 0): Promise<string> {
    const started = this.start(command);
    const status = await started.status;
    if (status === expected) return started.output();
    throw new Error(`"${command}" ended with ${status}, not ${expected}:\n${started.output()}`);
  }

  /** Starts a server that prints its address. It is stopped when the test ends. */
  async serve(command: string): Promise<{ url: string; output(): string }> {
    const { child, output, status } = this.start(command, LOOPBACK_ONLY);
    const url = await new Promise<string>((resolve, reject) => {
      child.stdout?.on('data', () => {
        const address = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=[/\s])/.exec(output());
        if (address) resolve(address[0]);
      });
      void status.then(() => reject(new Error(`"${command}" has stopped:\n${output()}`)));
    });
    return { url, output };
  }

  private start(command: string, env?: NodeJS.ProcessEnv): Started {
    const child = spawn(command, {
      cwd: this.folder,
      env: { ...this.env, ...env },
      stdio: ['ignore', 'pipe', 'pipe'],
      shell: true,
      // A process group of its own, so that its workers can be stopped with it.
      detached: true,
    });
    let text = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (more) => (text += more));
    const started: Started = {
      child,
      output: () => stripVTControlCharacters(text),
      status: once(child, 'close').then(([status]) => {
        this.running.delete(started);
        return status as number | null;
      }),
    };
    this.running.add(started);
    return started;
  }
}

async function stop({ child, status }: Started): Promise<void> {
  process.kill(-child.pid!, 'SIGKILL');
  await status;
}
