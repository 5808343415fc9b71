import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { serve } from '../../support/site';

const SCRIPT = resolve(import.meta.dirname, '../../../../scripts/demo.mjs');

function startDemo(...args) {
  // With no DEMO_ variable, so that a developer's real keys stay out of it.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^DEMO_/.test(name)),
  );
  const child = spawn(process.execPath, [SCRIPT, '--skip-build', ...args], { env });
  const demo = { child, output: '', status: once(child, 'close').then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (demo.output += text));
  return demo;
}

test('prints three addresses and the events, and stops everything on Ctrl-C', async ({ page }) => {
  const demo = startDemo('--port', '0');
  let urls;
  try {
    await expect.poll(() => demo.output).toContain('Ctrl-C');
    urls = demo.output.match(/http:\S+/g);
    expect(urls).toHaveLength(3);
    await page.goto(urls[1]);
    await page.getByRole('button', { name: 'Allow' }).click();
    await expect.poll(() => demo.output).toContain('product:viewed');
    await page.getByRole('button', { name: 'Sort by' }).click();
    await page.getByRole('menuitem', { name: 'price' }).click();
    await expect.poll(() => demo.output).toContain('sort-menu:clicked');
    await expect.poll(() => demo.output).toContain('sort:clicked');
  } finally {
    demo.child.kill('SIGINT');
  }
  expect(await demo.status).toBe(0);
  for (const url of urls) await expect(fetch(url)).rejects.toThrow();
});

test('names a busy port, and the way out', async () => {
  const squatter = await serve((_request, response) => response.end());
  const { port } = new URL(squatter.url);
  const demo = startDemo('--port', port);
  expect(await demo.status).toBe(1);
  expect(demo.output).toMatch(new RegExp(`Port ${port} is in use\\..*--port 0\\n$`));
  await squatter.close();
});

test('refuses a bad option with its usage', async () => {
  for (const args of [['--port', 'many'], ['--prot']]) {
    const demo = startDemo(...args);
    expect(await demo.status).toBe(1);
    expect(demo.output).toContain('Usage: npm run demo');
  }
});
