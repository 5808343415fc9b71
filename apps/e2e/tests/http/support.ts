import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { test as base, type Page } from '@playwright/test';
import type { ConsentState } from '@trackcue/core';
import type { AdapterSetup } from '../../pages/http/adapter';
import { type Collector, startCollector } from '../../support/collector';
import { serve, serveScript, type Site } from '../../support/site';

export const VENDORS = ['http', 'mixpanel'] as const;

export const script = (name: string) => resolve(import.meta.dirname, '../../pages/http', name);

/** A status; a connection dropped before the collector has the request; or one dropped after. */
export type Fault = number | 'drop' | 'drop-answer';

export interface Gateway extends Site {
  /** Picks the fault for each request; undefined lets it through. */
  fault: () => Fault | undefined;
  requests: { method?: string; at: number }[];
  retryAfter?: string;
}

async function startGateway(target: string): Promise<Gateway> {
  const site = await serve(async (request, response) => {
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    gateway.requests.push({ method: request.method, at: Date.now() });
    const fault = gateway.fault();
    if (fault === 'drop') return request.socket.destroy();
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('access-control-expose-headers', 'retry-after');
    if (gateway.retryAfter) response.setHeader('retry-after', gateway.retryAfter);
    if (typeof fault === 'number') return response.writeHead(fault).end();
    const headers = { 'content-type': request.headers['content-type'] ?? '' };
    const answer = await fetch(target + request.url, { method: 'POST', headers, body });
    const text = await answer.text();
    if (fault) request.socket.destroy();
    else response.writeHead(answer.status).end(text);
  });
  const gateway: Gateway = { ...site, fault: () => undefined, requests: [] };
  return gateway;
}

interface Fixtures {
  /** `trackcue listen`, empty. */
  collector: Collector;
  /** Stands before the collector, and fails on demand. */
  gateway: Gateway;
  open(page: Page, setup: AdapterSetup & { consent?: ConsentState }): Promise<unknown>;
  /** The names of the events that arrived, in order, each id once. */
  arrived(): Promise<(string | undefined)[]>;
}

export const test = base.extend<Fixtures, { httpListener: Collector; httpSite: Site }>({
  httpListener: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, provide) => {
      const collector = await startCollector();
      await provide(collector);
      await collector.close();
    },
    { scope: 'worker' },
  ],
  httpSite: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, provide) => {
      const site = await serveScript(script('page.ts'), '<a>Leave</a>');
      await provide(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
  async collector({ httpListener }, provide) {
    await httpListener.clear();
    await provide(httpListener);
  },
  async gateway({ collector }, provide) {
    const gateway = await startGateway(collector.url);
    await provide(gateway);
    await gateway.close();
  },
  open: ({ httpSite }, provide) =>
    provide((page, setup) =>
      page.goto(`${httpSite.url}/?setup=${encodeURIComponent(JSON.stringify(setup))}`),
    ),
  arrived: ({ collector }, provide) =>
    provide(async () =>
      (await collector.events())
        .filter(({ type, duplicate }) => type === 'track' && !duplicate)
        .map(({ event }) => event),
    ),
});
