import { expect, test } from '@playwright/test';
import { build } from 'esbuild';

const APP = `
  import { createTracker } from '@trackcue/core';
  import { inspect } from '@trackcue/inspector';
  export const tracker = createTracker({ adapters: [] });`;

async function bundle(contents, mode) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': `"${mode}"` },
    bundle: true,
    minifySyntax: true,
    minifyWhitespace: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test('a guarded call leaves nothing of the built package in a production bundle', async () => {
  const guarded = `${APP} if (process.env.NODE_ENV !== 'production') inspect(tracker);`;
  expect(await bundle(guarded, 'development')).toContain('Copy JSON');
  expect(await bundle(guarded, 'production')).toBe(
    await bundle(APP.replace(/.*inspect.*/, ''), 'production'),
  );
});
