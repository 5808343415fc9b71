import { createTracker } from '@trackcue/core';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { ga4Adapter } from '../src';

let page;
let onError;

const start = (...args) => createTracker({ adapters: [ga4Adapter(...args)], onError });
const commands = () => page.dataLayer.map((entry) => [...entry]);
const warnings = () => vi.mocked(console.warn).mock.calls.join('\n');

beforeEach(() => {
  page = {
    dataLayer: [],
    gtag() {
      // eslint-disable-next-line prefer-rest-params -- As in Google's snippet.
      page.dataLayer.push(arguments);
    },
  };
  onError = vi.fn();
  vi.stubGlobal('window', page);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('with gtag', () => {
  it.each([
    ['nothing', () => []],
    ['the page’s gtag', () => [page.gtag]],
    ['a loader', () => [async () => {}]],
    ['the data layer', () => [page.dataLayer]],
  ])('sends real arguments objects, given %s', async (_, args) => {
    const tracker = start(...args());
    tracker.track('signup:clicked', { form: { step: 1 } });
    await tracker.flush();
    expect(commands()).toEqual([['event', 'signup_clicked', { form_step: 1 }]]);
    expect(String(page.dataLayer[0])).toBe('[object Arguments]');
  });

  it('takes a gtag of the app’s own', async () => {
    const gtag = vi.fn();
    const tracker = start(() => gtag);
    tracker.track('a');
    await tracker.flush();
    expect([gtag.mock.calls, commands()]).toEqual([[['event', 'a', {}]], []]);
  });

  it('takes options alone', () => {
    start({ eventNames: { paid: 'purchase' }, parameterNames: { total: 'value' } }).track('paid', {
      total: 5,
    });
    expect(commands()).toEqual([['event', 'purchase', { value: 5 }]]);
  });

  it('clears the user with null, and passes no trait on to the next', () => {
    const tracker = start();
    tracker.identify('user-1', { plan: 'pro' });
    tracker.identify('user-2', { role: 'admin' });
    tracker.reset();
    expect(commands()).toEqual([
      ['set', { user_id: 'user-1' }],
      ['set', 'user_properties', { plan: 'pro' }],
      ['set', { user_id: 'user-2' }],
      ['set', 'user_properties', { plan: null, role: 'admin' }],
      ['set', { user_id: null }],
      ['set', 'user_properties', { plan: null, role: null }],
    ]);
  });

  it('makes user properties of groups and profiles, and reports what GA4 cannot do', () => {
    const tracker = start();
    tracker.group('company-1');
    tracker.profile({ set: { plan: 'pro' }, unset: ['on-trial'], increment: { logins: 1 } });
    expect(commands()).toEqual([
      ['set', 'user_properties', { company: 'company-1' }],
      ['set', 'user_properties', { company: 'company-1', plan: 'pro', on_trial: null }],
    ]);
    expect(String(onError.mock.calls[0][0])).toContain('increment');
  });

  it.each([
    [['G-1'], undefined, 0],
    [['G-1', { send_page_view: false }], undefined, 1],
    [['AW-1'], undefined, 1],
    [['G-1'], true, 1],
    [['G-1', { send_page_view: false }], false, 0],
  ])('with config %j and pageViews %s, sends %i page views', (config, pageViews, count) => {
    page.gtag('config', ...config);
    start({ pageViews }).page('Home');
    expect(commands().slice(1)).toEqual(
      Array(count).fill(['event', 'page_view', { name: 'Home' }]),
    );
  });
});

describe('consent mode', () => {
  it('denies all four types and forgets the user, then grants only analytics', () => {
    const tracker = start();
    tracker.identify('user-1');
    tracker.setConsent('denied');
    tracker.track('refused');
    tracker.setConsent('granted');
    const denied = {
      analytics_storage: 'denied',
      ad_storage: 'denied',
      ad_user_data: 'denied',
      ad_personalization: 'denied',
    };
    expect(commands().slice(1)).toEqual([
      ['consent', 'update', denied],
      ['set', { user_id: null }],
      ['consent', 'update', { analytics_storage: 'granted' }],
      ['set', { user_id: 'user-1' }],
    ]);
  });

  it('governs exactly the types given', () => {
    const tracker = start({ consentTypes: ['ad_storage'] });
    tracker.setConsent('denied');
    tracker.setConsent('granted');
    expect(commands().map((it) => it[2])).toEqual([
      { ad_storage: 'denied' },
      { ad_storage: 'granted' },
    ]);
  });
});

describe('with Tag Manager', () => {
  it('pushes objects, and clears one event’s keys before the next', () => {
    const tracker = start({ tagManager: true });
    const order = { value: 5, items: [{ item_id: 'sku-1' }] };
    tracker.identify('user-1', { plan: 'pro' });
    tracker.track('purchase', order);
    tracker.track('talk:clicked', { event: 'summit' });
    const noPage = { page_location: undefined, page_title: undefined };
    expect(page.dataLayer).toStrictEqual([
      { user_id: 'user-1', user_properties: { plan: 'pro' } },
      { event: 'purchase', ...noPage, ...order, ecommerce: order },
      { ...noPage, value: undefined, items: undefined, ecommerce: undefined },
      { event: 'talk_clicked', ...noPage, event_: 'summit' },
    ]);
  });

  it('uses a renamed data layer', () => {
    page.layer = [];
    start({ tagManager: true, globalName: 'layer' }).page();
    expect([page.layer, page.dataLayer]).toEqual([[{ event: 'page_view' }], []]);
  });
});

describe('in development', () => {
  it('warns of collisions, reserved names and limits', () => {
    const tracker = start();
    tracker.track('cart:opened', { a: { b: 1 }, a_b: 2, note: 'x'.repeat(101), linker: 1 });
    tracker.track('cart-opened');
    tracker.track('form:submit');
    tracker.identify('user-1', { bio: 'x'.repeat(37) });
    expect(warnings().split('\n')).toEqual(
      [
        '"a.b" and "a_b" are both "a_b"',
        '"note" is longer than the 100',
        'gtag takes "linker" for a setting',
        '"cart:opened" and "cart-opened" are both "cart_opened"',
        '"form_submit" is reserved',
        '"bio" is longer than the 36',
      ].map((text) => expect.stringContaining(text)),
    );
  });

  it('is silent about names that the app has merged itself', () => {
    const tracker = start({ eventNames: { 'a:done': 'sign_up', 'b:done': 'sign_up' } });
    tracker.track('a:done');
    tracker.track('b:done');
    expect(warnings()).toBe('');
  });
});
