import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeFolder, trackcue } from '../support/cli';
import { importFile, importFolder } from './support';

const importTs = (code: string) => importFile('events.ts', code);

async function schemaOf(type: string, before = '') {
  const { events } = await importTs(`${before}; interface Events { a: { it: ${type} } }`);
  return events.a!.properties!.it;
}

describe('an event map', () => {
  const events = {
    a: { properties: { id: { type: 'string' }, n: { type: 'number' } }, required: ['id'] },
    b: {},
  };
  const DATA = '{ id: string; n?: number }';

  it.each([
    `export interface Events { a: ${DATA}; b: undefined }`,
    `type Plan = { readonly 'a': ${DATA}; b: Record<string, never> }`,
    `type A = { a: ${DATA} }; interface B { b: {} } export type All = A & B`,
    `interface B { b: void } export interface All extends B { a: ${DATA} }`,
    `interface Events { a: ${DATA} } interface Events { b: never }`,
    `enum Name { A = 'a', B = 'b' } type Map = { [Name.A]: ${DATA}; [Name.B]: null }`,
    `const NAMES = { A: 'a', B: 'b' } as const; type Map = { [NAMES.A]: ${DATA}; [NAMES.B]: {} }`,
    `type Map = { a: [data: ${DATA}]; b: [] }`,
    `declare global { namespace App { interface Events { a: ${DATA}; b: void } } }`,
    `type E = { type: 'a'; payload: ${DATA} } | { type: 'b' }`,
    `type E = { name: 'a'; id: string; n?: number } | { name: 'b' }`,
    `type E = ({ event: 'a' } & ${DATA}) | { event: 'b' }`,
    `type E = ['a', ${DATA}] | ['b']`,
    `type One<N, P = undefined> = { name: N; props: P }; type E = One<'a', ${DATA}> | One<'b'>`,
    `interface M { a: ${DATA}; b: {} } type E = { [K in keyof M]: { name: K; data: M[K] } }[keyof M]`,
    `interface A { eventName: 'a'; id: string; n?: number } interface B { eventName: 'b' }`,
    `process.exit(3); interface Client { track(name: string): void } type M = { a: ${DATA}; b: {} }`,
  ])('is read from %s', async (code) => {
    const plan = await importTs(code);
    expect(plan.events).toEqual(events);
    expect(plan.omitted).toEqual([]);
  });

  it('may be only names', async () => {
    const { events } = await importTs(`type Size = 's' | 'm'; enum EventName { A = 'a', B = 'b' }`);
    expect(events).toEqual({ a: {}, b: {} });
  });

  it('requires only what each shape of an event does', async () => {
    const { events } = await importTs(`type E =
      | { type: 'a'; payload: { via: 'mail'; to: string } }
      | { type: 'a'; payload: { via: 'link' } }
      | { type: 'b' | 'c'; payload?: { n: number } }`);
    expect(events.a).toEqual({
      properties: { via: { type: 'string', enum: ['mail', 'link'] }, to: { type: 'string' } },
      required: ['via'],
    });
    expect(events.c).toEqual({ properties: { n: { type: 'number' } } });
  });

  it('is named by the key that tells its members apart', async () => {
    const { events } = await importTs(`type E =
      | { event: 'ui'; id: 'a' } | { event: 'ui'; id: 'b' } | { event: 'ui'; id: 'c' }`);
    expect(Object.keys(events)).toEqual(['a', 'b', 'c']);
  });

  it('has its doc comments as descriptions', async () => {
    const { events } = await importTs(`
      enum Name { /** By its enum. */ C = 'c' }
      /** By its data. */
      interface Own { n: number }
      /** Shared by two. */
      interface Shared { n: number }
      interface Events {
        /**
         * A visitor pays
         * for a {@link Plan}.
         *
         * Never twice.
         * @see elsewhere
         */
        a: {
          /** In cents; ask pay@shop.example. @deprecated Use total. */
          price: number;
          // Not a doc comment.
          total: number;
        };
        b: Own;
        [Name.C]: Shared;
        /** @deprecated */
        d: Shared;
      }`);
    expect(Object.values(events).map((it) => it.description ?? it.deprecated)).toEqual([
      'A visitor pays for a Plan.\n\nNever twice.',
      'By its data.',
      'By its enum.',
      true,
    ]);
    expect(events.a!.properties).toEqual({
      price: {
        type: 'number',
        description: 'In cents; ask pay@shop.example.',
        deprecated: 'Use total.',
      },
      total: { type: 'number' },
    });
  });

  it("has the comments of a union's members", async () => {
    const { events } = await importTs(`/** Third. */ export interface C { name: 'c' }
      /** All events. */ type E =
      /** First. */
      | { name: 'a' }
      | /** Second. */ { name: 'b' }
      | C | { /** Fourth. */ name: 'd' } | { name: 'e' }`);
    const descriptions = Object.values(events).map((it) => it.description);
    expect(descriptions).toEqual(['First.', 'Second.', 'Third.', 'Fourth.', undefined]);
  });

  it("has no generic type's comment, which is about all events", async () => {
    const { events } = await importTs(`const NAMES = { /** By its constant. */ b: 'b' } as const;
      /** Any event. */ type Common<E> = E & { /** When. */ time: number };
      /** Its own. */ type A = Common<{ name: 'a' }>;
      type All = A | Common<{ name: typeof NAMES.b }> | Common<{ name: 'c' }>`);
    const descriptions = Object.values(events).map((it) => it.description);
    expect(descriptions).toEqual(['Its own.', 'By its constant.', undefined]);
  });

  it('has types from other files, and lists those that it cannot read', async () => {
    const { events, omitted } = await importFolder(
      {
        'tsconfig.json': { compilerOptions: { paths: { '#/*': ['./lib/*'] } } },
        'events.ts': `export * from './lib/map'`,
        'lib/map.ts': `import type { Plan } from '#/plan'; import type { Money } from 'money';
          export interface Events { a: { plan: Plan; price: Money; done(): void } }`,
        'lib/plan.d.ts': `export type Plan = 'free' | 'pro'`,
      },
      'events.ts',
    );
    expect(events.a!.properties).toMatchObject({ plan: { enum: ['free', 'pro'] }, price: {} });
    expect(omitted).toEqual([
      '1: The type `Money` from "money", whose source was not found',
      '2: The type `done(): void`, which could not be read',
    ]);
  });

  it('may have names that an object has', async () => {
    const { events } = await importTs(`interface E { __proto__: { constructor: string } }`);
    expect(JSON.stringify(events)).toContain('{"__proto__":{"properties":{"constructor":{"type"');
  });
});

