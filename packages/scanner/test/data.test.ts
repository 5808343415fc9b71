import { describe, expect, it } from 'vitest';
import { inferSchema, propertiesOf } from '../src';
import { keysOf } from '../src/values/properties';
import { isAbsent } from '../src/values/value';
import { type Files, namesIn, survey } from './support';

/** The first site's data, written as a type would be. */
async function dataIn(files: Files) {
  const [site] = (await survey(files)).sites;
  return [...propertiesOf(site!.data())]
    .map(([key, { values }]) => {
      const types = [inferSchema(values).type ?? 'unknown'].flat();
      return `${key}${values.some(isAbsent) ? '?' : ''}: ${types.join(' | ')}`;
    })
    .join(', ');
}

describe('the type of a value', () => {
  it.each([
    ['number', 'items.length'],
    ['number', 'end - start'],
    ['number', 'index + 1'],
    ['number', 'Math.round(x)'],
    ['boolean', 'a === b'],
    ['boolean', '!!user'],
    ['boolean', 'form.valid'],
    ['boolean', 'tags.includes(tag)'],
    ['string', 'date.toISOString()'],
    ['string', 'String(x).slice(0, 9)'],
    ['string', 'window.location.href'],
    ['string', `plan || 'none'`],
    ['array', 'Object.keys(x)'],
    ['unknown', 'user.id'],
    ['unknown', 'a + b'],
    ['unknown', 'rows.valid'],
    ['string', 'user.id', `declare const user: { id: string }`],
    ['string', 'clip.length', `declare const clip: { length: string }`],
    ['number', 'box.it', `interface Box<T> { it: T } declare const box: Box<number>`],
    ['number', 'page', `import { useState } from 'react'; const [page] = useState(1)`],
    ['string', 'await load()', `async function load(): Promise<string> { return fetch(url) }`],
    ['string', 'name', `let name; if (on) name = 'a'; else name = 'b'`],
    ['number', 'n', `let n; switch (x) { case 1: case 2: n = 1; break; default: n = 2 }`],
  ])('is %s for %s', async (type, value, before = '') => {
    expect(await dataIn(`${before}; mixpanel.track('a', { it: ${value} })`)).toBe(`it: ${type}`);
  });

  it.each([
    ['it?: number', 'items?.length'],
    ['it?: string', `on ? 'a' : undefined`],
    ['it?: string', 'user.id', `declare const user: { id?: string }`],
    ['it?: string', 'name', `let name; if (on) name = 'a'`],
  ])('is "%s" for %s', async (data, value, before = '') => {
    expect(await dataIn(`${before}; mixpanel.track('a', { it: ${value} })`)).toBe(data);
  });
});

describe('a helper for objects', () => {
  it.each([
    [
      'a: number, b: string, c: boolean',
      `import assign from 'object-assign'`,
      'assign(data, more)',
    ],
    ['a: number, b: string, c: boolean', `import _ from 'lodash'`, '_.merge({}, data, more)'],
    ['a: number, b: string', '', `_.defaults(data, { a: '' })`],
    ['b: string', `import omit from 'lodash/omit'`, `omit(data, ['a'])`],
    ['a: number', `import { pick } from 'lodash-es'`, `pick(data, 'a', 'z')`],
    ['a?: number, b?: string', `import { omitBy } from 'lodash'`, 'omitBy(data, isNil)'],
    ['it: number', `import { get } from 'lodash'`, `{ it: get({ data }, 'data.a') }`],
    ['a: number, b: string', '', 'JSON.parse(JSON.stringify(data))'],
    ['', `import { merge } from 'rxjs'`, 'merge(data, more)'],
  ])('gives "%s" for %s %s', async (expected, imports, call) => {
    const code = `${imports}; const data = { a: 1, b: 'b' }, more = { c: true };
      mixpanel.track('a', ${call})`;
    expect(await dataIn(code)).toBe(expected);
  });
});

