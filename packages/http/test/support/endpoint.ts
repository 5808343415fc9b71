import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export interface Received {
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
  at: number;
}

/** A status, a whole answer, a dropped connection, or no answer at all. */
export type Reply =
  number | { status: number; headers?: Record<string, string>; body?: string } | 'drop' | 'hang';

/** A real server on loopback, for the length of one test. */
export async function startEndpoint(
  reply: (request: Received, index: number) => Reply | undefined | Promise<Reply> = () => 200,
) {
  const requests: Received[] = [];
  const accepted: Received[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    const received = { url: request.url!, headers: request.headers, body, at: Date.now() };
    const given = (await reply(received, requests.push(received) - 1)) ?? 200;
    if (given === 'hang') return;
    if (given === 'drop') return request.socket.destroy();
    const answer = typeof given === 'number' ? { status: given } : given;
    if (answer.status === 200) accepted.push(received);
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, accepted };
}
