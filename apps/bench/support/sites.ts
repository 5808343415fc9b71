import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { serveFolder, type Site } from '../../e2e/support/site.ts';

const ROOT = resolve(import.meta.dirname, '..');

/** A production build of a page, against the built packages. */
export async function scriptSite(file: string): Promise<Site> {
  const folder = join(ROOT, 'dist', file);
  await build({
    entryPoints: [join(ROOT, 'pages', file)],
    outfile: join(folder, 'main.js'),
    tsconfig: resolve(ROOT, '../../tsconfig.base.json'),
    bundle: true,
    minify: true,
    format: 'esm',
    define: { 'process.env.NODE_ENV': '"production"', global: 'window' },
  });
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><body><script type="module" src="/main.js"></script>',
  );
  return serveFolder(folder);
}

export function angularSite(): Promise<Site> {
  const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
  execFileSync(process.execPath, [ng, 'build', 'rows'], { cwd: ROOT });
  return serveFolder(join(ROOT, 'dist/angular/browser'));
}
