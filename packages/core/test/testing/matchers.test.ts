import { describe, expect, it } from 'vitest';
import { failure, setUp } from './support';

describe('toHaveTracked', () => {
  const at = new Date(1000);
  const data = { plan: 'pro', at, ratio: NaN, cart: { total: 5, items: [{ id: 1, n: 2 }] } };
  const { recorder, tracker } = setUp();
  tracker.track('order', data);
  tracker.track('bare');
  tracker.track('text', 'hello');
  tracker.page('Pricing', { tab: 'teams' });

  it.each([
    ['order', undefined],
    ['order', data],
    ['order', { cart: { items: [{ id: 1 }] } }],
    ['order', { at: new Date(1000), coupon: undefined, constructor: undefined }],
    ['order', { plan: expect.stringMatching(/^p/), at: expect.any(Date) }],
    ['order', { cart: { items: expect.arrayContaining([expect.objectContaining({ n: 2 })]) } }],
    ['order', expect.not.objectContaining({ plan: 'free' })],
    [expect.stringContaining('ord'), { plan: 'pro' }],
    ['bare', {}],
    ['text', 'hello'],
    ['page:viewed', { name: 'Pricing', tab: 'teams' }],
  ])('finds %s with %o', (event, expected) => {
    expect(recorder).toHaveTracked(event, expected);
  });

  it.each([
    ['Order', undefined],
    ['order', { plan: 'free' }],
    ['order', { plan: undefined }],
    ['order', { plan: {} }],
    ['order', { coupon: {} }],
    ['order', { coupon: null }],
    ['order', { at: new Date(2000) }],
    ['order', { cart: { items: [] } }],
    ['order', { cart: { total: '5' } }],
    ['order', { coupon: expect.anything() }],
    ['bare', { plan: 'pro' }],
    ['text', { length: 5 }],
  ])('does not find %s with %o', (event, expected) => {
    expect(recorder).not.toHaveTracked(event, expected);
  });

  it('refuses misuse, even under .not', () => {
    expect(() => expect(tracker).not.toHaveTracked('a')).toThrow('needs a recorder');
    expect(() => expect(recorder.events).not.toHaveTracked('a')).toThrow('needs a recorder');
    expect(() => expect(recorder).not.toHaveTracked(undefined!)).toThrow('must be a string');
  });
});

describe('a failure', () => {
  const { recorder, tracker } = setUp();
  tracker.track('signup:clicked', { source: 'hero', plan: 'pro' });
  tracker.track('signup:clicked', { source: 'nav', plan: 'free' });
  tracker.track('pricing:viewed');

  it('shows a diff against the event with the nearest data', () => {
    const expected = { plan: 'pro', source: 'footer', seats: expect.any(Number) };
    expect(failure(() => expect(recorder).toHaveTracked('signup:clicked', expected)))
      .toMatchInlineSnapshot(`
      "Expected "signup:clicked" { plan: "pro", seats: Any<Number>, source: "footer" } to be tracked.

      The nearest is #1 (- expected, + tracked):
        "signup:clicked"
          plan: "pro"
      -   source: "footer"
      +   source: "hero"
      -   seats: Any<Number>
      +   seats: (absent)

      Tracked:
        #1 "signup:clicked" { plan: "pro", source: "hero" }
        #2 "signup:clicked" { plan: "free", source: "nav" }
        #3 "pricing:viewed""
    `);
  });

  it('shows the nearest name', () => {
    expect(failure(() => expect(recorder).toHaveTracked('pricing:veiwed'))).toContain(
      '- "pricing:veiwed"\n+ "pricing:viewed"',
    );
  });

  it('shows what .not found', () => {
    expect(failure(() => expect(recorder).not.toHaveTracked('signup:clicked', { plan: 'free' })))
      .toMatchInlineSnapshot(`
      "Expected "signup:clicked" { plan: "free" } not to be tracked.

      Found:
        #2 "signup:clicked" { plan: "free", source: "nav" }"
    `);
  });

  it('says so when nothing was tracked', () => {
    expect(failure(() => expect(setUp().recorder).toHaveTracked('a'))).toContain(
      'Nothing was tracked.',
    );
  });

  it('stays short and plain, whatever was tracked', () => {
    const { recorder, tracker } = setUp();
    for (let row = 0; row < 500; row++) tracker.track('row', { text: '\u001b[2J'.repeat(999) });
    const message = failure(() => expect(recorder).toHaveTracked('a'));
    expect(message).toContain('… 480 earlier');
    expect(message).not.toContain('\u001b');
    expect(message.length).toBeLessThan(4000);
  });
});

