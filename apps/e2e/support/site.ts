import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, resolve } from 'node:path';
import { build } from 'esbuild';

export interface Site {
  url: string;
  close(): Promise<void>;
}

const ROOT = resolve(import.meta.dirname, '../../..');

const MEDIA_TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

/** Starts a server on a free port of loopback. */
export async function serve(handler: RequestListener): Promise<Site> {
  const server = createServer(handler);
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((done) => {
        server.close(() => done());
        server.closeAllConnections();
      }),
  };
}

function serveFiles(read: (path: string) => string | Buffer | undefined): Promise<Site> {
  return serve((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://localhost');
    const file = read(pathname);
    const type =
      (file !== undefined && MEDIA_TYPES[extname(pathname)]) || 'text/html; charset=utf-8';
    response.writeHead(200, { 'content-type': type }).end(file ?? read('/index.html'));
  });
}

/** Serves a built single-page app. */
export function serveFolder(folder: string): Promise<Site> {
  return serveFiles((path) => {
    const file = join(folder, path);
    return existsSync(file) && statSync(file).isFile() ? readFileSync(file) : undefined;
  });
}

/**
 * Bundles a script, with the packages as source, and serves it in a page at every path. The Angular
 * binding is taken as built, since its source needs Angular's compiler.
 */
export async function serveScript(entry: string, body = '', alias = {}): Promise<Site> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: 'esm',
    tsconfig: resolve(ROOT, 'tsconfig.json'),
    alias: { '@trackcue/angular': resolve(ROOT, 'packages/angular/dist'), ...alias },
  });
  const files: Record<string, string | undefined> = {
    '/index.html': `<!doctype html><title>Test page</title><body>${body}<script type="module" src="/main.js"></script>`,
    '/main.js': outputFiles[0]?.text,
  };
  return serveFiles((path) => files[path]);
}
