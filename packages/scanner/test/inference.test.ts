import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { surveyCode } from '../src';
import { component, makeFolder, reader, survey } from './support';

/** The inferred entries, each on a line, and then the names that are found with them. */
async function infer(files, config?) {
  const { survey: all, sinks } = (await survey(files, config)).withInferred();
  expect(all.likelySinks()).toEqual([]);
  const names = [...new Set(all.sites.map((it) => it.name))].sort().join(' ');
  return [...sinks.map((it) => Object.values(it.entry).join(' ')), names];
}

/** The same call with each of these names in place of `$`. */
const each = (call: string, names = 'a b c') =>
  names
    .split(' ')
    .map((it) => call.replaceAll('$', it))
    .join(';\n');
const MANY = 'a b c d e f g h';

describe('a sink is inferred', () => {
  it.each([
    ['its name', each(`trackEvent('$')`), 'trackEvent 0 1'],
    ['a name that could be for setting up', each(`addAnalytics('$')`), 'addAnalytics 0 1'],
    ['its receiver', each(`this.telemetry.send('$', { k: 1 })`), 'telemetry.send 0 1'],
    ['its import', `import { emit } from '@acme/analytics'; ${each(`emit('$')`)}`, 'emit 0 1'],
    [
      'its module alone',
      `import { note } from '@acme/analytics'; ${each(`note('$', { k: 1 })`)}`,
      'note 0 1',
    ],
    ['its hook', `const { send } = useTelemetry(); ${each(`send('$')`)}`, 'send 0 1'],
    [
      'its type',
      `class C { constructor(private out: AnalyticsPort) {} f() { ${each(`this.out.push('$')`)} } }`,
      'out.push 0 1',
    ],
    [
      'the list of its names',
      `enum TelemetryEvent { A = 'a', B = 'b', C = 'c' } [1].map(() => {
      port.post(TelemetryEvent.A); port.post(TelemetryEvent.B); port.post(TelemetryEvent.C) })`,
      'port.post 0 1',
    ],
    ['a vendor that has no row', each(`hotjar.event('$')`), 'hotjar.event 0 1'],
    ["a third party's track", each(`window.Cues.track('$')`), 'Cues.track 0 1'],
    ["a callback's name", each(`props.onTrackEvent('$')`), 'props.onTrackEvent 0 1'],
    ["a hook's name", each(`useTrackEvent('$')`), 'useTrackEvent 0 1'],
    ["an action's class", each(`dispatch(new TrackEventAction('$'))`), 'TrackEventAction 0 1'],
    ['a name whose result is kept', each(`const $ = trackEvent('$')`), 'trackEvent 0 1'],
    ['bind', each(`<b onClick={trackEvent.bind(null, '$')} />`), 'trackEvent 0 1'],
    [
      "redux-saga's call",
      `import { call } from 'redux-saga/effects'; function* f() { ${each(`yield call(trackEvent, '$')`)} }`,
      'trackEvent 0 1',
    ],
  ])('from %s', async (_case, code, entry) => expect(await infer(code)).toEqual([entry, 'a b c']));

  it.each([
    [
      each(`analytics.report({ type: '$', payload: { k: 1 } })`),
      'analytics.report 0.type 0.payload',
    ],
    [each(`logEvent({ event_name: '$', target: 'x$' })`), 'logEvent 0.event_name 0'],
    [each(`logEvent({ event: '$', feedMeta: { k: 1 } })`), 'logEvent 0.event 0'],
    [
      `${each(`trackEvent({ eventType: 'ui', eventName: '$' })`)};
      ${each(`trackEvent({ eventType: '$', eventName: 'a' })`, MANY)}`,
      'trackEvent 0.eventName 0',
    ],
    [
      `const track = (actionType, eventName) => add(actionType, eventName);
      ${each(`track('$!', (it) => it.name)`, MANY)}; ${each(`track('on $', '$')`)}`,
      'track 1 2',
    ],
    [each(`trackEvent('shop', '$')`), 'trackEvent 1 2'],
    [
      `const logEvent = (eventMessage, data) => queue.push(eventMessage, data);
      ${each(`logEvent('$', { productName: 'x$' })`)}`,
      'logEvent 0 1',
    ],
    [each(`trackEvent(['$', { k: 1 }])`), 'trackEvent 0.0 0.1'],
    [each(`class E$ { name = '$' } trackEvent(new E$())`), 'trackEvent 0.name 0'],
    [each(`logEvent(userId, '$', { k: 1 })`), 'logEvent 1 2'],
    [
      each(`telemetry.interact({ context: { env: 'x' }, details: { id: '$', type: 'click' } })`),
      'telemetry.interact 0.details.id 0.details',
    ],
    [
      `const note = (category, event, label) => plugin.trackEvent(category, event, label);
      ${each(`note('shop', '$', ['x$', 'y$', 'z$', 'w$'][at])`)}`,
      'trackEvent 1',
    ],
    [
      `function trackEvent(category, action, label) { queue.push([category, action, label]) }
      ${each(`trackEvent('in $', '$', 'of $')`)}`,
      'trackEvent 1',
    ],
  ])('with the signature of %s', async (code, entry) =>
    expect(await infer(code)).toEqual([entry, 'a b c']),
  );

  it.each([
    [`logging.event({ type: '$' })`, 'logging.event 0.type 0'],
    [`usageStatsService.recordFeatureUsage('$')`, 'usageStatsService.recordFeatureUsage 0 1'],
    [`dispatch(logAction({ type: '$' }))`, 'logAction 0.type 0'],
    [`generateInteractTelemetry('tap', '$')`, 'generateInteractTelemetry 1 2'],
  ])('from many names at %s', async (call, entry) =>
    expect(await infer(each(call, MANY))).toEqual([entry, MANY]),
  );

  it('from the module that has the list of its names', async () => {
    const files = {
      'analytics-events.ts': `export const Events = { Shop: { a: 'a', b: 'b', c: 'c' } }`,
      'app.ts': `import { Events } from './analytics-events'; ${each('port.post(Events.Shop.$)')}`,
    };
    expect(await infer(files)).toEqual(['port.post 0 1', 'a b c']);
  });

  it('from one name, at a vendor whose other calls are read', async () => {
    const code = `import { Swetrix } from 'swetrix'; ${each(`heap.track('$')`, `${MANY} i j k`)};
      const note = ({ event }) => new Swetrix().track(event); note({ event: 'z' })`;
    expect((await infer(code)).at(-1)).toContain('z');
  });

  it('from the name of its file', async () => {
    const files = { 'telemetry.ts': `const send = (name) => post(name); ${each(`send('$')`)}` };
    expect(await infer(files)).toEqual(['send 0 1', 'a b c']);
  });

  it('at the innermost function, so that wrappers give the name that is sent', async () => {
    const code = `const sendAnalytics = (event) => parent.postMessage(event);
      const trackEvent = (event) => sendAnalytics('shop:' + event); ${each(`trackEvent('$')`)}`;
    expect(await infer(code)).toEqual(['sendAnalytics 0 1', 'shop:a shop:b shop:c']);
  });

  it("not at the key that holds a queue's kind of message", async () => {
    const code = `const queueAnalytics = (item) => items.push(item);
      queueAnalytics({ type: 'identify' }); queueAnalytics({ type: 'page' }); queueAnalytics({ type: 'reset' });
      const note = (name) => queueAnalytics({ type: 'track', name }); ${each(`note('$')`)}`;
    expect(await infer(code)).toEqual(['queueAnalytics 0.name 0', 'a b c']);
  });

  it('where one name at the vendor stands for all that the app calls events', async () => {
    const code = `const trackEvent = (eventName) => heap.track('interaction', { eventName });
      ${each(`trackEvent('$')`, MANY)}`;
    expect((await infer(code))[1]).toContain(MANY);
  });

  it('for each receiver, where namesakes differ', async () => {
    const files = {
      'web/plan.ts': `let Out: any; ${each(`Out.logEvent('$', {})`)}`,
      'api/plan.ts': `let Out: any; ${each(`Out.logEvent(user.id, '$', {})`, 'd e f')}`,
    };
    expect((await infer(files)).at(-1)).toBe('a b c d e f');
  });

  it('where a call has the name of a wrapper, and not its signature', async () => {
    const files = {
      'api/bridge.ts': `export function bridge() {
        const logEvent = (user, event, properties) => posthog.capture({ user, event, properties });
        return { logEvent } }`,
      'api/plan.ts': `let Out: any; export const a = (user) => Out.logEvent(user, 'a', {})`,
      'web/plan.ts': `let Out: any; export const b = (data) => Out.logEvent('b', Object.assign({}, data))`,
    };
    expect(await infer(files)).toEqual(['Out.logEvent 0 1 web', 'a b']);
  });

  it("where react-tracking's name is under a key of the app's own", async () => {
    const code = `import { useTracking } from 'react-tracking'; const usage = useTracking();
      ${each(`usage.trackEvent({ deedName: '$', deedKind: 'tap' })`)}`;
    expect((await infer(code)).at(-1)).toBe('a b c');
  });

  it('at the function that people call, where names pass through it unchanged', async () => {
    const code = `const sendTelemetry = (event, kind) => port.postMessage({ event, kind });
      const trackEvent = (event) => sendTelemetry(event, 'event'); sendTelemetry(failure, 'error');
      ${each(`trackEvent('$')`)}`;
    expect(await infer(code)).toEqual(['trackEvent 0 1', 'a b c']);
  });

  it('at the function that is given the data, though the inner one calls itself', async () => {
    const code = `const reportEvent = ({ type, url }) => fetch(url).catch(() => reportEvent({ type, url }));
      const analytics = { report: (it) => reportEvent({ type: it.type, url: toUrl(it) }) };
      ${each(`analytics.report({ type: '$', payload: { k: 1 } })`)}`;
    expect(await infer(code)).toEqual(['analytics.report 0.type 0.payload', 'a b c']);
  });

  it('behind an Angular service, from a template', async () => {
    const files = {
      'usage.ts': `@Injectable() export class UsageService { record(action: string, data = {}) { this.queue.next({ action, data }) } }`,
      ...component(
        each(`<b (click)="usage.record('$')"></b>`),
        'usage = inject(UsageService)',
        `import { UsageService } from './usage'`,
      ),
    };
    expect(await infer(files)).toEqual(['usage.record 0 1', 'a b c']);
  });

  it("in one class, without another's method of the same name", async () => {
    const files = {
      'analytics.ts': `class Analytics { send(event) { port.post(event) } f() { ${each(`this.send('$')`)} } }`,
      'mail.ts': `class Mail { send(to) { smtp(to) } f() { this.send('d') } }`,
    };
    expect(await infer(files)).toEqual(['this.send 0 1 analytics.ts', 'a b c']);
  });

  it("in one folder, without another's function of the same name", async () => {
    const files = {
      'shop/a.ts': `import { send } from '@acme/analytics'; ${each(`send('$')`)}`,
      'mail/b.ts': `import { send } from 'mailer'; send('d')`,
    };
    expect(await infer(files)).toEqual(['send 0 1 shop', 'a b c']);
  });

  it('beside a known SDK, where a method has the same job', async () => {
    const code = `${each(`analytics.track('$')`, 'a b c d')}; ${each(`analytics.untypedTrack('$')`, 'e f g')}`;
    expect(await infer(code)).toEqual(['analytics.untypedTrack 0 1', 'a b c d e f g']);
  });

  it('beside a known SDK, where a function has the name of a vendor', async () => {
    const code = `${each(`gtag('event', '$')`, MANY)}; ${each(`matomoRequestEvent({ action: '$2' })`, MANY)}`;
    expect((await infer(code))[0]).toBe('matomoRequestEvent 0.action 0');
  });

  it('from two names, where they come from a list of events', async () => {
    const code = `enum AnalyticsEvents { A = 'a', B = 'b' }
      ${each(`out.next({ name: AnalyticsEvents.$ })`, 'A B')}`;
    expect(await infer(code)).toEqual(['out.next 0.name 0', 'a b']);
  });

  it('on a list of events whose functions a library makes', async () => {
    const code = `const AnalyticsEvents = unionize({ a: ofType(), b: ofType() });
      track(AnalyticsEvents.a({ k: 1 })); track(AnalyticsEvents.b())`;
    expect(await infer(code)).toEqual(['AnalyticsEvents.* * 0', 'a b']);
  });

  it('with dotted names of over a hundred letters', async () => {
    const name = 'portal.admin.credit.budget.'.repeat(4);
    const names = ['a', 'b', 'c'].map((it) => name + it);
    const calls = names.map((it) => `trackEvent('${it}', { n: 1 });`).join('');
    const code = `import { trackEvent } from 'shared'; ${calls}`;
    expect(await infer(code)).toEqual(['trackEvent 0 1', names.join(' ')]);
  });

  it('on a Proxy', async () => {
    const code = `const track: any = new Proxy({}, handler); track.list.a({ k: 1 }); track.b()`;
    expect(await infer(code)).toEqual(['track.* * 0', 'a b']);
  });

  it('from the attribute that a listener reads', async () => {
    const files = {
      'listen.ts': `addEventListener('click', (it) => { const { useName } = it.target.dataset; mixpanel.track(useName) })`,
      'a.tsx': `<a data-use-name="a" />`,
      ...component(`<a data-use-name="b"></a>`),
    };
    expect(await infer(files)).toEqual(['* data-use-name', 'a b']);
  });

  it('from the attribute that has the name, where a listener reads several', async () => {
    const code = `const onClick = ({ target }) => trackEvent(target.dataset.useCategory, target.dataset.useAction);
      <a data-use-category="shop" data-use-action="a" />`;
    expect(await infer(code)).toEqual(['* data-use-action', 'a']);
  });

  it('from the last key of the path in an attribute', async () => {
    const code = `const onClick = ({ target }) => { const keys = target.dataset['use'].split('.'); heap.track(keys[1]) };
      <a data-use="shop.a" />`;
    expect(await infer(code)).toEqual(['* data-use.*', 'a']);
  });

  it('from an attribute whose name says so', async () => {
    expect(await infer(`<Link analyticsEvent="a" />`)).toEqual(['* analyticsEvent', 'a']);
    expect(await infer(`enum LogEvents { A = 'a' } <b data-track={LogEvents.A} />`)).toEqual([
      '* data-track',
      'a',
    ]);
    expect(await infer(`<Track event="a" />`)).toEqual(['Track event', 'a']);
  });

  it('with a count and an example', async () => {
    const found = await survey(each(`trackEvent('$')`, 'b a c b'));
    expect(found.sites).toEqual([]);
    expect(found.likelySinks()).toMatchObject([
      { count: 3, example: 'b', place: { file: 'app.tsx', line: 1 } },
    ]);
  });
});

