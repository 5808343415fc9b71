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

export const json =
  (body: unknown, status = 200): Answer =>
  (response) =>
    response.writeHead(status).end(JSON.stringify(body));

const PAGE_SIZE = 3;

/** Project 1 on loopback, as Mixpanel documents its APIs. */
export async function startMixpanel(entries: Entry[] = [], now = Date.now) {
  const state = {
    entries,
    events: '',
    profiles: [] as object[],
    /** What each report of the Query API gives, by its path. */
    reports: {} as Record<string, unknown>,
    tables: [] as { id: string; name: string; csv?: string }[],
    requests: [] as {
      method?: string;
      url: URL;
      body: string;
      at: number;
      updates: number;
      refused?: true;
    }[],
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

  function query(path: string, method: string, form: URLSearchParams | undefined): Answer {
    if ((path === 'engage' || path === 'jql') !== (method === 'POST' && !!form))
      return fail(400, 'Bad form');
    if (path !== 'engage')
      return path in state.reports ? json(state.reports[path]) : fail(404, 'Not found');
    const page = Number(form!.get('page'));
    if (page && form!.get('session_id') !== 's-1') return fail(400, 'No session');
    const results = state.profiles.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    return json({
      status: 'ok',
      page,
      page_size: PAGE_SIZE,
      session_id: 's-1',
      total: results.length,
      results,
    });
  }

  function lookup(id: string | undefined, csv: string | undefined): Answer {
    const results = state.tables.map(({ id, name }) => ({ id, name }));
    if (!id) return json({ code: 200, status: 'OK', results });
    const table = state.tables.find((it) => it.id === id);
    if (!table || csv === undefined) return fail(404, 'Not found');
    table.csv = csv;
    return json({ code: 200, status: 'OK' });
  }

  const ok =
    (results: unknown): Answer =>
    (response) =>
      response.end(JSON.stringify({ status: 'ok', results }));

  const server = createServer(async (request, response) => {
    const body = await text(request);
    const url = new URL(request.url!, 'http://127.0.0.1');
    state.requests.push({ method: request.method, url, body, at: now(), updates: 0 });
    const usual = (): Answer => {
      if (request.headers.authorization !== `Basic ${btoa(`${USERNAME}:${SECRET}`)}`)
        return fail(401, 'Invalid credentials');
      const { method = '', headers } = request;
      if (url.pathname === '/api/app/projects/1/schemas')
        return method === 'POST' ? upload(JSON.parse(body)) : ok(state.entries);
      if (url.searchParams.get('project_id') !== '1') return fail(404, 'Not found');
      if (url.pathname === '/api/2.0/export') return () => response.end(state.events);
      const [, api, id] = url.pathname.split('/');
      const type = headers['content-type'];
      if (api === 'lookup-tables')
        return lookup(id, method === 'PUT' && type === 'text/csv' ? body : undefined);
      const form =
        type === 'application/x-www-form-urlencoded' ? new URLSearchParams(body) : undefined;
      return query(url.pathname.replace('/api/query/', ''), method, form);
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
