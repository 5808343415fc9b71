import { describe, expect, it } from 'vitest';
import { component, namesIn, scan } from './support';

const times = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at)).join('\n');

describe('no name is invented', () => {
  it("by taking an SDK's call for the wrapper that has its name", async () => {
    const code = `class Usage {
      start() { this.amplitude = require('amplitude-js') }
      logEvent(name) { if (this.isTrial) name = 'trial:' + name; this.amplitude.logEvent(name) }
      open() { this.logEvent('a') } }`;
    expect(await namesIn(code)).toBe('a trial:a');
  });

  it("by a run-time key into the app's list of all names", async () => {
    const use = (name: string) => `import { Events } from './events'; mixpanel.track(${name})`;
    const files = {
      'events.ts': `export const Events = { user: { left: 'left' }, ${times(40, (at) => `e${at}: 'e${at}',`)} }`,
      'any.ts': use('Events[location.hash]'),
      ...Object.fromEntries([1, 2, 3].map((at) => [`${at}.ts`, use(`Events.e${at}`)])),
    };
    expect(await namesIn(files)).toBe('e1 e2 e3 ?');
  });

  it('by giving one untyped destination the signature of another', async () => {
    const code = `export const logEvent = (user: string, name: string, data: object) => mixpanel.track(name, data);
      server.logEvent(id, 'a', {}); browser.logEvent('b', 'label')`;
    expect(await namesIn(code)).toBe('a');
  });

  it('from an empty first value', async () => {
    const template = `<b angulartics2On="click" [angularticsAction]="title() + '_made'"></b>`;
    const members = `title = signal(''); load() { this.title.set(location.hash) }`;
    expect(await namesIn(component(template, members))).toBe('?');
  });

  it.each([
    `function log(kind, n) { if (kind === 'event') mixpanel.track(n) } log('event', 'a'); log('page', 'no')`,
    `function log(n, isTest) { if (isTest) n = 'test:' + n; mixpanel.track(n) } log('a', false)`,
    `function nameOf(n) { switch (n) { case 1: return 'a'; default: return 'no' } } mixpanel.track(nameOf(1))`,
    `let name = 'no'; if (on) name = 'a'; else name = 'a'; mixpanel.track(name)`,
  ])('from a branch that is not taken in %s', async (code) =>
    expect(await namesIn(code)).toBe('a'),
  );
});

describe('one cause', () => {
  it('is reported once, with the number of its places', async () => {
    const { unresolved } = await scan(
      `const name = location.hash;\n${times(100, () => 'mixpanel.track(name);')}`,
    );
    expect(unresolved).toMatchObject([
      { line: 2, reason: expect.stringContaining('99 more places') },
    ]);
  });

  it('is a package, however many of its constants are names', async () => {
    const code = `import { Action } from '@acme/plan'; mixpanel.track(Action.paid); mixpanel.track(Action.left)`;
    expect(await namesIn(code)).toBe('?');
  });

  it("is none where a wrapper's namesake takes a name in place of a list", async () => {
    const code = `export const trackEvents = (all) => { for (const it of all) mixpanel.track(it.name) };
      trackEvents([{ name: 'a' }]); props.trackEvents('b')`;
    expect(await namesIn(code)).toBe('a');
  });

  it('is none where an optional name is only passed along', async () => {
    const code = `const Sheet = ({ event }) => <b onClick={() => event && mixpanel.track(event)} />;
      export const Help = (props) => <Sheet {...props} title="Help" />; <Sheet event="a" />`;
    expect(await namesIn(code)).toBe('a');
  });
});

it('an optional event that is only passed along, as an object, is not unresolved', async () => {
  const code = `const Tip = ({ event }) => <b onClick={() => event && mixpanel.track(event.name)} />;
    export const Help = ({ size, ...rest }) => <Tip {...rest} />; <Tip event={{ name: 'a' }} />`;
  expect(await namesIn(code)).toBe('a');
});

