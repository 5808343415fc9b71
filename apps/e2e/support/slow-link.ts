import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { Site } from './site';

/**
 * Puts a slow network in front of a loopback server. On plain loopback a request is out before
 * the page can unload, which hides the losses that real visitors have. Here each new connection
 * first waits, as for a handshake, and if the browser gives up meanwhile, nothing arrives.
 * Connections are reused, so take a new link for each trial.
 */
export async function slowLink(targetUrl: string, delayMs = 400): Promise<Site> {
  const target = new URL(targetUrl);
  const sockets = new Set<Socket>();

  function keep(socket: Socket): Socket {
    sockets.add(socket);
    return socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket));
  }

  const server = createServer((browser) => {
    // Reading is what reveals that the browser has hung up.
    const early: Buffer[] = [];
    const hold = (chunk: Buffer) => early.push(chunk);
    keep(browser).on('data', hold);
    const handshake = setTimeout(() => {
      const upstream = keep(connect(Number(target.port), target.hostname));
      upstream.write(Buffer.concat(early));
      browser.off('data', hold).pipe(upstream).pipe(browser);
      upstream.on('error', () => browser.destroy());
      browser.on('close', () => upstream.end());
    }, delayMs);
    browser.on('close', () => clearTimeout(handshake));
  });

  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () =>
      new Promise((done) => {
        server.close(() => done());
        for (const socket of sockets) socket.destroy();
      }),
  };
}
