import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

export const CLI_PACKAGE = resolve(import.meta.dirname, '../../../packages/cli');
export const CLI = resolve(CLI_PACKAGE, process.env.TRACKCUE_OUT_DIR ?? 'dist', 'main.js');

const REPORT_USAGE = `data:text/javascript,import { writeSync } from 'node:fs';
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

/** Runs Node. `seconds` is CPU time, which other work on the machine disturbs less than the clock. */
export async function measure(
  cwd: string,
  args: string[],
  input: Iterable<string> = [],
  env = process.env,
) {
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', REPORT_USAGE, ...args], {
    cwd,
    env,
    stdio: ['pipe', 'pipe', 'inherit', 'pipe'],
  });
  const [output, usage] = await Promise.all([
    text(child.stdout!),
    text(child.stdio[3] as Readable),
    pipeline(input, child.stdin!),
  ]);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(usage) as NodeJS.ResourceUsage;
  return {
    output,
    seconds: (userCPUTime + systemCPUTime) / 1e6,
    clockSeconds: (performance.now() - start) / 1000,
    peakMb: Math.round(maxRSS / 1024),
  };
}