describe('a scan ends', () => {
  const LOG = `class Usage { log = (name) => mixpanel.track(name) } type Props = { log: Usage['log'] };`;

  it('where a wrapper is handed to many components', async () => {
    const code = `${LOG} ${times(30, (at) => `const P${at} = ({ log }: Props) => <p>{log('a')}</p>;`)}
      const All = ({ log }: Props) => <>${times(30, (at) => `<P${at} log={log} />`)}</>;
      <All log={new Usage().log} />`;
    expect(await namesIn(code)).toBe('a');
  });

  it('where many containers each have a wrapper of one name', async () => {
    const container = (at: number) =>
      `connect(null, (dispatch) => ({ logEvent: (it) => dispatch(epics.actions.logEvent(it)) }))(P${at});`;
    const code = `${times(25, container)} const P0 = (props) => props.logEvent('a')`;
    expect(await namesIn(code, { calls: [{ callee: 'actions.logEvent', name: '0' }] })).toBe('a');
  });

  it('with its name, where each of many wrappers tests what it is given', async () => {
    const step = (at: number) => `function f${at + 1}(call) { const next = { ...call };
      if (call.a !== undefined) next.b = 1; if (call.b !== undefined) next.c = 1; f${at}(next) }`;
    const code = `const f0 = (call) => mixpanel.track(call.name); ${times(12, step)} f12({ name: 'a' })`;
    expect(await namesIn(code)).toBe('a');
  });

  it('where each component hands it to all the others, and says why', async () => {
    const all = times(5, (at) => `<P${at} log={log} />`);
    const { events, unresolved } = await scan(
      `const send = (name) => mixpanel.track(name);
       ${times(5, (at) => `const P${at} = ({ log }) => <p onClick={() => log('a')}>${all}</p>;`)}
       <P0 log={send} />`,
    );
    expect(events.map((it) => it.name)).toEqual(['a']);
    expect(unresolved).toMatchObject([{ reason: expect.stringContaining('too involved') }]);
  });
});

describe('a place is not unresolved', () => {
  const LOG = { calls: [{ callee: 'log', name: '0' }] };

  it('in a wrapper that nothing uses, unless a framework may call it', async () => {
    const code = (name: string, more = '') => `mixpanel.track('a');
      export function ${name}(it) { mixpanel.track(it) } ${more}`;
    expect(await namesIn(code('trackEvent', 'export default { trackEvent }'))).toBe('a');
    expect(await namesIn(code('trackEvent', 'bus[key]?.trackEvent.apply(this, args)'))).toBe('a ?');
    expect(await namesIn(code('POST'))).toBe('a ?');
  });

  it("in gtag's snippet", async () => {
    const code = `window.gtag = window.gtag || ((...args) => dataLayer.push(args));
      window.gtag('event', 'a')`;
    expect(await namesIn(code)).toBe('a');
  });

  it('in a class that a higher-order component wraps', async () => {
    const code = `import { connect } from 'react-redux';
      class Card extends Component { open() { mixpanel.track(this.props.event) } }
      const Connected = connect(select)(Card); <Connected event="a" />`;
    expect(await namesIn(code)).toBe('a');
  });

  it("at a call of a wrapper that shares its entry's name", async () => {
    const code = `const cart = { log(data) { queue.log('cart', data) } }; cart.log({ total })`;
    expect(await namesIn(code, LOG)).toBe('cart');
  });

  it('inside a wrapper that an entry names, whatever it makes of the name', async () => {
    const code = "const log = (name) => mixpanel.track(`${location.pathname}:${name}`); log('a')";
    expect(await namesIn(code, LOG)).toBe('a');
  });

  it('more than once for the calls that do not fit an entry', async () => {
    expect(await namesIn(`log('a'); log(); log({ id }); log(5)`, LOG)).toBe('a ?');
  });
});

it('a wrapper that takes a name or an object is read in the branch for each', async () => {
  const code = `function log(it) {
      if (typeof it === 'string') mixpanel.track(it); else mixpanel.track(it.name);
      remember(it);
    }
    function both(it) { if (on) remember(it); log(it) }
    both({ name: 'a' }); both(on ? 'b' : 'c')`;
  expect(await namesIn(code)).toBe('a b c');
});
