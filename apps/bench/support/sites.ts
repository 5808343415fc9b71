import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { build } from 'esbuild';
import { serveFolder, type Site } from '../../e2e/support/site.ts';
import type { Options } from './compare.ts';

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

/** A copy of the pages, with the source of the real peer in the place of its stand-in. */
function pagesWithPeer(checkout: string): string {
  // As deep as `pages`, so that its tsconfig finds the same base.
  const pages = join(ROOT, 'dist-peer');
  rmSync(pages, { recursive: true, force: true });
  cpSync(join(ROOT, 'pages'), pages, { recursive: true });
  cpSync(join(checkout, 'projects/tracking/src'), join(pages, 'peer'), { recursive: true });
  writeFileSync(join(pages, 'angular/view-peer.ts'), "export * from '../peer/public-api';");
  return pages;
}

export function angularSite({ peer }: Options): Promise<Site> {
  const folder = relative(ROOT, join(peer ? pagesWithPeer(peer) : join(ROOT, 'pages'), 'angular'));
  const files = ['--browser', `${folder}/main.ts`, '--ts-config', `${folder}/tsconfig.json`];
  const ng = createRequire(import.meta.url).resolve('@angular/cli/bin/ng.js');
  execFileSync(process.execPath, [ng, 'build', 'rows', ...files], { cwd: ROOT });
  return serveFolder(join(ROOT, 'dist/angular/browser'));
}
