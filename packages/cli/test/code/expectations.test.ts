import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateEvent } from '@trackcue/core';
import { describe, expect, it } from 'vitest';
import { makeApp } from '../../../scanner/test/support';
import { init } from '../../src/commands/init/init';
import { inferLexicon } from '../../src/lexicon/infer';
import { surveyProject } from '../../src/project/survey';
import { inProcess } from '../support/in-process';
import { check, makeProject } from './support';

const event = {
  properties: {
    modal: {},
    market: { 'x-likely-type': 'string' },
    asset: { 'x-likely-type': ['number', 'string'] },
    session_id: {},
    gone: { deprecated: true },
  },
  'x-written': [
    ['modal', 'gone', 'removed'],
    ['modal', 'market', 'asset', 'gone', 'removed'],
  ],
};

async function findingsFor(data: string, opened: object = event) {
  const findings = await check(`mixpanel.track('opened', ${data})`, { events: { opened } });
  return findings.map((it) => `${it.severity} ${it.rule} ${it.property}`).join(', ');
}

describe('what only check expects of a site', () => {
  it.each([
    ['{ modal }', ''],
    ['{ modal: user?.modal, market: null, asset: 1 }', ''],
    ['{ modal, ...(on && { market, asset }) }', ''],
    ['{ modal, session_id }', ''],
    ['unknownData', ''],
    ['{ market, asset }', 'error missing-property modal'],
    ['{ modal: undefined }', 'error missing-property modal'],
    ['{ ...rest }', 'warning missing-property modal'],
    ['{ modal, asset }', 'warning missing-property market'],
    ['{ modal, market: 5, asset }', 'warning wrong-type market'],
    ['{ modal, market, asset: a > b }', 'warning wrong-type asset'],
  ])('%s gives "%s"', async (data, found) => expect(await findingsFor(data)).toBe(found));

  it.each([
    [
      '{ inner: { market: 5, asset } }',
      'error missing-property inner.modal, warning wrong-type inner.market',
    ],
    ['{ inner: { ...rest } }', ''],
    ['{ inner: value as object }', ''],
  ])('inside an object, %s gives "%s"', async (data, found) => {
    expect(await findingsFor(data, { properties: { inner: event } })).toBe(found);
  });

  it('says once that a required key is missing, and demands one that the kit could add', async () => {
    const both = { ...event, required: ['modal'], 'x-written': [['modal', 'session_id']] };
    expect(await findingsFor('{}', both)).toBe(
      'error missing-property modal, error missing-property session_id',
    );
  });

  it('tells how to accept a new set of keys, which then passes', async () => {
    const code = `mixpanel.track('opened', { modal, asset })`;
    const [finding] = await check(code, { events: { opened: event } });
    expect(finding!.message).toContain('add ["modal","asset"] to the event');
    const more = { ...event, 'x-written': [...event['x-written'], ['modal', 'asset']] };
    expect(await findingsFor('{ modal, asset }', more)).toBe('');
  });

  it.each([
    ['{}', 'error'],
    ['{ ...rest }', 'warning'],
    ['load()', 'warning'],
  ])(
    "takes a wrapper's own spread for no supplier: %s gives the level %s",
    async (data, severity) => {
      const code = `const log = (name, data) => mixpanel.track(name, { ...context(), ...data });
      log('opened', ${data})`;
      expect(await check(code, { events: { opened: event } })).toMatchObject([{ severity }]);
    },
  );

  it('reports once, at a wrapper, the key that it has stopped adding', async () => {
    const code = `const log = (name) => mixpanel.track(name, {});
      log('a'); log('b'); log('c')`;
    expect(await check(code, { events: { a: event, b: event, c: event } })).toMatchObject([
      { line: 1, property: 'modal', message: expect.stringContaining('go through this function') },
    ]);
  });

  it('lets a scope supply the key', async () => {
    const code = `import { Track, TrackScope } from '@trackcue/react';
      <TrackScope data={{ modal }}><Track event="opened" trigger="click" /></TrackScope>`;
    expect(await check(code, { events: { opened: event } })).toEqual([]);
  });

  it('yields to a declared type', async () => {
    const properties = { market: { type: 'number', 'x-likely-type': 'string' } };
    expect(await findingsFor('{ market: 5 }', { properties })).toBe('');
  });

  it.each([
    [{ 'x-written': ['modal'] }, '"opened" has "x-written": ["modal"]. It must be a list of lists'],
    [{ properties: { modal: { 'x-likely-type': 'text' } } }, '"x-likely-type": "text". It must be'],
  ])('refuses %j', async (opened, message) => {
    await expect(findingsFor(`{ modal: 'a' }`, opened)).rejects.toThrow(message);
  });

  it('rejects no data at run time', () => {
    const lexicon = { version: 1, events: { opened: event } };
    expect(validateEvent(lexicon, 'opened', { market: 5 })).toEqual({
      valid: true,
      errors: [],
      warnings: [],
    });
  });
});

