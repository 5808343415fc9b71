import { describe, expect, it } from 'vitest';
import type { Files } from '../../../scanner/test/support';
import { inferLexicon } from '../../src/lexicon/infer';
import { surveyProject } from '../../src/project/survey';
import { check, component, makeProject } from './support';

/** Whatever is inferred, the code must then pass without a word. */
async function infer(code: Files) {
  const lexicon = inferLexicon(await surveyProject(makeProject(code)));
  expect(await check(code, lexicon)).toEqual([]);
  return lexicon;
}

describe('an inferred Lexicon', () => {
  it('has the types of literals, and requires what every site is sure to give', async () => {
    const { events } = await infer(`
      mixpanel.track('a', { plan: 'pro', id: 1, tags: ['x'], on: !off, who: user.id, none: null });
      mixpanel.track('a', { plan: \`\${plan}\`, id: 'one', who: 'me' });
      mixpanel.track('b');`);
    expect(events).toEqual({
      a: {
        properties: {
          plan: { type: 'string' },
          id: { type: ['number', 'string'] },
          tags: { type: 'array', items: { type: 'string' } },
          on: { type: 'boolean' },
          who: { 'x-likely-type': 'string' },
          none: {},
        },
        required: ['plan', 'id'],
        'x-written': [['tags', 'on', 'who', 'none'], ['who']],
      },
      b: {},
    });
  });

  it('guesses a type that is hidden, and declares none', async () => {
    const { events } = await infer(`
      interface Token { chain: number; owner: string } interface Seat { owner: number; label: boolean }
      mixpanel.track('a', { userId, size, net: token.chain, owner, is_new, page_title, total, label });
      mixpanel.track('b', { userId: 'x', size: on ? 1 : 'large' });`);
    expect(events.a!.properties).toEqual({
      userId: { 'x-likely-type': 'string' },
      size: {},
      net: { 'x-likely-type': 'number' },
      owner: {},
      is_new: { 'x-likely-type': 'boolean' },
      page_title: { 'x-likely-type': 'string' },
      total: { 'x-likely-type': 'number' },
      label: {},
    });
  });

  it('lists the keys that sites write, where `required` would not notice their loss', async () => {
    const { events } = await infer(`
      mixpanel.track('unsure', { n: 1, coupon: cart?.coupon });
      mixpanel.track('open', { ...rest, n: 1 });
      mixpanel.track('varied', { n: 1, a: 1 }); mixpanel.track('varied', { n: 1 }); mixpanel.track('varied', { n: 2 });
      export const typed = (data: { b?: string }) => mixpanel.track('typed', data);`);
    expect(
      Object.entries(events).map(([name, it]) => [name, it.required, it['x-written']]),
    ).toEqual([
      ['open', ['n'], [['n']]],
      ['typed', undefined, undefined],
      ['unsure', ['n'], [['coupon']]],
      ['varied', ['n'], [['a'], []]],
    ]);
  });

  it('spells out an object that the code writes out', async () => {
    const { events } = await infer(`
      const log = (name, data = {}) => mixpanel.track(name, { custom: data });
      log('a', { n: 1, title }); log('b');`);
    expect(events.a!.properties!.custom).toEqual({
      type: 'object',
      properties: { n: { type: 'number' }, title: { 'x-likely-type': 'string' } },
      required: ['n'],
      'x-written': [['title']],
    });
    expect(events.b!.properties!.custom).toEqual({ type: 'object' });
  });

  it("has the properties of a parameter's type", async () => {
    const { events } = await infer(`
      interface Base { id: string; parent?: Base } enum Kind { A = 'a' }
      interface Cart extends Base { total?: number; kind: Kind; note: string | null }
      export function opened(cart: Cart) { mixpanel.track('a', cart) }`);
    expect(events.a).toEqual({
      properties: {
        id: { type: 'string' },
        parent: { type: 'object' },
        total: { type: 'number' },
        kind: { type: 'string' },
        note: { type: ['null', 'string'] },
      },
      required: ['id', 'kind', 'note'],
    });
  });

  it('has what a wrapper adds to every event as common', async () => {
    const lexicon = await infer(`
      const log = (name, data) => mixpanel.track(name, { ...data, app: 'web' });
      log('a', { n: 1 }); log('b'); log('c');`);
    expect(lexicon).toEqual({
      version: 1,
      common: { properties: { app: { type: 'string' } } },
      events: { a: { properties: { n: { type: 'number' } }, required: ['n'] }, b: {}, c: {} },
    });
  });

  it('has it as common though one event in ten goes another way, but not if more do', async () => {
    const code = (count) => `
      const log = (name) => mixpanel.track(name, { app: 'web' });
      ${Array.from({ length: count }, (_, at) => `log('e${at}');`).join('')}
      mixpanel.track('direct');`;
    expect((await infer(code(9))).common).toEqual({ properties: { app: { type: 'string' } } });
    expect((await infer(code(8))).common).toBeUndefined();
  });

  it('leaves to each event a key whose value the wrapper is passed', async () => {
    const { common, events } = await infer(`
      const log = (name, { group }) => mixpanel.track(name, { group });
      log('a', { group: 'x' }); log('b', { group: 'y' }); log('c', { group: 'z' });`);
    expect(common).toBeUndefined();
    expect(events.c).toEqual({ properties: { group: { type: 'string' } }, required: ['group'] });
  });

  it("has the tracker's properties as common, and the scopes' as scoped", async () => {
    const lexicon = await infer(`
      import { createTracker } from '@trackcue/core'; import { Track, TrackScope } from '@trackcue/react';
      const tracker = createTracker({ properties: { build: 7 } }); tracker.register({ plan: 'pro' });
      <TrackScope data={{ list: 'home' }}><Track event="a:clicked" data={{ n: 1 }} /><Card /></TrackScope>`);
    expect(lexicon).toEqual({
      version: 1,
      common: { properties: { build: { type: 'number' }, plan: { type: 'string' } } },
      scoped: { properties: { list: { type: 'string' } } },
      events: { 'a:clicked': { properties: { n: { type: 'number' } }, required: ['n'] } },
    });
  });

  it("has an Angular scope's properties, and the data beside a config", async () => {
    const lexicon = await infer(
      component(
        `<p [trackScope]="{ list: 'home' }"><b [trackEvent]="config" [trackData]="{ n: 1 }"></b></p>`,
        `config = trackConfig('a:clicked')`,
        `import { trackConfig } from '@trackcue/angular';`,
      ),
    );
    expect(lexicon.scoped).toEqual({ properties: { list: { type: 'string' } } });
    expect(lexicon.events['a:clicked']!.properties).toEqual({ n: { type: 'number' } });
  });
});

