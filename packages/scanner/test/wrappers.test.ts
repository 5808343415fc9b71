import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { namesIn, scan } from './support';

const REACT = `import { createContext, memo, useCallback, useContext, useMemo } from 'react';`;

describe('a wrapper', () => {
  it.each([
    ['a', `function log(id, name) { mixpanel.track(name) } log(1, 'a')`],
    ['a', `const log = (...args) => mixpanel.track(...args); const send = log; send('a')`],
    ['a', `function log() { mixpanel.track.apply(mixpanel, arguments) } log('a')`],
    ['a b', `const T = { x: ['a', 'no'], y: ['b'] }; mixpanel.track(...T[flag ? 'x' : 'y'])`],
    ['a b', `const row = flag ? ['no', 'a'] : ['no', 'b']; _paq.push(['trackEvent', ...row])`],
    [
      'a',
      `import wait from 'lodash/debounce'; const log = wait((it) => mixpanel.track(it)); log('a')`,
    ],
    [
      'a',
      `import styled from 'styled-components'; const Plain = ({ name }) => mixpanel.track(name);
      const Red = styled(Plain)\`color: red\`; <Red name="a" />`,
    ],
    [
      'a b',
      `const row = flag ? ['no', 'a'] : ['no', 'b', 'no']; _paq.push(['trackEvent', ...row, 'no'])`,
    ],
    ['a', `const log = (...hit) => _paq.push(['trackEvent'].concat(hit)); log('no', 'a', 'no')`],
    ['a', `const log = (...args) => mixpanel.track(...args.slice(1)); log('no', 'a', 'no')`],
    [
      'a',
      `const log = (c, a, n) => _paq.push(['trackEvent', c, a, n].filter(Boolean)); log('no', 'a', label)`,
    ],
    ['a', `const hit = ['trackEvent', 'no', 'a']; if (flag) hit.push('no'); _paq.push(hit)`],
    ['a', `const send = mixpanel.track.bind(mixpanel); send('a')`],
    [
      'a',
      `function log({ type, ...data }) { mixpanel.track(type, data) } log.call(null, { type: 'a' })`,
    ],
    ['a b', `const log = (name = 'a') => mixpanel.track(name); log(); log('b')`],
    ['a x:b', 'const log = (n, p) => mixpanel.track(p ? `${p}:${n}` : n); log("a"); log("b", "x")'],
    [
      'a b',
      `const log = (e) => mixpanel.track(typeof e === 'string' ? e : e.name); log('a'); log({ name: 'b' })`,
    ],
    ['a', `const N = { x: 'a', y: 'b' }; const log = (key) => mixpanel.track(N[key]); log('x')`],
    ['a', `const on = (name) => () => mixpanel.track(name); <b onClick={on('a')} />`],
    [
      'x:a y:b',
      'const at = (p) => (n) => mixpanel.track(`${p}:${n}`); const x = at("x"); x("a"); at("y")("b")',
    ],
    [
      'a',
      `function log(name, tries) { mixpanel.track(name); if (tries) log(name, tries - 1) } log('a', 3)`,
    ],
    ['a', `function f(n) { mixpanel.track(n); g(n) } function g(n) { f(n) } g('a')`],
    ['a b', `const log = (name) => mixpanel.track(name); ['a', 'b'].forEach(log)`],
    ['a', `const log = (n) => mixpanel.track(n); function run(report) { report('a') } run(log)`],
    ['a', `const log = (...args) => gtag(...args); log('event', 'a'); log('config', 'id')`],
    [
      'x:a',
      'class Log { constructor(private p) {} send(n) { mixpanel.track(`${this.p}:${n}`) } } new Log("x").send("a")',
    ],
    [
      'a',
      `class Base { log(n) { mixpanel.track(n) } } class Page extends Base { f() { this.log('a') } }`,
    ],
    [
      'a',
      `interface Log { send(n: string): void } class Real implements Log { send(n) { mixpanel.track(n) } }
       export function f(log: Log, socket: Socket) { log.send('a'); socket.send('no') }`,
    ],
    [
      'a',
      `${REACT} const useLog = () => useCallback((n) => mixpanel.track(n), []); const t = useLog(); t('a')`,
    ],
    [
      'a',
      `${REACT} function useLog() { return useMemo(() => ({ go(n) { mixpanel.track(n) } }), []) } const { go: g } = useLog(); g('a')`,
    ],
    [
      'a',
      `function useLog() { return [1, (n) => mixpanel.track(n)] as const } const [, go] = useLog(); go('a')`,
    ],
    [
      'a',
      `${REACT} const Ctx = createContext(null); const useLog = () => useContext(Ctx);
       const P = () => <Ctx.Provider value={{ send: (n) => mixpanel.track(n) }} />; useLog().send('a')`,
    ],
    [
      'a',
      `${REACT} const B = memo(({ event }) => { if (event) mixpanel.track(event) }); <><B event="a" /><B /></>`,
    ],
    ['a', `class B extends Component { f() { mixpanel.track(this.props.event) } } <B event="a" />`],
    [
      'a',
      `const log = (n) => mixpanel.track(n); const Child = ({ onDone }) => onDone('a'); <Child onDone={log} />`,
    ],
    [
      'a',
      `const log = (n) => mixpanel.track(n); const Menu = ({ onOpen }) => onOpen(log); <Menu onOpen={(note) => note('a')} />`,
    ],
    [
      'a',
      `const log = (n) => mixpanel.track(n); function save({ note }) { note('a') } save({ id, note: log })`,
    ],
    ['a', `export const trackEvent = (n) => mixpanel.track(n); useStore().trackEvent('a')`],
    [
      'a! b',
      `const stats = { track: (n) => analytics.track(n + '!') }; stats.track('a'); analytics.track('b')`,
    ],
    [
      'a b',
      `class Bus { on(type, handler) { this.handlers[type] = handler } }
       class Page {
         names = { 1: 'a', 2: 'b' };
         constructor(bus) { bus.on('toggle', this.toggled) }
         toggled = (message) => mixpanel.track(this.names[message.kind]);
       }
       new Page(new Bus())`,
    ],
    ['a ?', `const log = (n) => mixpanel.track(n); log('a'); handlers[type] = log`],
    [
      'a b c',
      `import { call, fork as start, takeEvery } from 'redux-saga/effects';
       const log = (n) => mixpanel.track(n);
       function* pay() { yield call(log, 'a', {}); yield start(log, 'b'); yield call(mixpanel.track, 'c'); yield call(save, 'no') }`,
    ],
    [
      'a b',
      `class Page { log(n) { mixpanel.track(n) } render() { return <a onClick={this.log.bind(this, 'a')} /> } }
       mixpanel.track.bind(mixpanel, 'b')`,
    ],
    [
      '?',
      `const log = (area, n) => mixpanel.track(n); export const inCart = log.bind(null, 'cart')`,
    ],
    ['?', `export function log(name) { mixpanel.track(name) }`],
    ['a ?', `const log = (name) => mixpanel.track(name); log('a'); names$.subscribe(log)`],
    ['?', `const log = (e) => mixpanel.track(e.name); log({ label: 'x' })`],
    [
      'a',
      `const log = (n) => mixpanel.track(n); log('a'); function f(log) { log('no') } console.log('no')`,
    ],
  ])('gives "%s" in %s', async (names, code) => expect(await namesIn(code)).toBe(names));

  it('is followed across files, and its event is placed at the outermost call', async () => {
    const { events, unresolved } = await scan({
      'lib/stats.ts': `import mp from 'mixpanel-browser';
        @Injectable() export class Stats {
          log(name: string) { mp.track(name); gtag('event', name) }
          opened() { this.log('in service') }
        }`,
      'lib/index.ts': `export { Stats as Service } from './stats'; export { default as Button } from './button'`,
      'lib/button.tsx': `export default function ({ id }) { posthog.capture(id) }`,
      'a.ts': `import { Service } from './lib';\n@Component({}) class A { constructor(private s: Service) {} f() { this.s.log('by type') } }`,
      'b.ts': `import { inject } from '@angular/core'; import { Service } from './lib';\ninject(Service).log('by inject')`,
      'c.tsx': `import { Button } from './lib'; import Same from './lib/button';\n<Button id="by prop" />;\n<Same id="by prop" />`,
      'd.ts': `class Stats { log(text) {} } new Stats().log('no')`,
    });
    expect(unresolved).toEqual([]);
    expect(
      events.map(({ name, sites }) => [name, ...sites.map((it) => `${it.file}:${it.line}`)]),
    ).toEqual([
      ['by inject', 'b.ts:2'],
      ['by prop', 'c.tsx:2', 'c.tsx:3'],
      ['by type', 'a.ts:2'],
      ['in service', 'lib/stats.ts:4'],
    ]);
  });

  it('is followed beneath a package.json that is not JSON', async () => {
    const names = await namesIn({
      'lib/package.json': '{ "name": {{name}} }',
      'lib/index.ts': `export { log } from './log.js'`,
      'lib/log.ts': `export const log = (n) => mixpanel.track(n)`,
      'lib/names.ts': `export const PAID = 'paid'`,
      'app.ts': `import { log } from './lib'; import { PAID } from './lib/names'; log(PAID)`,
    });
    expect(names).toBe('paid');
  });

  it('is followed through any chain of forms', async () => {
    const forms = [
      (inner: string) => `export function go(name) { ${inner}(name) }`,
      (inner: string) => `export const go = (...args) => ${inner}(...args)`,
      (inner: string) => `export const go = ${inner}`,
      (inner: string) =>
        `const api = { send: ({ id }) => ${inner}(id) }; export const go = (id) => api.send({ id })`,
      (inner: string) =>
        `class S { send(n) { ${inner}(n) } } export const go = (n) => new S().send(n)`,
      (inner: string) => `const make = () => (n) => ${inner}(n); export const go = make()`,
    ];
    const chains = fc.array(fc.constantFrom(...forms), {
      minLength: 1,
      maxLength: 30,
      size: 'max',
    });
    await fc.assert(
      fc.asyncProperty(chains, async (chain) => {
        const files = chain.map((form, at) => [
          `w${at}.ts`,
          at
            ? `import { go as inner } from './w${at - 1}'; ${form('inner')}`
            : form('mixpanel.track'),
        ]);
        const app = `import { go } from './w${chain.length - 1}'; go('a')`;
        expect(await namesIn({ ...Object.fromEntries(files), 'app.ts': app })).toBe('a');
      }),
      { seed: 5, numRuns: 12 },
    );
  });

  it('ends, though the routes to it double at each level', async () => {
    const levels = Array.from(
      { length: 24 },
      (_, at) => `function f${at + 1}(n) { f${at}(n); f${at}(n) }`,
    );
    const code = `function f0(n) { mixpanel.track(n) } ${levels.join('\n')} f24('a')`;
    expect(await namesIn(code)).toMatch(/^a( \?)+$/);
  });
});

