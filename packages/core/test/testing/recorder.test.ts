import { describe, expect, it } from 'vitest';
import { createRecorder } from '../../src/testing';
import { setUp } from './support';

describe('createRecorder', () => {
  it('keeps every call, and the track calls apart', () => {
    const { recorder, tracker } = setUp();
    tracker.page();
    tracker.identify('user-1');
    tracker.track('a', { n: 1 });
    expect(recorder.calls.map(({ type }) => type)).toEqual(['page', 'identify', 'track']);
    expect(recorder.events).toMatchObject([{ event: 'a', data: { n: 1 }, userId: 'user-1' }]);
  });

  it('copies data that it is given directly', () => {
    const recorder = createRecorder();
    const data = { n: 1 };
    recorder.track('a', data);
    data.n = 2;
    expect(recorder).toHaveTracked('a', { n: 1 });
  });

  it('follows the user through identify, alias, consent and reset', () => {
    const { recorder, tracker } = setUp();
    expect(recorder.userId).toBeUndefined();
    tracker.identify(7);
    tracker.alias('other');
    tracker.setConsent('denied');
    expect(recorder.userId).toBe('7');
    tracker.setConsent('granted');
    tracker.reset();
    expect(recorder.userId).toBeUndefined();
  });

  it('knows the registered properties before any event carries them', () => {
    const { recorder, tracker } = setUp({ properties: { version: '1' } });
    tracker.register({ plan: 'pro', theme: 'dark' });
    tracker.registerOnce({ plan: 'free' });
    tracker.unregister('theme');
    expect(recorder.properties).toEqual({ version: '1', plan: 'pro' });
    tracker.reset();
    expect(recorder.properties).toEqual({ version: '1' });
  });

  it('is empty after clear', () => {
    const { recorder, tracker } = setUp();
    tracker.identify('user-1', { plan: 'pro' });
    recorder.clear();
    const { calls, userId, profile, profiles } = recorder;
    expect([calls, userId, profile, profiles]).toEqual([[], undefined, {}, {}]);
  });
});

describe('profiles', () => {
  const before = { n: 1, none: null, list: ['a', { id: 1 }] };

  it.each([
    [{ set: { n: 2 } }, { n: 2 }],
    [{ setOnce: { n: 2, none: 2, fresh: 3 } }, { fresh: 3 }],
    [{ increment: { n: -3, fresh: 2 } }, { n: -2, fresh: 2 }],
    [{ append: { list: 'a', fresh: ['b'] } }, { list: ['a', { id: 1 }, 'a'], fresh: [['b']] }],
    [{ union: { list: [{ id: 1 }, 'b', 'b'] } }, { list: ['a', { id: 1 }, 'b'] }],
    [{ remove: { list: { id: 1 }, absent: 'a', n: 1 } }, { list: ['a'] }],
    [{ unset: ['n'] }, { n: undefined }],
    [{ increment: { n: 1 }, set: { n: 5 } }, { n: 6 }],
  ])('applies %j', (operations, changed) => {
    const { recorder, tracker } = setUp();
    tracker.identify('user-1', before);
    tracker.profile(operations);
    expect(recorder.profile).toEqual({ ...before, ...changed });
  });

  it('keeps one for each user', () => {
    const { recorder, tracker } = setUp();
    tracker.identify('user-1', { plan: 'pro' });
    tracker.forUser('user-2').profile({ increment: { visits: 1 } });
    tracker.reset();
    expect(recorder.profiles).toEqual({ 'user-1': { plan: 'pro' }, 'user-2': { visits: 1 } });
    expect(recorder.profile).toEqual({});
  });

  it("gives a visitor's changes to the user they become, unless a reset comes first", () => {
    const { recorder, tracker } = setUp();
    tracker.identify('user-1', { source: 'ad' });
    tracker.reset();
    tracker.profile({ set: { lost: true } });
    tracker.reset();
    tracker.profile({ setOnce: { source: 'mail' }, increment: { visits: 1 } });
    expect(recorder.profile).toEqual({ source: 'mail', visits: 1 });
    tracker.identify('user-1');
    tracker.identify('user-1');
    expect(recorder.profiles).toEqual({ 'user-1': { source: 'ad', visits: 1 } });
  });

  it('takes __proto__ and constructor as ordinary names', () => {
    const { recorder, tracker } = setUp();
    tracker.identify('__proto__', JSON.parse('{"__proto__":1}'));
    tracker.profile({ setOnce: { constructor: 2 } });
    expect(JSON.stringify(recorder.profiles)).toBe('{"__proto__":{"__proto__":1,"constructor":2}}');
  });
});
