import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { sync } from '../../src/commands/sync/sync';
import { check } from '../code/support';
import { makeFolder } from '../support/cli';
import { inProcess } from '../support/in-process';

const text = { type: 'string' };
const number = { type: 'number' };

/** After a sync, `check` has nothing to say and a second sync has nothing to add. */
async function synced(code: string, plan: object) {
  const root = makeFolder({
    'trackcue.config.json': {},
    'app.tsx': code,
    'lexicon.json': { version: 1, ...plan },
  });
  const run = () => inProcess(() => sync({ config: join(root, 'trackcue.config.json') }));
  const { stdout, status } = await run();
  const lexicon = JSON.parse(readFileSync(join(root, 'lexicon.json'), 'utf8'));
  expect(status).toBe(0);
  expect(await check(code, lexicon)).toEqual([]);
  expect((await run()).stdout).toContain('Nothing to add');
  return { stdout, lexicon };
}

describe('sync, where an event map types the wrapper', () => {
  const code = `
    interface Events {
      /** A visitor pays. */ paid: { plan: 'free' | 'pro'; seats?: number };
      left: { /** In seconds. */ after: number; why: 'idle' | 'closed' };
      unsent: {};
    }
    function log<K extends keyof Events>(name: K, data: Events[K]) { mixpanel.track(name, data) }
    log('paid', { plan: 'pro' }); log('left', { after: 3, why: 'idle' });`;

  it("adds an event as the map has it, and to a known one only the map's new properties", async () => {
    const left = { owner: 'Growth', properties: { why: text } };
    const { lexicon } = await synced(code, { events: { left } });
    expect(lexicon.events).toEqual({
      left: {
        ...left,
        properties: { why: text, after: { ...number, description: 'In seconds.' } },
      },
      paid: {
        description: 'A visitor pays.',
        properties: { plan: { ...text, enum: ['free', 'pro'] }, seats: number },
        required: ['plan'],
      },
    });
  });
});

describe('sync, where a scope or the tracker adds properties', () => {
  const code = `
    import { createTracker } from '@trackcue/core'; import { Track, TrackScope } from '@trackcue/react';
    createTracker({ properties: { build: 7 } });
    <><TrackScope data={{ list: 'home', rank: 1 }}><Track event="a:clicked" /></TrackScope><Track event="b:clicked" /></>`;

  it('declares each once, unless the events that it reaches have it', async () => {
    const events = { 'a:clicked': { properties: { rank: number } }, 'b:clicked': {} };
    const { lexicon, stdout } = await synced(code, { events });
    expect(lexicon).toEqual({
      version: 1,
      common: { properties: { build: number } },
      scoped: { properties: { list: text } },
      events,
    });
    expect(stdout).toContain('(scopes)\n  + list: string');
  });
});

it("sync lists a new event's keys for check, and leaves a known event's new key optional", async () => {
  const code = `mixpanel.track('known', { cart }); mixpanel.track('shared', { via })`;
  const { lexicon } = await synced(code, { events: { known: {} } });
  expect(lexicon.events).toEqual({
    known: { properties: { cart: {} } },
    shared: { properties: { via: {} }, 'x-written': [['via']] },
  });
});