describe('a message is told from others by its topic', () => {
  it.each([
    [
      `parent.postMessage({ type: '#', event: '$', data: {} })`,
      'analytics',
      'postMessage',
      '0.event 0.data',
    ],
    [
      `runtime.sendMessage({ type: '#', payload: { name: '$' } })`,
      'TRACK_EVENT',
      'sendMessage',
      '0.payload.name 0.payload',
    ],
    [`ipc.send('#', '$', { k: 1 })`, 'track-event', 'send', '1 2'],
    [`bus.publish(Topics.#, '$')`, 'ANALYTICS.EVENT', 'publish', '1 2'],
    [`window.Intercom('#', '$')`, 'trackEvent', 'Intercom', '1 2'],
    [`commands.remoteCall(Commands.#, '$')`, 'TrackEvent', 'remoteCall', '1 2'],
    [`emitter.emit(#, { event: '$' })`, 'AnalyticsEvents.Track', 'emit', '1.event 1'],
    [
      `action.metadata({ name: 'x$', #: { event: '$' } })`,
      'track',
      'metadata',
      '0.track.event 0.track',
    ],
    [
      `dispatch({ type: 'x$', meta: { #: { event: '$' } } })`,
      'analytics',
      'dispatch',
      '0.meta.analytics.event 0.meta.analytics',
    ],
    [`hj('#', '$')`, 'event', 'hj', '1 2'],
    [`window._learnq.push(['#', '$'])`, 'track', 'push', '0.1'],
    [`bus.broadcast('#', { event: '$' })`, 'analyticsTracker', 'broadcast', '1.event 1'],
    [`queue.push(['#', '$'])`, 'trackEvent', 'push', '0.1'],
    [`http.post(host + '#', { event: '$' })`, '/api/analytics', 'post', '1.event 1'],
    [
      `fetch('#', { body: JSON.stringify({ event: '$', props: {} }) })`,
      '/track',
      'fetch',
      '1.body.event 1.body.props',
    ],
    [`db.from('#').insert({ event_name: '$' })`, 'analytics_events', 'insert', '0.event_name 0'],
    [
      `dispatchEvent(new CustomEvent('#', { detail: { name: '$' } }))`,
      'analytics',
      'CustomEvent',
      '1.detail.name 1.detail',
    ],
  ])('in %s', async (call, topic, callee, paths) => {
    const code = `${each(call.replace('#', topic))}; ${each(call.replace('#', 'resize'), 'no')}`;
    expect(await infer(code)).toEqual([`${callee} ${topic} ${paths}`, 'a b c']);
  });

  it('with its names in a table', async () => {
    const files = {
      'analytics.ts': `const BODIES = { join: { event: 'a' }, pay: { event: 'b' }, quit: { event: 'no' } };
        export const hear = ({ action }) => http.post('/v2/event', { action, analytics: BODIES[action] })`,
      'app.ts': `import { hear } from './analytics';
        hear({ action: 'join' }); hear({ action: 'pay' })`,
    };
    expect(await infer(files)).toEqual(['post /v2/event 1.analytics.event', 'a b']);
  });
});

