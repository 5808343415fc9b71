import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';

/**
 * Serves a built shop on loopback, with its settings written into the page.
 * @param {'react' | 'angular'} framework
 * @param {import('./tracking/settings').Settings} settings
 * @param {number} port 0 picks a free one.
 */
export async function serveShop(framework, settings, port = 0) {
  const folder = join(import.meta.dirname, `../${framework}-demo/dist`);
  const json = JSON.stringify(settings).replaceAll('<', '\\u003c');
  const page = readFileSync(join(folder, 'index.html'), 'utf8').replace(
    '</head>',
    () => `<script id="settings" type="application/json">${json}</script></head>`,
  );
  // With no extensions to try, "/" is a route like any other and gets the page above.
  const serveFile = sirv(folder, { extensions: [], etag: true });
  const server = createServer((request, response) =>
    serveFile(request, response, () =>
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page),
    ),
  );

  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
}
