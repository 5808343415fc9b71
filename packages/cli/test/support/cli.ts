import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

export { makeFolder } from '../../../scanner/test/support';

/** The built command. TRACKCUE_OUT_DIR picks another build, as it does for tsup. */
export const CLI = resolve(
  import.meta.dirname,
  '../..',
  process.env.TRACKCUE_OUT_DIR ?? 'dist',
  'main.js',
);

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
