import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

/** The built command. TRACKCUE_OUT_DIR picks another build, as it does for tsup. */
export const CLI = resolve(
  import.meta.dirname,
  '../..',
  process.env.TRACKCUE_OUT_DIR ?? 'dist',
  'main.js',
);

/** Makes a folder of these files for one test. Anything but text or bytes is written as JSON. */
export function makeFolder(files: Record<string, unknown> = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trackcue-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  return folder;
}

export function trackcue(
  cwd: string,
  args: string[],
  options: { input?: string | Uint8Array; env?: Record<string, string> } = {},
) {
  return new Promise<{ status: number | null; stdout: string; stderr: string }>((done) => {
    const env = { ...process.env, NO_COLOR: '1', ...options.env };
    const child = execFile(
      process.execPath,
      [CLI, ...args],
      { cwd, env, maxBuffer: Infinity },
      (_error, stdout, stderr) => done({ status: child.exitCode, stdout, stderr }),
    );
    // The command may exit without reading its input.
    child.stdin?.on('error', () => {}).end(options.input);
  });
}
