import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { Plan } from '../../exports/plan';
import { allowOrigin, isFromLocalOrigin } from './access';
import { readBody, Refusal } from './body';
import { collect, type CollectedEvent } from './collected';
import { endpointAt, settingsAt } from './endpoints';
import type { EventStore } from './store';

export interface CollectorOptions {
  plan?: Plan;
  store: EventStore;
  onEvent(event: CollectedEvent): void;
  onRefusal(request: string, reason: string): void;
}

/** The collector's HTTP side. It answers each SDK as its vendor would on success. */
export function createCollector({ plan, store, onEvent, onRefusal }: CollectorOptions): Server {
  /** Gives the JSON to answer with, if any. */
  async function handle(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<string | undefined> {
    const { pathname, searchParams } = new URL(`http://localhost${request.url}`);
    const path = pathname.replace(/\/+/g, '/').replace(/\/$/, '');
    if (path === '/events' && !isFromLocalOrigin(request)) {
      throw new Refusal(403, 'Stored events are shown only to localhost and 127.0.0.1.');
    }
    allowOrigin(request, response);
    if (request.method === 'OPTIONS' || path === '/favicon.ico') return undefined;
    if (path === '/events') return handleEvents(request.method);

    const settings = settingsAt(path);
    if (path.endsWith('.js')) response.setHeader('content-type', 'text/javascript');
    if (settings) return JSON.stringify(settings);

    const endpoint = endpointAt(path);
    if (!endpoint) throw new Refusal(404, 'No vendor has this path. GET /events lists what came.');
    const delivery = endpoint(await readBody(request), searchParams);
    for (const event of collect(delivery, plan)) onEvent(store.add(event));
    response.statusCode = delivery.status ?? 200;
    return JSON.stringify(delivery.answer);
  }

  function handleEvents(method?: string): string | undefined {
    if (method === 'GET') return store.serialise();
    if (method !== 'DELETE') throw new Refusal(405, '/events takes GET and DELETE.');
    store.clear();
    return undefined;
  }

  // Node's Mixpanel library and gtag put whole events in the URL.
  return createServer({ maxHeaderSize: 256 * 1024 }, (request, response) => {
    response.setHeader('content-type', 'application/json');
    response.setHeader('cache-control', 'no-store');
    response.setHeader('x-content-type-options', 'nosniff');
    handle(request, response).then(
      (json) => response.writeHead(json === undefined ? 204 : response.statusCode).end(json),
      (error: Error) => {
        const status = error instanceof Refusal ? error.status : 400;
        onRefusal(`${request.method} ${request.url?.split('?')[0]}`, error.message);
        // Amplitude's SDK reads the status from `code`.
        response.writeHead(status).end(JSON.stringify({ code: status, error: error.message }));
      },
    );
  });
}
