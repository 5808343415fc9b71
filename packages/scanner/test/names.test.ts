import { describe, expect, it } from 'vitest';
import { namesIn, scan } from './support';

const inCall = (name: string, before = ''): string => `${before}; mixpanel.track(${name})`;

describe('a name', () => {
  it.each([
    ['a', 'NAME', `const NAME = 'a' as const`],
    ['a', 'Ev.B', `const enum Ev { A = 'a', B = A }`],
    ['B', 'Ev[Ev.B]', `enum Ev { A, B }`],
    ['A B', 'Ev[step]', `enum Ev { A = 1, B }`],
    ['a', 'Ns.Ev.A', `namespace Ns { export enum Ev { A = 'a' } }`],
    ['a', 'Ev.A', `class Ev { static readonly A = 'a' }`],
    [
      'b',
      'ALL.x.name',
      `const BASE = { x: { name: 'b' } }; const ALL = Object.freeze({ x: { name: 'a' }, ...BASE })`,
    ],
    ['a', 'name', `const { x: [, { name = 'a' }] } = { x: [1, {}] }`],
    ['a b', `on ? 'a' : 'b'`, ''],
    ['x:a x:b', "`x:${on ? 'a' : 'b'}`", ''],
    ['x:a x:b', "'x:' + kind", `declare const kind: 'a' | 'b'`],
    ['x:a', '`x:${kind.toLowerCase()}`', `const kind = 'A'`],
    ['a-b', `['a', 'b'].join('-')`, ''],
    ['Ab-Cd', `'ab_cd'.split('_').map((it) => it[0].toUpperCase() + it.slice(1)).join('-')`, ''],
    ['a_B', `'aB'.replace(/([a-z])([A-Z])/g, '$1_$2')`, ''],
    ['a_b', `'aB'.replace(/[A-Z]/g, (it) => '_' + it.toLowerCase())`, ''],
    ['?', `'aB'.replace(/[A-Z]/g, (it) => table[it])`, ''],
    ['url_step_2', `snakeCase('URLStep 2')`, `import snakeCase from 'lodash/snakeCase'`],
    ['A', 'Ev.A', `import mirror from 'key-mirror'; const Ev = mirror({ A: null })`],
    ['cartOpened', `_.camelCase('CART_OPENED')`, ''],
    ['a-b', `['a', none, 'b'].filter(Boolean).join('-')`, 'const none = null'],
    ['a b', 'NAMES[tab]', `const NAMES = { one: 'a', two: 'b' }`],
    ['a', 'NAMES[Tab.One]', `enum Tab { One = 'one' } const NAMES = { [Tab.One]: 'a', two: 'b' }`],
    ['a b', 'name', `let name; if (on) name = 'a'; else name = 'b'`],
    ['ab', 'name', `let name = 'a'; name += 'b'`],
    ['a b', 'pick()', `function pick() { switch (x) { case 1: return 'a'; default: return 'b' } }`],
    ['a b', `(() => { if (on) return 'a'; return 'b' })()`, ''],
    ['((a))', `wrap(wrap('a'))`, 'const wrap = (it) => `(${it})`'],
    ['a', `new Click().name`, `class Click { name = 'a' }`],
    [
      '__proto__ constructor',
      `on ? O.constructor : '__proto__'`,
      `const O = { constructor: 'constructor' }`,
    ],
    ['a ?', `error?.name || 'a'`, ''],
    ['?', '`x:${id}`', ''],
    ['?', `{ name: 'a', ...more }.name`, `const more = { name: location.hash }`],
    ['?', 'Ev.A', `enum Ev { A }`],
    ['?', 'a', `const a = b, b = a`],
    ['?', 'f()', `function f() { return f() + f() }`],
    ['?', 'a.name', `const a = { ...b }, b = { ...a }`],
  ])('is "%s" for %s', async (names, name, before) => {
    expect(await namesIn(inCall(name, before))).toBe(names);
  });

  it.each([
    `for (const name of ['a', 'b']) mixpanel.track(name)`,
    `[{ e: 'a' }, { e: 'b' }].filter(Boolean).forEach(({ e }) => mixpanel.track(e))`,
    `Object.entries({ x: 'a', y: 'b' }).map(([, name]) => mixpanel.track(name))`,
    `const list = ['a']; list.push('b'); list.forEach((it) => mixpanel.track(it))`,
  ])('is each item in %s', async (code) => expect(await namesIn(code)).toBe('a b'));

  it('is that of each object that a registry is given', async () => {
    const code = `const known = {}; const add = (command) => { known[command.name] = command };
      add({ name: 'a' }); add({ name: 'b' });
      mixpanel.track(Object.values(known).find((it) => it.key === key).name)`;
    expect(await namesIn(code)).toBe('a b');
  });

  it('goes by scope', async () => {
    const code = `const N = 'outer';
      function f() { const N = 'a'; mixpanel.track(N) }
      function g() { if (on) { var N = 'b' } mixpanel.track(N) }
      try {} catch (N) { mixpanel.track(N) }`;
    expect(await namesIn(code)).toBe('a b ?');
  });

  it('that cannot be known has a place and a reason', async () => {
    const { unresolved } = await scan(`import { NAME } from 'elsewhere';
enum Ev { A = 'a' }
mixpanel.track(NAME);
  mixpanel.track(Ev.Gone);
addEventListener('message', (message) => mixpanel.track(message.data));`);
    expect(unresolved.map(({ line, column, reason }) => `${line}:${column} ${reason}`)).toEqual([
      '3:1 The name depends on `NAME`, which comes from "elsewhere", where no such constant was found.',
      '4:3 The name is `Ev.Gone`, which does not exist.',
      '5:42 The name depends on `message`, which is a parameter of a function whose callers were not found.',
    ]);
  });

  it('with too many combinations is unresolved, and takes no time', async () => {
    const parts = "${on ? 'a' : 'b'}".repeat(40);
    expect(await namesIn(inCall(`\`${parts}\``))).toBe('?');
  });
});