describe('where a wrapper is typed by an event map, the inferred Lexicon', () => {
  const DATA = `{ /** Which one. */ plan: 'free' | 'pro'; seats?: number }`;
  const MAP = `interface Events { /** A visitor pays. */ paid: ${DATA}; left: undefined; unsent: {} }`;
  const UNION = `type Event = /** A visitor pays. */ | { type: 'paid'; data: ${DATA} } | { type: 'left' }`;
  const paid = {
    description: 'A visitor pays.',
    properties: {
      plan: { type: 'string', enum: ['free', 'pro'], description: 'Which one.' },
      seats: { type: 'number' },
    },
    required: ['plan'],
  };
  const LOG = `function log<K extends keyof Events>(name: K, data: Events[K]) { mixpanel.track(name, data) }`;
  const CALL = `log('paid', { plan: 'pro' })`;

  it.each([
    `${MAP} ${LOG} ${CALL}`,
    `${MAP} ${LOG} export const pay = (plan) => log('paid', { plan })`,
    `${MAP} const log = <K extends keyof Events>(name: K, ...rest: Events[K] extends undefined ? [] : [Events[K]]) =>
       mixpanel.track(name, rest[0]); ${CALL}`,
    `${MAP} type Log = <K extends keyof Events>(name: K, data?: Events[K]) => void;
       const log: Log = (name, data) => mixpanel.track(name, { ...data }); ${CALL}`,
    `${MAP} class Stats<M> { log<K extends keyof M>(name: K, data: M[K]) { mixpanel.track(name, data) } }
       new Stats<Events>().${CALL}`,
    `${MAP} function Log<K extends keyof Events>(props: { name: K; data: Events[K] }) { mixpanel.track(props.name, props.data) }
       <Log name="paid" data={{ plan: 'pro' }} />`,
    `${UNION}; const log = ({ type, data }: Event) => mixpanel.track(type, data);
       log({ type: 'paid', data: { plan: 'pro' } })`,
    `/** A visitor pays. */ function log(name: 'paid', data: ${DATA}): void; function log(name: 'left'): void;
       function log(name: string, data?: object) { mixpanel.track(name, data) } ${CALL}`,
  ])('has what the map says in %s', async (code) => {
    expect((await infer(code)).events).toEqual({ paid });
  });

  it('still expects an optional key that every site writes', async () => {
    const { events } = await infer(`${MAP} ${LOG} log('paid', { plan: 'pro', seats: 2 })`);
    expect(events.paid).toEqual({ ...paid, 'x-written': [['seats']] });
  });

  it('keeps what the wrapper adds, and its name', async () => {
    const log = LOG.replace('(name, data) }', "(`web:${name}`, { ...data, app: 'web' }) }");
    expect((await infer(`${MAP} ${log} ${CALL}`)).events['web:paid']).toEqual({
      ...paid,
      properties: { ...paid.properties, app: { type: 'string' } },
      required: ['plan', 'app'],
    });
  });

  it.each(['Record<string, unknown>', '{ plan?: string }', `K extends 'left' ? {} : any`])(
    'is from the code where the data is %s for any name',
    async (type) => {
      const { events } = await infer(`${MAP} ${LOG.replace('Events[K]', type)} ${CALL}`);
      expect(events.paid).toMatchObject({
        properties: { plan: { type: 'string' } },
        required: ['plan'],
      });
      expect(events.paid).not.toHaveProperty('additionalProperties');
    },
  );

  it('believes the code that gets round the map', async () => {
    const { events } = await infer(
      `${MAP} ${LOG} ${CALL}; mixpanel.track('paid', { plan: 'gold' })`,
    );
    expect(events.paid!.properties!.plan).toEqual({ type: 'string', description: 'Which one.' });
  });
});