describe("a property's type", () => {
  const object = { type: 'object', properties: { a: { type: 'number' } } };

  it.each<[string, unknown, string?]>([
    [`'a' | 'b'`, { type: 'string', enum: ['a', 'b'] }],
    [`'a' | null`, { type: ['string', 'null'], enum: ['a', null] }],
    [`-1 | 1`, { type: 'number', enum: [-1, 1] }],
    [`'a' | (string & {})`, { type: 'string' }],
    [`'all' | number`, { anyOf: [{ type: 'string', enum: ['all'] }, { type: 'number' }] }],
    [`true | false`, { type: 'boolean' }],
    [`string | number | null`, { type: ['string', 'number', 'null'] }],
    ["`${'a' | 'b'}-x`", { type: 'string', enum: ['a-x', 'b-x'] }],
    ['`${number}px`', { type: 'string' }],
    [`Date`, { type: 'string', format: 'date-time' }],
    [`unknown`, {}],
    [`readonly string[]`, { type: 'array', items: { type: 'string' } }],
    [`Array<{ a?: number }>`, { type: 'array', items: object }],
    [`Record<string, number>`, { type: 'object', additionalProperties: { type: 'number' } }],
    [`{ a?: number; [key: string]: any }`, { ...object, additionalProperties: true }],
    [`Partial<Omit<T, 'b'>>`, object, `interface T { a: number; b: string }`],
    [`T['a']`, { type: 'number' }, `interface T { a: number }`],
    [`Id`, { type: 'string' }, `type Id = string & { brand: 'id' }`],
    [`Step`, { type: 'number', enum: [0, 1] }, `enum Step { One, Two }`],
    [`(typeof ALL)[number]`, { type: 'string', enum: ['a'] }, `const ALL = ['a'] as const`],
    [`keyof typeof ALL`, { type: 'string', enum: ['a'] }, `const ALL = { a: 1 }`],
    [`typeof DEFAULTS.size`, { type: 'number' }, `const DEFAULTS = { size: 1 }`],
    [`Exclude<'a' | 'b', 'a'>`, { type: 'string', enum: ['b'] }],
    [`T`, { type: 'object', properties: { up: { type: 'object' } } }, `interface T { up?: T }`],
  ])('%s', async (type, schema, before) => expect(await schemaOf(type, before)).toEqual(schema));

  it('that doubles at each level is cut short, and says so', async () => {
    const levels = Array.from(
      { length: 40 },
      (_, n) => `type T${n} = { a: T${n + 1}; b: T${n + 1} };`,
    );
    const { omitted } = await importTs(
      `${levels.join('')} type T40 = 1; type Events = { paid: T0 }`,
    );
    expect(omitted.join()).toContain('too involved');
  });
});

