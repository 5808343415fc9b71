import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import type { Lexicon } from '@trackcue/core';
import { onTestFinished } from 'vitest';
import type { CollectedEvent } from '../../src/commands/listen/collected';
import { createCollector } from '../../src/commands/listen/server';
import { EventStore } from '../../src/commands/listen/store';
import { Plan } from '../../src/exports/plan';

export const LEXICON: Lexicon = {
  version: 1,
  events: {
    'signup:clicked': {
      properties: {
        source: { enum: ['hero', 'nav'] },
        email: { type: 'string', format: 'email', sensitive: true },
      },
      required: ['source'],
    },
    'cart:viewed': {
      properties: {
        cart: { properties: { total: { type: 'number' }, empty: { type: 'boolean' } } },
        items: {
          items: { properties: { item_id: { type: 'string' }, price: { type: 'number' } } },
        },
      },
    },
  },
  profile: {
    properties: { plan: { type: 'string' }, origin: { type: 'string', writeOnce: true } },
  },
};

/** The collector's server on a free port, for one test. `null` is no Lexicon. */
export async function startServer(lexicon: Lexicon | null = LEXICON, limit = 100) {
  const notes: string[] = [];
  const server = createCollector({
    plan: lexicon ? new Plan(lexicon) : undefined,
    store: new EventStore(limit, () => notes.push('full')),
    onEvent() {},
    onRefusal: (request, reason) => notes.push(`${request}: ${reason}`),
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url,
    notes,
    /** Anything but text or bytes is sent as JSON. */
    post(path: string, body: unknown, headers?: Record<string, string>) {
      const isRaw = typeof body === 'string' || body instanceof Uint8Array;
      return fetch(url + path, {
        method: 'POST',
        headers,
        body: isRaw ? (body as BodyInit) : JSON.stringify(body),
      });
    },
    events: async () => (await fetch(`${url}/events`)).json() as Promise<CollectedEvent[]>,
  };
}

export function trackCalls(...ids: string[]) {
  const calls = ids.map((id) => ({
    type: 'track',
    event: 'signup:clicked',
    data: { source: 'nav' },
    id,
  }));
  return { version: 1, calls };
}
