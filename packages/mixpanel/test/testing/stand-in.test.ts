import { matchers } from '@trackcue/core/testing';
import { recorder, resetMixpanel } from '@trackcue/mixpanel/testing';
import mixpanel from 'mixpanel-browser';
import { beforeEach, describe, expect, it, vi } from 'vitest';

vi.mock('mixpanel-browser', () => import('@trackcue/mixpanel/testing'));
expect.extend(matchers);

const lexicon = {
  version: 1,
  events: { signup: { required: ['source'] } },
  profile: { properties: { source: { writeOnce: true } } },
};

beforeEach(() => resetMixpanel({ lexicon }));

describe('the stand-in', () => {
  it('feeds the recorder, with no need of init', () => {
    mixpanel.register({ source: 'hero' });
    mixpanel.identify('user-1');
    mixpanel.track('signup');
    expect(recorder).toHaveTracked('signup', { source: 'hero' });
    expect(recorder).toMatchLexicon();
    expect([recorder.userId, recorder.properties]).toEqual(['user-1', { source: 'hero' }]);
  });

  it("keeps the SDK's own events from the Lexicon", () => {
    mixpanel.init('token', { track_pageview: true });
    mixpanel.opt_in_tracking();
    mixpanel.alias('user-1');
    expect(recorder.calls.map(({ type }) => type)).toEqual([
      'page',
      'consent',
      'alias',
      'identify',
    ]);
    expect(recorder).toMatchLexicon();
  });

  it('holds people.set to writeOnce', () => {
    mixpanel.people.set_once('source', 'ad');
    expect(recorder).toMatchLexicon();
    mixpanel.people.set('source', 'ad');
    expect(recorder).not.toMatchLexicon();
  });

  it('runs only the first init, and its loaded callback', () => {
    const loaded = vi.fn();
    mixpanel.init('first', { loaded });
    mixpanel.init('second', { loaded });
    expect(loaded).toHaveBeenCalledExactlyOnceWith(mixpanel);
    expect(mixpanel.get_config('token')).toBe('first');
  });

  it('gives a named instance its own state', () => {
    const other = mixpanel.init('token', {}, 'other');
    other.register({ project: 'other' });
    other.track('there');
    mixpanel.track('here');
    expect(recorder.events.map(({ data }) => data)).toEqual([{ project: 'other' }, {}]);
  });

  it('takes a group away from later events and from the profile', () => {
    mixpanel.set_group('team', ['t1', 't2']);
    mixpanel.remove_group('team', 't1');
    expect([recorder.properties, recorder.profile]).toEqual([{ team: ['t2'] }, { team: ['t2'] }]);
  });

  it('forgets everything at resetMixpanel, in instances that the app still holds', () => {
    const instances = [mixpanel, mixpanel.init('token', {}, 'other')];
    for (const sdk of instances) {
      sdk.set_config({ property_blacklist: ['kept'] });
      sdk.register({ a: 1 });
      sdk.register({ b: 1 }, { persistent: false });
      sdk.identify('user-1');
      sdk.people.set('plan', 'pro');
      sdk.time_event('signup');
      sdk.disable();
      sdk.opt_out_tracking();
    }
    resetMixpanel();
    for (const sdk of instances) sdk.track('signup', { kept: 1 });
    const fresh = { type: 'track', event: 'signup', data: { kept: 1 } };
    expect(recorder.calls.map(({ id, timestamp, ...body }) => body)).toEqual([fresh, fresh]);
    expect([recorder.profiles, recorder.lexicon]).toEqual([{}, undefined]);
  });
});