it.each([
  [`analytics.send(new AnalyticsEvent('$', { k: 1 }))`, 'AnalyticsEvent 0 1'],
  [`trackEvent(createEventBuilder('$').addProperties({ k: 1 }).build())`, 'createEventBuilder 0'],
  [`{ const { make } = useAnalytics(); put(make('$', { k: 1 })) }`, 'make 0 1'],
  [`new AnalyticsBuilder().setName('$').setLabel('x$').track()`, 'AnalyticsBuilder().setName 0'],
])('a builder gives the name in %s', async (call, entry) =>
  expect(await infer(each(call))).toEqual([entry, 'a b c']),
);

describe('no sink is inferred', () => {
  it.each([
    `export const client = new PostHog('key', { host: 'h' })`,
    `addGtag('G-12AB34CD56'); registerMixpanel('token', { debug: true }); createAnalytics('key')`,
    `pushGtm('GTM-AB12CD'); const tracker = new EventTracker('shop'); new Analytics('key', {})`,
    `function sendFailedCallAnalytics(resource, action, data) {}
     ${each(`sendFailedCallAnalytics('user', '$', { k: 1 })`, MANY)}`,
    `const a = createAnalytics('key', {}), b = createTelemetryClient('shop')`,
    `const a = new EventTracker('shop', {}), b = createEventLogger('shop')`,
    each(`logger.log('$', { k: 1 })`, MANY),
    `const logEvent = (event, data) => console.log(event, data); ${each(`logEvent('$', { k: 1 })`)}`,
    `import { t } from './analytics/i18n'; ${each(`t('$', { k: 1 })`, MANY)}`,
    each(`Sentry.captureEvent({ message: '$' })`, MANY),
    each(`auditLog.recordEvent('$', { k: 1 })`, MANY),
    each(`analytics.trackError('$', { k: 1 })`, MANY),
    each(`dispatch({ type: 'analytics/$', payload: {} })`, MANY),
    each(`analyticsPanel.addEventListener('$', f)`, MANY),
    each(`bus.emit('$', { k: 1 }); analytics.identify('$'); analytics.page('$')`, MANY),
    each(`shipmentTracker.track('$')`, MANY),
    each(`logger.logEvent('$', { k: 1 }); errorTracker.capture('$', { k: 1 })`, MANY),
    each(`analyticsStore.dispatch({ type: '$', payload: {} })`, MANY),
    each(`this.analyticsService.query('$', { k: 1 }).subscribe()`, MANY),
    each(`metrics.increment('$'); trackRequest('$', { k: 1 }); mixer.addTrack('$')`, MANY),
    `import { showTab } from './analytics/tabs'; ${each(`showTab('$')`, MANY)}`,
    `const fields: TelemetryField[] = []; ${each(`fields.push({ name: '$' })`)}`,
    each(`telemetry.log('Could not load $.')`, MANY),
    each(`socket.emit('event', '$'); player.emit('track', '$'); can('analytics', '$')`, MANY),
    each(`http.get('/analytics', { type: '$' }); http.post('/events', { name: '$' })`, MANY),
    each(`analytics.enqueue({ kind: '$' })`, 'capture identify reset'),
    each(`faro.api.pushLog(['$', error])`, MANY),
    `labels['two\\nlines'].join(track(1))`,
    `const sendPageView = (title) => tracker.track({ action_name: title }); ${each(`sendPageView('$')`, MANY)}`,
    `import debug from 'debug'; const log = debug('telemetry'); ${each(`log('$')`, MANY)}`,
    each(`ReactPiwik.push(['enable$'])`, MANY),
    each(`this.telemetry.commands.push({ type: '$' })`, MANY),
    `const logEvent = (entry) => (shown = [entry, ...shown]); ${each(`logEvent({ type: '$' })`, MANY)}`,
    `enum BeaconStoreEvent { A = 'a' } ${each(`this.emit(BeaconStoreEvent.A, '$')`)}`,
    `const tabs = ['queue', 'analytics']; ${each(`tabs.push('$')`, MANY)}`,
    each(
      `app.event('$', () => {}); onEvent({ type: '$' }); player.onTrack('$'); this.onLogEvent({ type: '$' })`,
      MANY,
    ),
    each(`logAction('$'); this.analyticsService.generateReport('$')`, MANY),
    `import { newTracker } from '@snowplow/browser-tracker'; ${each(`newTracker('$')`)}`,
    `analyticsProvider.analytics(id, token, 'graph.example.com')`,
    'trackEvent(`scroll_${target.dataset.depth}`); <b data-depth="50" />',
  ])('from %s', async (code) => expect(await infer(code)).toEqual(['']));

  it("from what a function for one event is given, beside the app's events", async () => {
    const code = `import { trackWalletClicked } from './analytics'; ${each(`heap.track('$')`, MANY)};
      ${each(`trackWalletClicked('form $')`, MANY)}`;
    expect(await infer(code)).toEqual([MANY]);
  });

  it('from an attribute that is a key into a table', async () => {
    const code = `const NAMES = { x: 'a' }; const onClick = ({ target }) => heap.track(NAMES[target.dataset.use]); <b data-use="x" />`;
    expect(await infer(code)).toEqual(['a']);
  });

  it("from a function that does nothing, beside the app's events", async () => {
    const code = `function gaEvent(hit) {} heap.track('z'); ${each(`gaEvent({ action: '$' })`)}`;
    expect(await infer(code)).toEqual(['z']);
  });

  it("from the name of the project's own folder", async () => {
    const code = `const logEvent = (it) => (shown = it); ${each(`logEvent('$')`)}`;
    expect(await infer({ 'analytics/app.ts': code })).toEqual(['']);
  });

  it('from a library that is served as it is', async () => {
    const code = `${each(`trackEvent('$')`)};\n${'step();\n'.repeat(3000)}`;
    expect(await infer({ 'public/slides.js': code })).toEqual(['']);
    expect(await infer({ 'public/viewer.mjs': `${code}\nexport { view }` })).toEqual(['']);
    expect(await infer({ 'src/slides.js': code })).toContain('a b c');
  });

  it("from a key that nothing says is a name, beside the app's events", async () => {
    const code = `${each(`heap.track('$')`, MANY)}; ${each(`trackEvent({ device: '$2' })`)}`;
    expect(await infer(code)).toEqual([MANY]);
  });

  it('from a wrapper of a known SDK, or from what it sends as data', async () => {
    const code = `const trackEvent = (name, data) => mixpanel.track(name, data);
      const trackLogin = (name) => trackEvent('login', { name }); ${each(`trackLogin('$')`, MANY)}`;
    expect(await infer(code)).toEqual(['login']);
  });

  it("from measurements beside the app's events", async () => {
    const code = `${each(`heap.track('$')`, MANY)}; ${each(`client.trackMetric({ name: '$2' })`)}`;
    expect(await infer(code)).toEqual([MANY]);
  });

  it("from a function that only builds another's argument", async () => {
    const code = `const postLogEvent = (eventName) => ({ event: eventName });
      ${each(`logEvent(postLogEvent('$'))`)}`;
    expect(await infer(code)).toEqual(['logEvent 0.event 0', 'a b c']);
  });

  it('from a call of a wrapper that the SDK passes over', async () => {
    const code = `const trackEvent = (hit) => dataLayer.push(hit);
      ${each(`trackEvent({ event: '$' })`, 'a b gtm.js')}`;
    expect(await infer(code)).toEqual(['a b']);
  });

  it("from the kit's own source, in a workspace that has it", async () => {
    const folder = makeFolder({
      'package.json': { workspaces: ['*'] },
      'kit/package.json': { name: '@trackcue/core' },
      'kit/index.ts': each(`trackEvent('$')`),
      'app/package.json': { dependencies: { '@trackcue/core': '*' } },
      'app/a.ts': '',
    });
    const { codebase } = await surveyCode({
      root: join(folder, 'app'),
      isProject: true,
      config: {},
      paths: [],
      reader,
    });
    expect([...codebase.index.texts.keys()]).toEqual([join(folder, 'app/a.ts')]);
  });

  it('from what the config ignores', async () => {
    expect(await infer(each(`app.trackEvent('$')`), { ignoreCalls: ['trackEvent'] })).toEqual(['']);
  });
});

describe('a function that looks like analytics and gives no event', () => {
  const doubts = async (code: string) => (await survey(code)).withInferred().survey.doubtfulCalls();

  it('is doubtful', async () => {
    const code = `import { Ev } from 'missing'; ${each('trackEvent(Ev.$)', MANY)}`;
    expect(await doubts(code)).toMatchObject([{ callee: 'trackEvent', count: 8 }]);
  });

  it.each([
    each(`trackEvent('$')`, MANY),
    `const trackCartEvent = (item) => heap.track('cart', item); ${each('trackCartEvent($)', MANY)}`,
    each('trackEvent($)'),
    `const AnalyticsEvents = unionize(types); ${each('track(AnalyticsEvents.$())', MANY)}`,
  ])('is not, in %s', async (code) => expect(await doubts(code)).toEqual([]));
});
