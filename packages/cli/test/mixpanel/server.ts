import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import type { Entry } from '../../src/commands/mixpanel/schemas/schemas-api';

export const USERNAME = 'robot.mp-service-account';
export const SECRET = 'not-a-real-secret';

const TYPES = ['array', 'boolean', 'integer', 'null', 'number', 'object', 'string'];

type Answer = (response: ServerResponse) => unknown;

export const fail =
  (status: number, error: string, headers = {}): Answer =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify({ status: 'error', error }));

/** Project 1 on loopback, as Mixpanel documents its Schemas API and raw export. */
export async function startMixpanel(entries: Entry[] = [], now = Date.now) {
  const state = {
    entries,
    events: '',
    requests: [] as { method?: string; url: URL; at: number; updates: number; refused?: true }[],
    /** Answers for the next requests, in place of the usual ones. */
    next: [] as (Answer | undefined)[],
  };

  function upload(body: { entries: Entry[]; truncate?: boolean }): Answer {
    const properties = body.entries.flatMap((it) => Object.values(it.schemaJson.properties ?? {}));
    const request = Object.assign(state.requests.at(-1)!, {
      updates: body.entries.length + properties.length,
    });
    const recent = state.requests.filter(({ at }) => at > now() - 60_000);
    if (recent.length > 5 || recent.reduce((sum, it) => sum + it.updates, 0) > 4000) {
      request.refused = true;
      return fail(429, 'Rate limit exceeded');
    }
    if (!properties.every(({ type }) => TYPES.includes(type as string)))
      return fail(400, 'Bad type');
    const id = ({ entityType, name }: Entry) => `${entityType}/${name}`;
    const all = [...(body.truncate ? [] : state.entries), ...body.entries];
    state.entries = [...new Map(all.map((entry) => [id(entry), entry])).values()];
    return ok({ added: body.entries.length, deleted: 0 });
  }

  const ok =
    (results: unknown): Answer =>
    (response) =>
      response.end(JSON.stringify({ status: 'ok', results }));

  const server = createServer(async (request, response) => {
    const body = await text(request);
    const url = new URL(request.url!, 'http://127.0.0.1');
    state.requests.push({ method: request.method, url, at: now(), updates: 0 });
    const usual = (): Answer => {
      if (request.headers.authorization !== `Basic ${btoa(`${USERNAME}:${SECRET}`)}`)
        return fail(401, 'Invalid credentials');
      if (url.pathname === '/api/2.0/export') return () => response.end(state.events);
      if (url.pathname !== '/api/app/projects/1/schemas') return fail(404, 'Not found');
      return request.method === 'POST' ? upload(JSON.parse(body)) : ok(state.entries);
    };
    (state.next.shift() ?? usual())(response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  const env = {
    MIXPANEL_HOST: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    MIXPANEL_PROJECT_ID: '1',
    MIXPANEL_REGION: '',
    MIXPANEL_SERVICE_ACCOUNT_USERNAME: USERNAME,
    MIXPANEL_SERVICE_ACCOUNT_SECRET: SECRET,
  };
  return Object.assign(state, { env });
}

/** A clock whose waits take no time. */
export function fakeClock() {
  const waits: number[] = [];
  const now = () => waits.reduce((sum, ms) => sum + ms, 0);
  return { waits, now, wait: async (ms: number) => void waits.push(ms) };
}