describe('a TypeScript file', () => {
  const TWO = `export type WebEvents = { a: {} }; export type AppEvents = { b: {} }; type Id = string`;

  it.each([
    [TWO, 'events.ts: It has several event maps: AppEvents, WebEvents. Pick one with --type.'],
    ['export const events = {}', 'It declares no type.'],
    ['interface User { id: string }', 'No event map was recognised among User.'],
    ['interface Events {\n a: {\n', 'events.ts:3: '],
  ])('is refused: %s', (code, cause) => expect(importTs(code)).rejects.toThrow(cause));

  it('is refused, with the limit, where a union is too large', async () => {
    const members = Array.from({ length: 10_001 }, (_, at) => `'e${at}'`);
    await expect(importTs(`type Events = ${members.join('|')}`)).rejects.toThrow('10,000 members');
  });

  it('has the maps that were passed over pointed out', async () => {
    const { events, remarks } = await importTs(`interface Events { a: {} }
      type EventName = 'a' | 'b'; type KnownEvent = keyof Events;
      interface Legacy { c: {} }`);
    expect(events).toEqual({ a: {} });
    expect(remarks).toEqual([
      '3: Legacy may list more events. Import them with --type Legacy',
      '2: EventName may list more events. Import them with --type EventName',
    ]);
  });

  it('has its map picked by --type', async () => {
    const folder = makeFolder({ 'events.ts': TWO, 'plan.csv': 'Event\na' });
    const run = (file: string, type: string) => trackcue(folder, ['import', file, '--type', type]);
    const [picked, ...refused] = await Promise.all([
      run('events.ts', 'AppEvents'),
      run('events.ts', 'Gone'),
      run('events.ts', 'Id'),
      run('plan.csv', 'Id'),
    ]);
    expect(picked.stdout).toContain('Read events.ts (TypeScript, AppEvents): 1 event');
    expect(JSON.parse(readFileSync(join(folder, 'lexicon.json'), 'utf8')).events).toEqual({
      b: {},
    });
    expect(refused).toMatchObject([
      { status: 2, stderr: expect.stringContaining('no type Gone, only') },
      { status: 2, stderr: expect.stringContaining('The type Id names no event') },
      { status: 2, stderr: expect.stringContaining('only for a TypeScript file') },
    ]);
  });
});