describe('an imported name', () => {
  const events = `export enum Ev { A = 'a' }`;
  const use = (from: string): string => `import { Ev } from '${from}'; mixpanel.track(Ev.A)`;

  it.each<[string, Record<string, unknown>]>([
    ["a bundler's alias", { 'app.ts': use('@Shared/ev'), 'web/js/shared/ev/index.ts': events }],
    ['an alias that is no folder', { 'app.ts': use('App/lib/ev'), 'client/lib/ev.ts': events }],
    ["a platform's file", { 'app.ts': use('./ev'), 'ev.native.ts': events }],
    ['a .js request for a .ts file', { 'app.ts': use('./ev.js'), 'ev.ts': events }],
    [
      'barrels that form a loop',
      {
        'app.ts': use('./lib'),
        'lib/index.ts': `export * from 'third-party'; export * from './more'`,
        'lib/more.ts': `export * from '.'; export { Real as Ev } from './ev'`,
        'lib/ev.ts': `export enum Real { A = 'a' }`,
        'other.ts': `export enum Ev { A = 'wrong' }`,
      },
    ],
    [
      'a namespace',
      {
        'app.ts': `import { S } from './lib'; mixpanel.track(S.Ev.A)`,
        'lib.ts': `import * as S from './ev'; export { S }`,
        'ev.ts': events,
      },
    ],
    [
      'the paths of a tsconfig in a subfolder, which extends a package that is not installed',
      {
        'web/src/app.ts': use('#/ev'),
        'web/src/lib/ev.ts': events,
        'web/tsconfig.json': `{ "extends": ["missing/base", "./base"], /* comment */ }`,
        'web/base.json': {
          compilerOptions: { baseUrl: 'src', paths: { '#/*': ['no/*', 'lib/*'] } },
        },
      },
    ],
    [
      'a baseUrl in jsconfig.json',
      {
        'src/a/app.js': use('ev'),
        'src/ev.ts': events,
        'jsconfig.json': { compilerOptions: { baseUrl: 'src' } },
      },
    ],
    [
      'a workspace package that is neither installed nor built',
      {
        'app.ts': use('@shop/events/names'),
        'lib/package.json': {
          name: '@shop/events',
          exports: { './*': { import: './dist/list/*.js' } },
        },
        'lib/src/list/names.ts': events,
      },
    ],
    [
      'CommonJS',
      { 'app.js': `mixpanel.track(require('./ev').A)`, 'ev.js': `module.exports = { A: 'a' }` },
    ],
    [
      'JSON',
      { 'app.js': `import ev from './ev.json'; mixpanel.track(ev.A)`, 'ev.json': { A: 'a' } },
    ],
    ['an ignored file', { 'app.ts': use('./ev'), 'ev.ts': events, '.gitignore': 'ev.ts' }],
  ])('is found through %s', async (_how, files) => expect(await namesIn(files)).toBe('a'));
});

