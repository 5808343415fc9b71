// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Recorder } from '@trackcue/core/testing';
import * as fc from 'fast-check';
import type { Mixpanel } from 'mixpanel-browser';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import * as standInModule from '../../src/testing';
import { realSdk } from './real-sdk';

const { default: standIn, recorder, resetMixpanel } = standInModule;

type Script = (sdk: Mixpanel) => unknown;

beforeAll(() => void vi.useFakeTimers());
afterAll(() => void vi.useRealTimers());

function outcome(script: Script, sdk: Mixpanel, recorder: Recorder) {
  const returned = script(sdk);
  return {
    returned,
    // The SDK sends nothing for a reset or an opt-out, and merges the profile changes that it holds.
    sent: recorder.calls
      .filter(({ type }) => !['reset', 'consent', 'profile'].includes(type))
      .map(({ id, timestamp, context, ...body }) => body)
      // A group update names no user on the wire.
      .map((body) => (body.type === 'group' ? { ...body, userId: undefined } : body)),
    profiles: Object.fromEntries(
      Object.entries(recorder.profiles).filter(([, profile]) => Object.keys(profile).length),
    ),
    distinctId: sdk.get_distinct_id().replace(/^\$device:.+/, 'anonymous'),
    properties: ['a', 'b', 'team', '$user_id'].map((name) => sdk.get_property(name)),
    consent: [sdk.has_opted_in_tracking(), sdk.has_opted_out_tracking()],
  };
}

function expectParity(script: Script, config?: object) {
  localStorage.clear();
  const real = realSdk(config);
  const expected = outcome(script, real.sdk, real.recorder);
  resetMixpanel();
  standIn.init('token', config);
  expect(outcome(script, standIn as unknown as Mixpanel, recorder)).toEqual(expected);
  return expected;
}

const SCRIPTS: Record<string, Script> = {
  'super properties'(sdk) {
    sdk.register({ a: 1, b: 'None', c: 'stored' });
    sdk.register_once({ a: 2, b: 2 });
    sdk.register({ c: 'unstored', d: 1 }, { persistent: false });
    sdk.track('one', { a: 'own', b: undefined });
    sdk.unregister('a');
    sdk.reset();
    sdk.track('two');
  },
  identity(sdk) {
    sdk.track('anonymous');
    sdk.alias('user-1');
    sdk.identify('user-1');
    sdk.identify('$device:refused');
    sdk.track('known');
    sdk.identify('user-2');
    sdk.track_pageview({ tab: 'teams' });
    sdk.track_pageview({}, { event_name: 'screen' });
  },
  'every profile operation'(sdk) {
    sdk.identify('user-1');
    sdk.people.set({ plan: 'pro', gone: 1, at: new Date(0), box: { length: 2 } });
    sdk.people.set_once('plan', 'free');
    sdk.people.increment('visits');
    sdk.people.increment({ visits: 2, junk: 'x' });
    sdk.people.append('seen', 'a');
    sdk.people.union({ seen: ['a', 'b'], tags: 'c' });
    sdk.people.remove('seen', 'a');
    sdk.people.unset('gone');
  },
  'profile changes before identify'(sdk) {
    sdk.people.set('lost', true);
    sdk.reset();
    sdk.people.set_once({ source: 'ad' });
    sdk.people.increment('visits', 2);
    sdk.identify('user-1');
    sdk.reset();
    sdk.people.set('never', 'sent');
  },
  timers(sdk) {
    sdk.time_event('upload');
    vi.advanceTimersByTime(1234);
    sdk.track('upload');
    sdk.track('upload');
  },
  groups(sdk) {
    sdk.identify('user-1');
    sdk.set_group('team', 't1');
    sdk.add_group('team', 't2');
    sdk.track('joined');
    sdk.track_with_groups('shared', { n: 1 }, { team: 't3', org: null });
    sdk.get_group('team', 't1').set({ seats: 5 });
  },
  'opting out, which deletes the profile'(sdk) {
    sdk.identify('user-1');
    sdk.people.set('plan', 'pro');
    sdk.opt_out_tracking();
    sdk.track('lost');
    sdk.people.set('lost', true);
    sdk.opt_in_tracking({ track_event_name: 'agreed', track_properties: { via: 'banner' } });
  },
  callbacks(sdk) {
    const answers: unknown[] = [];
    const note = (answer: unknown) => void answers.push(answer);
    sdk.identify('user-1');
    sdk.track('one', {}, note);
    sdk.track('two', {}, { send_immediately: true }, note);
    sdk.people.set({ a: 1 }, note);
    sdk.disable(['three']);
    sdk.track('three', {}, note);
    sdk.opt_out_tracking({ delete_user: false });
    sdk.people.set('a', 2, note);
    return answers;
  },
  'values that the SDK changes'(sdk) {
    sdk.register({ since: new Date(0) });
    sdk.track('odd', { at: new Date(0), text: 'x'.repeat(300), nan: NaN, box: { length: 2 } });
    sdk.push(['track', 'pushed']);
  },
};

describe('the stand-in and the real SDK, given the same calls', () => {
  it.each(Object.entries(SCRIPTS))('agree on %s', (_, script) => {
    expect(expectParity(script).sent).not.toEqual([]);
  });

  it.each([{ opt_out_tracking_by_default: true }, { property_blacklist: ['a'] }])(
    'agree under %j',
    (config) => void expectParity(SCRIPTS['super properties']!, config),
  );

  it('agree on any sequence', async () => {
    const name = fc.constantFrom('a', 'b');
    const values = fc.dictionary(name, fc.constantFrom(1, 'None', null, ['x']), {
      noNullPrototype: true,
    });
    const options = fc.record({ persistent: fc.boolean() });
    const call = (method: string, ...args: fc.Arbitrary<unknown>[]) =>
      fc.tuple(fc.constant(method), ...args);
    const calls = fc.oneof(
      { weight: 4, arbitrary: call('track', name, values) },
      call('register', values, options),
      call('register_once', values, fc.constantFrom(undefined, 1), options),
      call('unregister', name, options),
      call('identify', fc.constantFrom('user-1', 'user-2')),
      call('alias', fc.constantFrom('user-1', 'user-3')),
      call('reset'),
      call('time_event', name),
      call('add_group', fc.constant('team'), name),
      call('disable', fc.subarray(['a'])),
      call('enable', fc.subarray(['a'])),
      call('opt_out_tracking'),
      call('opt_in_tracking'),
      call('clear_opt_in_out_tracking'),
    );
    const property = fc.property(fc.array(calls, { maxLength: 25, size: 'max' }), (sequence) => {
      expectParity((sdk) => {
        for (const item of sequence) {
          sdk.push(item as never);
          vi.setSystemTime(Date.now() + 7);
        }
      });
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
  });

  it('have every member that the SDK declares', () => {
    const file = createRequire(import.meta.url).resolve('mixpanel-browser/src/index.d.ts');
    const declarations = readFileSync(file, 'utf8');
    const members = (name: string) =>
      new RegExp(`^export interface ${name} {[^]+?^}`, 'm')
        .exec(declarations)![0]
        .match(/(?<=^ {2})\w+/gm)!;
    for (const [ours, declared] of [
      [standIn, 'Mixpanel'],
      [standInModule, 'Mixpanel'],
      [standIn.people, 'People'],
      [standIn.flags, 'FlagsManager'],
      [standIn.get_group('team', 't1'), 'Group'],
    ] as const) {
      expect(members(declared).filter((member) => !(member in ours))).toEqual([]);
    }
  });
});