describe('what a library hands over', () => {
  const REDUX = `import { combineReducers, configureStore, createSelector, createSlice } from '@reduxjs/toolkit';
    import { type TypedUseSelectorHook, useSelector } from 'react-redux';
    const initialState: { id: string | null } = { id: null };
    const user = createSlice({ initialState });
    const cart = (state = { items: 0 }) => state;
    const store = configureStore({ reducer: combineReducers({ user: user.reducer, cart }) });
    type State = ReturnType<typeof store.getState>;`;

  it.each([
    ['it: null | string', `${REDUX} const it = useSelector((state: State) => state.user.id)`],
    ['it: number', `${REDUX} const it = store.getState().cart.items`],
    [
      'it: number',
      `${REDUX} const use: TypedUseSelectorHook<State> = useSelector; const it = use((s) => s.cart.items)`,
    ],
    [
      'it: number',
      `${REDUX} const use = useSelector.withTypes<State>(); const it = use((s) => s.cart.items)`,
    ],
    [
      'it: number',
      `${REDUX} const it = useSelector(createSelector([(s: State) => s.cart], (cart) => cart.items))`,
    ],
    ['it: string', `import { useParams } from 'react-router'; const { it } = useParams()`],
    [
      'it?: number',
      `import { useQuery } from '@tanstack/react-query'; const it = useQuery({ queryFn: async () => ({ n: 1 }) }).data?.n`,
    ],
  ])('is "%s" in %s', async (data, code) => {
    expect(await dataIn(`${code}; mixpanel.track('a', { it })`)).toBe(data);
  });

  it.each([
    `export const Card = ({ id, user }) => mixpanel.track('a', { id, n: user.n });
     Card.propTypes = { id: PropTypes.string.isRequired, user: PropTypes.shape({ n: PropTypes.number }).isRequired }`,
    `export class Card extends Component<{ id: string; n?: number }> {
       open() { mixpanel.track('a', { id: this.props.id, n: this.props.n }) } }`,
  ])("is a prop's declared type in %s", async (code) => {
    expect(await dataIn(code)).toBe('id: string, n?: number');
  });
});

