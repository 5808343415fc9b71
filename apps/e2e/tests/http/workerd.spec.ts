import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { build } from 'esbuild';
import { script, test as base, VENDORS } from './support';

const require = createRequire(import.meta.url);
const { default: workerd } = require('workerd') as { default: string };

const config = (gateway: string) => `using W = import "/workerd/workerd.capnp";
const config :W.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2025-06-01",
      globalOutbound = "gateway")),
    (name = "gateway", external = (address = "${new URL(gateway).host}", http = ()))],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")]);`;

/** `visit` gives the Worker's status, and the errors that it has heard of. */
const test = base.extend<{ visit(path: string): Promise<string> }>({
  async visit({ gateway }, provide, { outputDir }) {
    await build({
      entryPoints: [script('worker.ts')],
      outdir: outputDir,
      bundle: true,
      format: 'esm',
      tsconfig: resolve(import.meta.dirname, '../../../../tsconfig.json'),
    });
    writeFileSync(resolve(outputDir, 'config.capnp'), config(gateway.url));
    const child = spawn(workerd, ['serve', 'config.capnp', '--control-fd=3'], {
      cwd: outputDir,
      stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    });
    const { port } = JSON.parse(String(await once(child.stdio[3] as Readable, 'data')));
    await provide(async (path) => {
      const response = await fetch(`http://127.0.0.1:${port}/${path}`);
      return `${response.status} ${await response.text()}`;
    });
    child.kill('SIGKILL');
  },
});

for (const vendor of VENDORS) {
  test(`${vendor} in workerd: requests that overlap all answer, and lose nothing`, async ({
    visit,
    gateway,
    collector,
  }) => {
    const users = async () => (await collector.events()).map(({ userId }) => userId);
    const names = Array.from({ length: 12 }, (_, index) => `user-${index}`);
    gateway.fault = () => (gateway.requests.length % 4 === 1 ? 503 : undefined);
    const answers = await Promise.all(
      names.map(async (name, index) => {
        await sleep(index * 5);
        return visit(`${vendor}/${name}/${index % 3 ? 'await' : 'wait-until'}`);
      }),
    );
    expect(new Set(answers)).toEqual(new Set(['200 []']));
    await expect.poll(async () => (await users()).sort()).toEqual(names.sort());

    // A request that ends without its flush holds up no later one, which sends what was left.
    gateway.fault = () => undefined;
    await visit(`${vendor}/impatient/give-up`);
    await visit(`${vendor}/forgetful/never`);
    expect(await visit(`${vendor}/last/await`)).toBe('200 []');
    expect(await users()).toEqual(expect.arrayContaining(['forgetful', 'last']));
  });
}