describe('toHaveTrackedTimes', () => {
  const { recorder, tracker } = setUp();
  tracker.track('a', { n: 1 });
  tracker.track('a', { n: 2 });

  it('counts by name, and by data if given', () => {
    expect(recorder).toHaveTrackedTimes('a', 2);
    expect(recorder).toHaveTrackedTimes('a', 1, { n: 2 });
    expect(recorder).toHaveTrackedTimes('b', 0);
    expect(recorder).not.toHaveTrackedTimes('a', 1);
  });

  it('gives the count, and the nearest event that did not count', () => {
    expect(failure(() => expect(recorder).toHaveTrackedTimes('a', 2, { n: 2 })))
      .toMatchInlineSnapshot(`
      "Expected "a" { n: 2 } to be tracked 2 times, not 1.

      The nearest is #1 (- expected, + tracked):
        "a"
      -   n: 2
      +   n: 1

      Tracked:
        #1 "a" { n: 1 }
        #2 "a" { n: 2 }"
    `);
    expect(failure(() => expect(recorder).not.toHaveTrackedTimes('a', 2))).toContain(
      'Expected "a" not to be tracked 2 times.',
    );
  });

  it.each([undefined, -1, 1.5, '2'])('refuses %j as a count', (times) => {
    expect(() => expect(recorder).not.toHaveTrackedTimes('a', times as number)).toThrow(
      'whole number',
    );
  });
});

describe('toMatchLexicon', () => {
  const lexicon = {
    version: 1,
    events: { signup: { properties: { source: { enum: ['hero'] } }, required: ['source'] } },
    profile: { properties: { first_seen: { type: 'string', writeOnce: true } } },
  };

  it('passes valid calls, page views and mere warnings', () => {
    const { recorder, tracker } = setUp({ lexicon });
    tracker.page();
    tracker.track('signup', { source: 'hero', undeclared: 1 });
    tracker.profile({ setOnce: { first_seen: 'today' } });
    expect(recorder).toMatchLexicon();
    expect(failure(() => expect(recorder).not.toMatchLexicon())).toContain('#2 "signup"');
  });

  it('lists each problem once', () => {
    const { recorder, tracker } = setUp({ lexicon });
    tracker.track('signpu');
    tracker.track('signup');
    tracker.track('signup');
    tracker.profile({ set: { first_seen: 'today' } });
    expect(failure(() => expect(recorder).toMatchLexicon())).toMatchInlineSnapshot(`
      "Expected every call to match the Lexicon.

        "signpu": "signpu" is not in the Lexicon. Did you mean "signup"?
        "signup": "source" is required, but is missing. (2 times)
        profile(): "first_seen" is written once. Use profile({ setOnce }), not set or identify's traits."
    `);
  });

  it('takes a Lexicon of its own, and refuses to pass without a sound one', () => {
    const { recorder, tracker } = setUp();
    expect(() => expect(recorder).toMatchLexicon()).toThrow('has no Lexicon');
    expect(() => expect(recorder).toMatchLexicon({} as never)).toThrow(/Lexicon/);
    tracker.identify('user-1', { first_seen: 'today' });
    expect(recorder).not.toMatchLexicon(lexicon);
  });
});