it('does not take another call of a hook for the one that was given the wrapper', async () => {
  const app = `const log = (name) => mixpanel.track(name);
    const useAction = (action) => ({ run: (...args) => action(...args) });
    function Cart() {
      const [paid, saved] = [useAction(log), useAction(console.log)];
      return <a onClick={() => paid.run('paid')} onBlur={() => saved.run('no event')} />;
    }`;
  expect(await namesIn(app)).toBe('paid');
});

describe('a Redux middleware', () => {
  const ACTIONS = `export const paid = () => ({ type: 'PAID', meta: { analytics: { event: 'a' } } });
    export const tagged = (event) => ({ type: 'TAGGED', meta: { analytics: { event } } });
    export const queued = () => ({ type: 'QUEUED', meta: { offline: { event: 'no' } } });
    const page = { meta: { analytics: true } };
    tagged('b')`;

  it.each([
    ['a b', `(action) => { if (action.meta) mixpanel.track(action.meta.analytics.event) }`],
    [
      'a b',
      `({ meta }) => { if (!meta) return; const { event } = meta.analytics; mixpanel.track(event) }`,
    ],
    [
      'a b',
      `(it) => send(it); const send = ({ meta }) => meta && mixpanel.track(meta.analytics.event)`,
    ],
    ['?', `(action) => mixpanel.track(action.type)`],
    ['PAID TAGGED', `(action) => { if (action.meta?.analytics) mixpanel.track(action.type) }`],
    ['a b ?', `(action) => mixpanel.track(action.meta?.analytics.event ?? action.type)`],
    ['?', `(action) => mixpanel.track(action.meta.stats.name)`],
  ])('sends %s: %s', async (names, handler) => {
    const middleware = `export default (store) => (next) => ${handler}`;
    expect(await namesIn({ 'actions.ts': ACTIONS, 'middleware.ts': middleware })).toBe(names);
  });

  it('says so where a library may make an action', async () => {
    const files = {
      'actions.ts': `${ACTIONS}; createAction('LEFT', null, () => ({ analytics: { event: 'c' } }))`,
      'middleware.ts': `export default () => (next) => ({ meta }) => meta && mixpanel.track(meta.analytics.event)`,
    };
    expect(await namesIn(files)).toBe('a b ?');
  });
});

describe('a function under a key of an object that is handed on', () => {
  it.each([
    [
      `const box = useRef(); box.current = send; box.current('a'); return box`,
      `get().current('b')`,
    ],
    [`const api = {}; api.push = send; api.push('a'); return api`, `get().push('b')`],
    [
      `const box = useRef(); box.current = send; box.current('a'); return () => box.current('b')`,
      '',
    ],
  ])('is followed: %s', async (body, use) => {
    const files = {
      'log.ts': `import { useRef } from 'react'; const send = (name) => mixpanel.track(name);
        export function get() { ${body} }`,
      'app.ts': `import { get } from './log'; ${use}`,
    };
    expect(await namesIn(files)).toBe('a b');
  });
});
