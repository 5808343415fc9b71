// @vitest-environment jsdom
// OneTrust and Cookiebot need an account, so these stand-ins follow their documentation. The
// browser tests run vanilla-cookieconsent itself.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { followCookiebot, followCookieConsent, followOneTrust } from '../../src/consent';

afterEach(() => void vi.unstubAllGlobals());

const MANAGERS = {
  OneTrust: {
    follow: followOneTrust,
    other: 'C0004',
    event: 'OneTrustGroupsUpdated',
    show(allowed: boolean, answered: boolean) {
      vi.stubGlobal('OnetrustActiveGroups', `,C0001,C00021,${allowed ? 'C0002,' : ''}`);
      vi.stubGlobal('OneTrust', { IsAlertBoxClosed: () => answered });
    },
  },
  Cookiebot: {
    follow: followCookiebot,
    other: 'marketing',
    event: 'CookiebotOnConsentReady',
    show(statistics: boolean, hasResponse: boolean) {
      vi.stubGlobal('Cookiebot', { hasResponse, consent: { statistics, marketing: false } });
    },
  },
  CookieConsent: {
    follow: followCookieConsent,
    other: 'ads',
    event: 'cc:onChange',
    show(allowed: boolean, answered: boolean) {
      vi.stubGlobal('CookieConsent', {
        validConsent: () => answered,
        acceptedCategory: (name: string) => allowed && name === 'analytics',
      });
    },
  },
};

function start(follow: typeof followOneTrust, category?: string) {
  const states: string[] = [];
  const stop = follow({ setConsent: (state) => states.push(state) }, { category });
  onTestFinished(stop);
  return { states, stop };
}

describe.each(Object.entries(MANAGERS))('%s', (_, { follow, other, event, show }) => {
  function announce(allowed: boolean, answered: boolean) {
    show(allowed, answered);
    dispatchEvent(new Event(event));
  }

  test.each([
    ['an unanswered banner', false, false, 'pending'],
    ['a visitor who accepted before', true, true, 'granted'],
    ['a visitor who refused before', false, true, 'denied'],
    ['a region that needs no answer', true, false, 'granted'],
  ])('%s, whether the manager loads early or late', (_, allowed, answered, state) => {
    const late = start(follow);
    expect(late.states).toEqual(['pending']);
    announce(allowed, answered);
    expect([late.states.at(-1), ...start(follow).states]).toEqual([state, state]);
  });

  test.each([true, false])('a withdrawal is a denial (answer kept: %s)', (answered) => {
    const { states } = start(follow);
    announce(true, true);
    announce(true, true);
    announce(false, answered);
    announce(false, answered);
    announce(true, true);
    expect(states).toEqual(['pending', 'granted', 'denied', 'granted']);
  });

  test('follows another category, until it is stopped', () => {
    const [ads, stopped] = [start(follow, other), start(follow)];
    stopped.stop();
    announce(true, true);
    expect([ads.states, stopped.states]).toEqual([['pending', 'denied'], ['pending']]);
  });
});

test('OneTrust’s loader knows a stored grant before the rest has loaded', () => {
  const { states } = start(followOneTrust);
  vi.stubGlobal('OneTrust', {});
  vi.stubGlobal('OnetrustActiveGroups', ',C0001,C0002,');
  dispatchEvent(new Event('consent.onetrust'));
  expect(states).toEqual(['pending', 'granted']);
});

test('a manager that throws, or has only its script tag, has no answer', () => {
  vi.stubGlobal('Cookiebot', document.createElement('script'));
  vi.stubGlobal('CookieConsent', { acceptedCategory: () => JSON.parse('') });
  expect([start(followCookiebot).states, start(followCookieConsent).states]).toEqual([
    ['pending'],
    ['pending'],
  ]);
});
