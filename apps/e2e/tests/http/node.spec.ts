import { execFile, execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { script, test, VENDORS } from './support';

/** The tools run on a new Node; users may have the oldest that we support. */
function oldestNode(): string {
  const found = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'node'))
    .filter((file) => existsSync(file));
  const versions = [...new Set([process.execPath, ...found])]
    .map((file) => ({ file, major: parseInt(String(execFileSync(file, ['-v'])).slice(1)) }))
    .filter(({ major }) => major >= 20);
  return versions.sort((a, b) => a.major - b.major)[0]!.file;
}

let run: (setup: object) => Promise<{ stdout: string; stderr: string }>;

test.beforeAll(async () => {
  const outfile = test.info().outputPath('script.mjs');
  await build({
    entryPoints: [script('node-script.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    tsconfig: resolve(import.meta.dirname, '../../../../tsconfig.json'),
  });
  const node = oldestNode();
  // Rejects unless the process ends by itself, with status 0: an unfinished `await` gives 13.
  run = (setup) =>
    promisify(execFile)(node, [outfile, JSON.stringify(setup)], {
      timeout: 40_000,
      env: { NODE_ENV: 'production' },
    });
});

for (const vendor of VENDORS) {
  test.describe(`${vendor} in Node`, () => {
    test('an awaited flush outlasts retries, and the process then exits', async ({
      gateway,
      collector,
    }) => {
      gateway.fault = () => ([503, 'drop'] as const)[gateway.requests.length - 1];
      expect(await run({ vendor, host: gateway.url, flush: true, retryDelay: 50 })).toEqual({
        stdout: 'end\n',
        stderr: '',
      });
      expect(await collector.events()).toMatchObject([{ userId: 'user-1' }, { userId: 'user-2' }]);
    });

    test('an awaited flush ends when the calls are given up', async ({ gateway }) => {
      gateway.fault = () => 503;
      const { stdout } = await run({
        vendor,
        host: gateway.url,
        flush: true,
        retryDelay: 20,
        retryFor: 200,
      });
      expect(stdout).toBe('lost user-1\nlost user-2\nend\n');
    });

    test('with no flush, many trackers send on exit, and wait for no timer', async ({
      collector,
    }) => {
      expect(await run({ vendor, host: collector.url, trackers: 12 })).toEqual({
        stdout: 'end\n',
        stderr: '',
      });
      expect(await collector.events()).toHaveLength(24);
    });

    test('with no flush, a failure is reported and not retried', async ({ gateway }) => {
      gateway.fault = () => 503;
      const { stdout } = await run({ vendor, host: gateway.url });
      expect(stdout).toBe('end\nlost user-1\nlost user-2\n');
      expect(gateway.requests).toHaveLength(1);
    });
  });
}