it('a simple pattern is run on a name, and no other', async () => {
  const code = `mixpanel.track('a-b c'.replace(/[- ]/g, '_')); mixpanel.track('aaa'.replace(/(a+)+b/, ''))`;
  expect(await namesIn(code)).toBe('a_b_c ?');
});

it("a name is taken from its type where that allows only a few, as a cast's method does", async () => {
  const code = `class Sort { describe() { return { name: 'sorted' } } }
    type Any = 'a' | 'b' | 'c' | 'd';
    actions.subscribe((it) => { mixpanel.track((it as Sort).describe().name); mixpanel.track(it.name as Any) })`;
  expect(await namesIn(code)).toBe('sorted ?');
});

it('a name is what a function returns that is given in its place', async () => {
  const code = `on(BUY, ({ payload }) => (payload.isGift ? 'gift' : 'buy')); on(SELL, 'sell')`;
  expect(await namesIn(code, { calls: [{ callee: 'on', name: '1' }] })).toBe('buy gift sell');
});

it("each key that a wrapper's table lacks is reported, unless another vendor is sent the event", async () => {
  const code = (guard: string) => `const NAMES = { paid: 'a' };
    function log(key) { const name = NAMES[key]; ${guard}; mixpanel.track(name, on ? {} : null) }
    log('paid'); log('piad'); log('lfet')`;
  expect(await namesIn(code(''))).toBe('a ? ?');
  expect(await namesIn(code('if (!name) return'))).toBe('a ? ?');
  expect(await namesIn(code('posthog.capture(key); if (!name) return'))).toBe('a lfet paid piad');
});

it.each([
  [`{ name: 'a' }`, 'TABLE[key].name'],
  [`['a', {}]`, '...TABLE[key]'],
])('a key that a table of %s lacks is reported too', async (entry, args) => {
  const { events, unresolved } = await scan(`const TABLE = { paid: ${entry} };
    function log(key) { if (debug) print(key); mixpanel.track(${args}) }
    log('paid'); log('piad')`);
  expect(events).toHaveLength(1);
  expect(unresolved).toMatchObject([{ reason: 'The name is `TABLE[key]`, which does not exist.' }]);
});

it.each(['/^app_/.test(name)', `name.startsWith('app_')`])(
  'a name gets only the prefix that %s leads to',
  async (test) => {
    const code = `const log = (name) => mixpanel.track(${test} ? name : 'app_' + name);
      log('app_a'); log('b')`;
    expect(await namesIn(code)).toBe('app_a app_b');
  },
);

it("follows Babel's `export name from`", async () => {
  const files = {
    'log.js': `export default (name) => mixpanel.track(name); export const LEFT = 'b'`,
    'names.js': `export default { paid: 'a' }`,
    'kit.js': `export default from './names';\nexport log, { LEFT } from './log';`,
    'app.js': `import names, { log, LEFT } from './kit'; log(names.paid); log(LEFT)`,
  };
  expect(await namesIn(files)).toBe('a b');
});
