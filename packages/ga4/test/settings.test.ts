// @vitest-environment jsdom
// What the adapter makes of the page's own `config` and `set`.
import { createTracker, redact } from '@trackcue/core';
import { beforeEach, describe, expect, it } from 'vitest';
import { ga4Adapter } from '../src';

const dataLayer = [];

function gtag() {
  // eslint-disable-next-line prefer-rest-params -- As in Google's snippet.
  dataLayer.push(arguments);
}

const start = (options?, adapterOptions?) =>
  createTracker({ adapters: [ga4Adapter(dataLayer, adapterOptions)], ...options });
const sent = (name) => dataLayer.filter((it) => it[0] === name).map((it) => [...it].slice(1));
const parameters = () => sent('event').map(([, it]) => it);
const at = (path) => location.origin + path;

function go(path, title = 'Shop') {
  history.pushState(null, '', path);
  document.title = title;
}

beforeEach(() => {
  dataLayer.length = 0;
  go('/');
});

describe('the user', () => {
  it('is changed in each config that has named one, with its user properties', () => {
    gtag('config', 'G-1', { user_id: 'user-1', user_properties: { plan: 'pro' } });
    gtag('config', 'G-2');
    const tracker = start();
    tracker.reset();
    tracker.identify('user-2');
    expect(sent('config').slice(2)).toEqual([
      ['G-1', { user_id: null, user_properties: { plan: null }, update: true }],
      ['G-1', { user_id: 'user-2', user_properties: { plan: null }, update: true }],
    ]);
  });

  it('is cleared there by a denial, though the tracker never knew them', () => {
    gtag('config', 'G-1', { user_id: 'user-1' });
    start({ consent: 'denied' });
    expect(sent('config')[1][1]).toMatchObject({ user_id: null, update: true });
  });

  it.each([
    ['7', {}],
    ['8', { plan: null }],
  ])('of a config, 7, passes no user property on to another: identify(%s)', (id, changes) => {
    gtag('config', 'G-1', { user_id: 7, user_properties: { plan: 'pro' } });
    start().identify(id);
    expect(sent('config')[1][1].user_properties).toEqual(changes);
  });

  it('is changed there after gtag has pruned its data layer, and page views stay gtag’s', () => {
    gtag('config', 'G-1', { user_id: 'user-1' });
    const tracker = start();
    tracker.track('a');
    dataLayer.length = 0;
    tracker.reset();
    tracker.page();
    expect([sent('config')[0][1].user_id, sent('event')]).toEqual([null, []]);
  });

  it('is changed without an end to the tracker’s page views', () => {
    gtag('config', 'G-1', { user_id: 'user-1', send_page_view: false });
    const tracker = start();
    tracker.reset();
    tracker.page();
    expect(sent('event')).toEqual([['page_view', {}]]);
  });
});

describe('data', () => {
  const data = { client_id: 'c', language: 'fr', campaign: { name: 'n' }, cookie_domain: 'd' };

  it('never acts as a setting', () => {
    start().track('a', { ...data, update: 1, cookie_choice: 'all', value: 5, currency: 'EUR' });
    expect(parameters()).toEqual([
      {
        client_id_: 'c',
        language_: 'fr',
        campaign_name_: 'n',
        cookie_domain_: 'd',
        update_: 1,
        cookie_choice: 'all',
        value: 5,
        currency: 'EUR',
      },
    ]);
  });

  it('does so where the app maps a name to itself', () => {
    start({}, { parameterNames: { language: 'language' } }).track('a', { language: 'fr' });
    expect(parameters()).toEqual([{ language: 'fr' }]);
  });

  it('keeps its names where gtag does not obey them', () => {
    const tracker = start();
    tracker.track('a', { items: [{ language: 'fr' }] });
    tracker.identify('user-1', { language: 'fr' });
    start({}, { tagManager: true }).track('b', { language: 'fr' });
    expect(parameters()).toEqual([{ items: [{ language: 'fr' }] }]);
    expect(sent('set')[1]).toEqual(['user_properties', { language: 'fr' }]);
    expect(dataLayer.at(-1)).toMatchObject({ event: 'b', language: 'fr' });
  });
});

describe('the page', () => {
  function trackThenLeave() {
    const tracker = start({ consent: 'pending' });
    go('/orders/7#access_token=secret', 'Order 7');
    tracker.track('a');
    go('/next');
    tracker.setConsent('granted');
  }

  it('is left to gtag while it is the current one', () => {
    go('/orders?id=7#access_token=secret');
    start().track('a');
    expect(parameters()).toEqual([{}]);
  });

  it('is given, without its fragment, for a call that has waited', () => {
    trackThenLeave();
    expect(parameters()).toEqual([{ page_location: at('/orders/7'), page_title: 'Order 7' }]);
  });

  it.each([
    [['config', 'G-1', { page_location: 'masked' }]],
    [['set', { page_location: 'masked' }]],
    [['set', 'page_location', 'masked']],
  ])('stays as %j has masked it', (command) => {
    gtag(...command);
    trackThenLeave();
    expect(parameters()).toEqual([{ page_title: 'Order 7' }]);
  });

  it('is given where a plugin has masked it', () => {
    go('/?to=ada@example.com');
    start({ plugins: [redact()] }).track('a');
    expect(parameters()).toEqual([{ page_location: at('/?to=[redacted]') }]);
  });

  it('keeps a hash route', () => {
    go('/#/orders');
    start().page();
    expect(parameters()).toEqual([{ page_location: at('/#/orders') }]);
  });

  it('has the page before as its referrer, masked as that was', () => {
    const tracker = start();
    tracker.page();
    go('/orders/7');
    tracker.page(undefined, { page_location: at('/orders/:id') });
    tracker.track('a');
    go('/next');
    tracker.page();
    expect(parameters().map((it) => it.page_referrer)).toEqual([
      undefined,
      at('/'),
      at('/'),
      at('/orders/:id'),
    ]);
  });
});

it.each([
  [undefined, []],
  ['granted', [['update', { analytics_storage: 'granted' }]]],
])('a tracker that starts with consent %s tells gtag %j', (consent, updates) => {
  start({ consent });
  expect(sent('consent')).toEqual(updates);
});
