import {
  type Call,
  createTracker,
  type Lexicon,
  only,
  type Outcome,
  parseTriggerFromEvent,
  type PluginContext,
  redact,
  testTraffic,
  trackConfig,
  type Tracker,
  type TrackerPlugin,
  type TrackingAdapter,
  validate,
  validateEvent,
} from '@trackcue/core';
import { createRecorder, matchers } from '@trackcue/core/testing';

const lexicon: Lexicon = {
  version: 1,
  events: {
    'order:paid': { properties: { total: { type: 'number' }, note: {} }, required: ['total'] },
  },
};

const oneMethod: [string, unknown][] = [];
const simple: TrackingAdapter = { track: (name, data) => void oneMethod.push([name, data]) };
const recorder = createRecorder({ lexicon });
const noAlias: TrackerPlugin = (call) => (call.type === 'alias' ? { drop: 'filtered' } : call);

const tracker = createTracker({
  adapters: [recorder, only(simple, (call) => call.type === 'track')],
  plugins: [noAlias, validate(lexicon, { drop: true }), redact(lexicon, { emails: true })],
  properties: { app_version: '1' },
  consent: 'pending',
  onError() {},
});
const drops: Outcome['reason'][] = [];
tracker.subscribe(({ status, reason, adapter }) => {
  if (status === 'dropped' && !adapter) drops.push(reason);
});

tracker.identify(7, { plan: 'pro' });
tracker.track('order:paid', { total: 5, note: 'from a@example.com' });
tracker.setConsent('granted');
tracker.track('order:paid', { total: '5' });
tracker.alias('other');
tracker.profile({ increment: { orders: 1 } });
tracker.forUser('b').track('order:paid', { total: 1 });
await tracker.flush();

// Apps make these by hand in their tests, so they may gain no required member.
const nothing = () => {};
export const mock: Tracker = {
  track: nothing,
  page: nothing,
  identify: nothing,
  group: nothing,
  alias: nothing,
  profile: nothing,
  reset: nothing,
  send: nothing,
  register: nothing,
  registerOnce: nothing,
  unregister: nothing,
  dispose: nothing,
  setConsent: nothing,
  startTimer: () => nothing,
  subscribe: () => nothing,
  forUser: () => mock,
  flush: async () => {},
};
simple.init?.({ fail: nothing, properties: () => ({}) });
const context: PluginContext = { consent: 'granted', flag: nothing };
const call: Call = { type: 'track', event: 'a', id: '1', timestamp: 1 };

console.log(
  JSON.stringify({
    oneMethod,
    drops,
    users: recorder.events.map((it) => it.userId),
    profile: recorder.profile,
    matched: matchers.toHaveTrackedTimes(recorder, 'order:paid', 2).pass,
    plugin: testTraffic()(call, context),
    config: trackConfig('a:clicked', { b: 1 }, true),
    triggers: ['a:clicked', 'a:viewed', 'a:hovered', 'a'].map(parseTriggerFromEvent),
    faults: validateEvent(lexicon, 'order:paid', {}).errors.map(({ code, path }) => [code, path]),
  }),
);