describe("a site's data", () => {
  it.each([
    `interface All { a: { n: number }; b: { other: string } }
     function log<K extends keyof All>(name: K, data: All[K]) { mixpanel.track(name, data) } log('a', unseen)`,
    `type All = { name: 'a'; data: { n: number } } | { name: 'b'; data: { other: string } };
     const log = (it: All) => mixpanel.track(it.name, it.data); log({ name: 'a', data: unseen })`,
  ])("has no other event's properties in %s", async (code) => {
    expect(await dataIn(code)).toBe('n: number');
  });

  it("is optional where the site itself allows for a value's absence", async () => {
    const code = `export const f = (props) => { const id = find(); log('a', { ...(id != null && { id }) }) };
      const log = (name, data) => mixpanel.track(name, data)`;
    expect(await dataIn(code)).toBe('id?: unknown');
  });

  it.each([
    ['n: number', `const sent = (data) => mixpanel.track('a', data); sent({ n: 1 })`],
    [
      'n: number, m?: string',
      `const sent = (data) => mixpanel.track('a', data); sent({ n: 1 }); sent({ n: 2, m: '' })`,
    ],
    ['count: number', `const sent = ({ n }) => mixpanel.track('a', { count: n }); sent({ n: 1 })`],
    ['n: number', `const data = () => ({ n: 1 }); mixpanel.track('a', data())`],
    ['n: number', `mixpanel.track('a', () => ({ n: 1 }))`],
    [
      'n: number',
      `const log = (name, data) => mixpanel.track(name, typeof data === 'function' ? data() : data); log('a', () => ({ n: 1 }))`,
    ],
    [
      'Song Title: string',
      `function played(data) { const pairs = []; pairs.push({ key: 'Song Title', value: data.title });
         mixpanel.track('a', Object.fromEntries(pairs.map((it) => [it.key, it.value]))) }
       played({ title: 'Overture' })`,
    ],
    [
      'n: number',
      `const data = {}; for (const [key, it] of Object.entries({ n: 1 })) data[key] = it; mixpanel.track('a', data)`,
    ],
    [
      'n: string',
      `const sent = (data: { n?: string }) => mixpanel.track('a', data); sent({ n: unseen })`,
    ],
    [
      'n: unknown',
      `const sent = (data: Record<string, string | number>) => mixpanel.track('a', data); sent({ n: unseen })`,
    ],
    ['n: number', `const sent = (n?: number) => mixpanel.track('a', { n }); sent(unseen)`],
    ['n?: number', `export const sent = (n?: number) => mixpanel.track('a', { n })`],
    [
      'n: number',
      `export const sent = (text) => mixpanel.track('a', { n: text.length }); sent(on ? 'x' : undefined)`,
    ],
    [
      'hot: boolean',
      `class Oven { declare state: { hot: boolean; trays: number };
         empty() { this.state.trays = 0 } open() { mixpanel.track('a', { hot: this.state.hot }) } }`,
    ],
    [
      'id: string',
      `class Page { load() { this.http.get<{ id: string }>(url).pipe(take(1)).subscribe((it) => mixpanel.track('a', { id: it.id })) } }`,
    ],
  ])('is "%s" in %s', async (data, code) => expect(await dataIn(code)).toBe(data));

  describe.each([
    `const data = {}; if (label !== undefined) data.label = label; mixpanel.track(name, data)`,
    `mixpanel.track(name, { ...(label != null && { label }) })`,
    `mixpanel.track(name, label === undefined ? {} : { label })`,
    `mixpanel.track(name, Object.fromEntries(Object.entries({ label }).filter((it) => it[1] !== undefined)))`,
    `const data = {}; for (const [key, it] of Object.entries({ label })) if (it != null) data[key] = it;
     mixpanel.track(name, data)`,
    `const all = { label }, data = {}; for (const key in all) if (typeof all[key] !== 'undefined') data[key] = all[key];
     mixpanel.track(name, data)`,
    `mixpanel.track(name, { ...(!isNil(label) && { label }) })`,
    `gtag('event', name); mixpanel.track(name, { label })`,
  ])('through %s', (body) => {
    it.each([
      ['label: string', `'x'`],
      ['label: number', 'items.length'],
      ['label: unknown', 'unseen'],
      ['label?: unknown', 'user?.name'],
      ['', ''],
    ])('is "%s" for %s', async (data, label) => {
      expect(await dataIn(`function log(name, label) { ${body} } log('a', ${label})`)).toBe(data);
    });
  });

  it('has all that is added to it by one copy after another', async () => {
    const copies = Array.from(
      { length: 40 },
      (_, at) => `if (on${at}) data = { ...data, k${at}: 1 };`,
    );
    const data = await dataIn(`let data = { n: 1 }; ${copies.join('')} mixpanel.track('a', data)`);
    expect(data.split(', ')).toEqual(['n: number', ...copies.map((_, at) => `k${at}?: number`)]);
  });

  it('keeps its keys through a function that flattens it by recursion', async () => {
    const code = `
      function flat(data) {
        const all = {};
        for (const key in data) {
          if (typeof data[key] !== 'object') all[key] = data[key];
          else { const inner = flat(data[key]); for (const part in inner) all[key + '.' + part] = inner[part] }
        }
        return all;
      }
      const log = (name, data) => mixpanel.track(name, flat(data));
      log('a', { n: 1, user, last: 'z' })`;
    const [site] = (await survey(code)).sites;
    expect([...propertiesOf(site!.data()).keys()]).toEqual(['n', 'user', 'last']);
  });

  it('is followed through one round of a recursion', async () => {
    const code = `const deep = (n) => (n ? deep(n - 1) : { n: 1 }); mixpanel.track('a', deep(depth))`;
    const [site] = (await survey(code)).sites;
    expect(keysOf(site!.data()).others).toMatchObject([{ why: 'is the result of a recursion' }]);
  });

  it('has an end, though a field is assigned copies of itself', async () => {
    const copies = Array.from(
      { length: 30 },
      (_, at) =>
        `set${at}() { const next = { ...this.all, k${at}: this.all.k0 }; this.all = next }`,
    );
    const code = `class Page { all = { k0: 1 }; ${copies.join('\n')}
      send() { mixpanel.track('a', { n: 1, first: this.all.k0, last: 'z' }) } }`;
    expect(await dataIn(code)).toMatch(/^n: number, first\??: \w+, last: string$/);
  });
});

describe('a list that is only seen empty', () => {
  it.each([
    'class Menu { all = []; start() { for (const it of this.all) $ } }',
    'const all = []; fill(all); for (const it of all) $',
  ])('has unknown items, and not absent ones, in %s', async (code) => {
    const call = `mixpanel.track('a', { name: it.name })`;
    expect(await dataIn(code.replace('$', call))).toBe('name: unknown');
  });

  it('has none where nothing can fill it', async () => {
    const code = `const logAll = (all = []) => all.forEach((it) => mixpanel.track(it)); logAll()`;
    expect(await namesIn(code)).toBe('');
  });
});