/** What `check` says of the second code, by the Lexicon that `init` makes of the first. */
async function afterInit(before: string, after: string) {
  const lexicon = inferLexicon(await surveyProject(makeProject(before)));
  expect(await check(before, lexicon)).toEqual([]);
  const findings = await check(after, lexicon);
  return { lexicon, found: findings.map((it) => `${it.severity} ${it.rule} ${it.property}`) };
}

describe('an action that is sent as a property of one event', () => {
  const code = (action: string) => `
    const log = (action, label) => mixpanel.track('page_action', { action, label });
    log('saved', 'a'); log(${action}, 'b'); log(location.hash)`;

  it('is held to the texts that sites gave it, which no other property is', async () => {
    const { lexicon, found } = await afterInit(code(`'opened'`), code(`'opneed'`));
    const { action, label } = lexicon.events.page_action.properties;
    expect([action['x-written-values'], label['x-written-values']]).toEqual([
      ['opened', 'saved'],
      undefined,
    ]);
    expect(found).toEqual(['warning wrong-value action']);
  });

  it('may have any key, where the callers of one function differ in it most', async () => {
    const clicks = (last: string) => `
      const click = (element, page) => mixpanel.track('click', { element, page });
      click('save', 'a'); click('share', 'b'); click('${last}', 'b')`;
    const { found } = await afterInit(clicks('print'), clicks('prnit'));
    expect(found).toEqual(['warning wrong-value element']);
  });

  it('may be one that the source does not show', async () => {
    expect((await afterInit(code(`'opened'`), code('`${verb}`'))).found).toEqual([]);
  });
});

describe('data that a wrapper hides', () => {
  const code = (data: string) => `import { encode } from 'codec';
    const log = (name, data) => mixpanel.track(name, encode(data));
    log('paid', ${data})`;

  it.each([
    [`{ cart: { items: 2 } }`, ['warning missing-property plan']],
    [`{ plan: 1, cart: {} }`, ['warning missing-property cart.items', 'warning wrong-type plan']],
    ['load()', []],
  ])('is held to what sites passed: %s gives %j', async (data, expected) => {
    const { lexicon, found } = await afterInit(
      code(`{ plan: 'pro', cart: { items: 1 } }`),
      code(data),
    );
    expect(Object.keys(lexicon.events.paid)).toEqual(['x-passed']);
    expect(found.sort()).toEqual(expected);
  });

  it('includes the values that a wrapper converts', async () => {
    const code = (plan: string) => `
      const log = (name, { plan }) => mixpanel.track(name, { plan: plan.trim() });
      log('paid', { plan: ${plan} })`;
    expect((await afterInit(code(`'pro'`), code('5'))).found).toEqual(['warning wrong-type plan']);
  });

  it('is not that which only gains unknown keys', async () => {
    const open = `const log = ({ name, data }) => mixpanel.track(name, { ...context(), ...data });
      const pay = (plan) => log({ name: 'paid', data: { plan } }); pay('pro')`;
    expect((await afterInit(open, open)).lexicon.events.paid).not.toHaveProperty('x-passed');
  });
});

it('init and check agree on the keys of an object that may be left out', async () => {
  const code = `function log(name, options) {
      let data; if (on) data = { user: { id: 1, reason: options?.reason } };
      mixpanel.track(name, data);
    }
    log('paid')`;
  expect((await afterInit(code, code)).found).toEqual([]);
});

it('warns of a wrong type though a later spread may replace the value', async () => {
  const properties = { modal: { type: 'string' } };
  expect(await findingsFor('{ modal: 5, ...rest }', { properties })).toBe(
    'warning wrong-type modal',
  );
});

it.each([
  [
    'lexicon.json',
    ['"x-written": [["total"]]', '"x-written": [\n        ["k", "m"],\n        []\n'],
  ],
  ['lexicon.yaml', ['x-written:\n      - [total]\n', '- [k, m]\n      - []\n']],
])('init points to its guesses, and gives each set of keys one line of %s', async (name, lines) => {
  const root = makeApp(`mixpanel.track('a', { total });
    mixpanel.track('b', { k: 1, m: 2 }); mixpanel.track('b')`);
  const options = { config: join(root, 'trackcue.config.json'), lexicon: join(root, name) };
  const { stdout } = await inProcess(() => init([], options));
  expect(stdout).toContain('Guessed 1 type. Review each "x-likely-type"');
  for (const it of lines) expect(readFileSync(join(root, name), 'utf8')).toContain(it);
});
