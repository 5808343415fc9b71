import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { toMixpanelEvent } from '../../../mixpanel/src/mapping';
import { runPush } from '../../src/commands/mixpanel/schemas/push';
import { propertyNameInMixpanel } from '../../src/exports/mixpanel/wire-names';
import { capture, makeFile } from '../files/support';
import { makeFolder, trackcue } from '../support/cli';
import { fail, fakeClock, startMixpanel } from './server';

const LEXICON = {
  version: 1,
  common: { properties: { build: { type: 'string' } }, required: ['build'] },
  events: {
    'order:placed': {
      description: 'An order is paid.',
      owner: 'shop@example.com',
      tags: ['kpi'],
      properties: {
        total: { $ref: '#/definitions/price' },
        plan: { enum: ['free', 'pro'] },
        time: { type: ['integer', 'null'] },
        email: { type: 'string', sensitive: true, examples: ['a@example.com'] },
        id: { type: ['string', 'number'] },
      },
      required: ['total', 'id', 'time'],
    },
    'page:viewed': {},
  },
  profile: { properties: { plan: { type: 'string' } } },
  definitions: { price: { type: 'number', minimum: 0, description: 'In euros.' } },
};

async function setUp(...[entries]: Parameters<typeof startMixpanel>) {
  const mixpanel = await startMixpanel(entries);
  const folder = makeFolder({ 'lexicon.json': LEXICON });
  const run = (...args: string[]) => trackcue(folder, ['mixpanel', ...args], { env: mixpanel.env });
  const read = (name = 'lexicon.json') => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  return { mixpanel, run, read };
}

describe('trackcue mixpanel push', () => {
  it('shows its changes, and sends nothing without --yes', async () => {
    const { mixpanel, run } = await setUp();
    expect((await run('push')).stdout).toMatchInlineSnapshot(`
      "Compared 3 schemas with Mixpanel project 1.

      Changes:
        + event › order:placed
        + event › $mp_web_page_view
        + profile › $user

      Left out, because Mixpanel needs exactly one type:
        - order:placed › id

      Nothing was sent. Add --yes to send 3 schemas.
      "
    `);
    expect(mixpanel.requests.map(({ method }) => method)).toEqual(['GET']);
  });

  it('sends what Mixpanel can hold, and keeps what only Mixpanel has', async () => {
    const other = { entityType: 'event', name: 'Old', schemaJson: {} };
    const schemaJson = {
      properties: { legacy: { type: 'boolean' }, plan: { type: 'string', description: 'Theirs.' } },
      required: ['legacy', 'plan'],
      metadata: { 'com.mixpanel': { hidden: true, tags: ['old'] } },
    };
    const { mixpanel, run } = await setUp([other, { ...other, name: 'order:placed', schemaJson }]);
    expect((await run('push', '--yes')).stdout).toContain('Sent 3 schemas.');
    expect(mixpanel.entries.map(({ name }) => name)).toEqual([
      'Old',
      'order:placed',
      '$mp_web_page_view',
      '$user',
    ]);
    expect(mixpanel.entries[1]!.schemaJson).toEqual({
      description: 'An order is paid.',
      properties: {
        legacy: { type: 'boolean' },
        total: { type: 'number', description: 'In euros.' },
        plan: { type: 'string', description: 'Theirs.' },
        time_: { type: 'integer' },
        email: { type: 'string' },
        build: { type: 'string' },
      },
      required: ['legacy', 'total', 'time_', 'build'],
      metadata: {
        'com.mixpanel': { hidden: true, tags: ['old', 'kpi'], contacts: ['shop@example.com'] },
      },
    });
    expect((await run('push', '--yes')).stdout).toContain('is up to date');
    expect(mixpanel.requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'GET']);
  });

  it.each(['time', 'distinct_id', 'token', 'bucket', 'length', 'plan'])(
    'names %s as the adapter does',
    (name) => {
      const [, sent] = toMixpanelEvent({
        type: 'track',
        id: '',
        timestamp: 0,
        event: 'a',
        data: { [name]: 7 },
      });
      expect(sent[propertyNameInMixpanel(name, 'number', 'event')]).toBe(7);
    },
  );
});

describe('a large push', () => {
  async function pushLarge() {
    const clock = fakeClock();
    const mixpanel = await startMixpanel([], clock.now);
    for (const [name, value] of Object.entries(mixpanel.env)) vi.stubEnv(name, value);
    onTestFinished(() => void vi.unstubAllEnvs());
    capture(process.stdout);
    const many = (count: number, value: unknown) =>
      Object.fromEntries(Array.from({ length: count }, (_, n) => [`n${n}`, value]));
    const lexicon = makeFile('lexicon.json', {
      version: 1,
      events: many(500, { properties: many(19, { type: 'string' }) }),
    });
    const push = () =>
      runPush({ lexicon, host: mixpanel.env.MIXPANEL_HOST, yes: true, format: 'text' }, clock);
    return { mixpanel, clock, push };
  }

  it('keeps within the rate limits', async () => {
    const { mixpanel, clock, push } = await pushLarge();
    await push();
    expect(mixpanel.entries).toHaveLength(500);
    expect(mixpanel.requests.map(({ updates }) => updates)).toEqual([0, 4000, 4000, 2000]);
    expect(mixpanel.requests.filter(({ refused }) => refused)).toEqual([]);
    expect(clock.waits).toEqual([61_000, 61_000]);
  });

  it('says how far it got', async () => {
    const { mixpanel, push } = await pushLarge();
    mixpanel.next.push(undefined, undefined, fail(403, 'Forbidden'));
    await expect(push()).rejects.toThrow('200 of 500 schemas had been sent');
  });
});

describe('trackcue mixpanel pull', () => {
  it('writes a first Lexicon', async () => {
    const schemaJson = {
      description: 'Old.',
      properties: { a: { type: 'string' } },
      required: ['a'],
    };
    const { run, read } = await setUp([{ entityType: 'event', name: 'Old', schemaJson }]);
    expect((await run('pull', '--out', 'new.json')).status).toBe(0);
    expect(read('new.json')).toEqual({ version: 1, events: { Old: schemaJson } });
  });

  it('after a push, brings back only what was changed in Mixpanel', async () => {
    const { mixpanel, run, read } = await setUp();
    await run('push', '--yes');
    expect((await run('pull')).stdout).toContain('lexicon.json is up to date');

    mixpanel.entries[0]!.schemaJson.properties!.time_!.description = 'Seconds.';
    await run('pull');
    const expected = structuredClone(LEXICON);
    Object.assign(expected.events['order:placed'].properties.time, { description: 'Seconds.' });
    expect(read()).toEqual(expected);
  });
});
