// @vitest-environment jsdom
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { type Call, redact, type RedactOptions, sessions, type TrackerPlugin } from '../../src';
import { maskEmails, maskUrlSecrets } from '../../src/internal';
import { dataOf, setUp, spy } from '../tracker/support';

afterEach(() => {
  vi.restoreAllMocks();
  history.replaceState(null, '', '/');
  document.title = '';
});

const cards = { type: 'array', items: { properties: { number: { sensitive: true } } } };
const lexicon = {
  version: 1,
  definitions: { card: { type: 'string', sensitive: true } },
  common: { properties: { ip: { sensitive: true } } },
  scoped: { properties: { street: { sensitive: true } } },
  events: {
    paid: {
      properties: {
        items: { items: { properties: { card: { $ref: '#/definitions/card' } } } },
        answers: { additionalProperties: { sensitive: true } },
      },
    },
    listed: cards,
    'page:viewed': { properties: { patient: { sensitive: true } } },
  },
  profile: {
    properties: { phone: { sensitive: true }, cards, codes: { items: { sensitive: true } } },
  },
};

function start(options?: RedactOptions, ...before: TrackerPlugin[]) {
  const adapter = spy();
  const plugins = [...before, redact(lexicon, options)];
  return { calls: adapter.calls, ...setUp({ adapters: [adapter], plugins }) };
}

function sent(text: string, options?: RedactOptions) {
  const { tracker, calls } = start(options);
  tracker.track('x', { nested: [text] });
  return (dataOf(calls)[0] as { nested: string[] }).nested[0];
}

describe('sensitive properties', () => {
  test('leave events and page views, at any depth', () => {
    const { tracker, calls } = start();
    const items = [{ card: '4242', sku: 'a' }];
    tracker.track('paid', { ip: '1', street: 's', at: new Date(0), items, answers: { age: 9 } });
    tracker.page('Results', { patient: 'p', tab: 2 });
    expect(dataOf(calls)).toStrictEqual([{ at: new Date(0), items: [{ sku: 'a' }], answers: {} }]);
    expect(calls[1]).toHaveProperty('data', { tab: 2 });
  });

  test('leave traits, and every operation on a profile', () => {
    const { tracker, calls } = start();
    const card = { number: '4242', brand: 'visa' };
    tracker.identify('A', { phone: '1', plan: 'pro' });
    tracker.profile({
      set: { cards: [card], codes: ['1'] },
      setOnce: { phone: '1' },
      append: { cards: card, codes: '1', phone: '1' },
      union: { cards: [card] },
      remove: { cards: card },
      unset: ['phone'],
    });
    expect(calls[0]).toHaveProperty('traits', { plan: 'pro' });
    expect(calls[1]).toHaveProperty('operations', {
      set: { cards: [{ brand: 'visa' }], codes: [] },
      setOnce: {},
      append: { cards: { brand: 'visa' } },
      union: { cards: [{ brand: 'visa' }] },
      remove: { cards: { brand: 'visa' } },
      unset: ['phone'],
    });
  });

  test('leave a list that an earlier plugin has put under `value`', () => {
    const { tracker, calls } = start({}, sessions());
    tracker.track('listed', [{ number: '4242', brand: 'visa' }]);
    expect(dataOf(calls)[0]).toHaveProperty('value', [{ brand: 'visa' }]);
  });
});

test('a call with nothing to mask is left as it is', () => {
  const { tracker, calls } = start();
  const stamp = { id: 'call-1', timestamp: 1 };
  const plain: Call[] = [
    { ...stamp, type: 'track', event: 'paid', data: null },
    { ...stamp, type: 'page' },
    { ...stamp, type: 'identify', userId: 'A' },
    { ...stamp, type: 'group', groupId: 'G' },
  ];
  plain.forEach(tracker.send);
  expect(calls).toStrictEqual(plain);
});

describe('addresses', () => {
  test.each([
    ['Write to a.b+c@example.com.', 'Write to [redacted].'],
    ['a@example.com, b@example.co.uk', '[redacted], [redacted]'],
    ['/x?to=a%2Bb%40mail.example.com&y=1', '/x?to=[redacted]&y=1'],
    ['/x?next=%2Fy%3Fto%3Da%2540example.com', '/x?next=%2Fy%3Fto%3D[redacted]'],
    ['/u?e=ann%2Elee%40example%2Ecom', '/u?e=[redacted]'],
    ['/u?e=%61%6e%6e%40%65%78%2e%69%6f%20x', '/u?e=[redacted]%20x'],
    ['/u?e=jos%C3%A9%40example.com', '/u?e=[redacted]'],
    ['josé@exämple.com'.normalize('NFD'), '[redacted]'],
    ['zoë@exämple.com', '[redacted]'],
    ['logo@2x.png react@19.0.1 @handle /@ann.lee', 'logo@2x.png react@19.0.1 @handle /@ann.lee'],
  ])('%s', (text, masked) => expect(sent(text)).toBe(masked));

  test('are masked however often they were encoded', async () => {
    const address = fc.stringMatching(/^[a-zé][a-z\dé.+_'-]{0,20}@[a-z][a-z.-]{0,20}\.[a-z]{2,6}$/);
    await fc.assert(
      fc.property(address, fc.nat(3), (text, times) => {
        const encode = (it: string) =>
          Array.from({ length: times }).reduce<string>((at) => encodeURIComponent(at), it);
        expect(maskEmails(encode(`to=${text}&x`))).toBe(
          `${encode('to=')}[redacted]${encode('&x')}`,
        );
      }),
      { seed: 1 },
    );
  });

  test('are masked in keys, none of which takes the place of another', () => {
    const { tracker, calls } = start();
    tracker.track('x', { 'ann@example.com': 'admin', plan: 'pro', 'bob@example.com': 'guest' });
    expect(dataOf(calls)).toEqual([
      { '[redacted]': 'admin', plan: 'pro', '[redacted] 2': 'guest' },
    ]);
  });

  test('are masked in names and traits, but not in ids', () => {
    const { tracker, calls } = start();
    const to = 'ann@example.com';
    tracker.identify(to, { to });
    tracker.group(to, { to });
    tracker.page(`Mail to ${to}`);
    tracker.track(`Invited ${to}`);
    expect(calls).toMatchObject([
      { userId: to, traits: { to: '[redacted]' } },
      { groupId: to, traits: { to: '[redacted]' } },
      { name: 'Mail to [redacted]' },
      { event: 'Invited [redacted]' },
    ]);
  });

  test('stay with `emails: false`, and secrets do not', () => {
    expect(sent('/?to=a@example.com&token=1', { emails: false })).toBe(
      '/?to=a@example.com&token=[redacted]',
    );
  });
});

describe('secrets in a URL', () => {
  test.each([
    ['/reset?token=abc&lang=de', '/reset?token=[redacted]&lang=de'],
    ['/cb?code=abc&state=NY#top', '/cb?code=[redacted]&state=NY#top'],
    ['/#access_token=a&token_type=bearer', '/#access_token=[redacted]&token_type=bearer'],
    ['/#/verify?oobCode=a&apiKey=b', '/#/verify?oobCode=[redacted]&apiKey=[redacted]'],
    ['/?user%5Bpassword%5D=a%26b&x=1', '/?user%5Bpassword%5D=[redacted]&x=1'],
    ['/?X-Amz-Signature=a', '/?X-Amz-Signature=[redacted]'],
    ['/?unsubscribeKey=a', '/?unsubscribeKey=[redacted]'],
    ['/cart;jsessionid=A1', '/cart;jsessionid=[redacted]'],
    ['/?next=%2Fr%3Ftoken%3Da%2526b%26x%3D1', '/?next=%2Fr%3Ftoken%3D[redacted]%26x%3D1'],
    ['/?next=/r?token=a?code=b&x=1', '/?next=/r?token=[redacted]&x=1'],
    ['GET "/a?pwd=1" failed', 'GET "/a?pwd=[redacted]" failed'],
    ['password=a&user=b', 'password=[redacted]&user=b'],
    ['/invite/eyJhbGci.eyJzdWIi.c2ln-_/accept', '/invite/[redacted]/accept'],
  ])('%s', (text, masked) => expect(sent(text)).toBe(masked));

  test.each([
    '/?promo_code=A&sort_key=b&keyword=c&author=d&utm_source=e&token=',
    'code=404',
    '/?filter=eyJhIjoxfQ',
  ])('%s has none', (text) => expect(sent(text)).toBe(text));

  test.each([
    ['https://a.example/p?q=1&page=2&code=A', 'https://a.example/p?page=2&code=A'],
    ['https://a.example/p?q=1#top', 'https://a.example/p#top'],
    ['/#/list?q=1&page', '/#/list?page'],
    ['/#query=1&page=2', '/#page=2'],
    ['?q=1', ''],
    ['See http://a.example/?q=1 or not?', 'See http://a.example/ or not?'],
    ['/?page=%2F%3Ftoken%3Da', '/?page=%2F%3Ftoken%3D[redacted]'],
  ])('`query` keeps only what it lists of %s', (text, kept) => {
    expect(sent(text, { query: ['page', 'code'] })).toBe(kept);
  });
});

test('the page’s URL, title and referrer are masked', () => {
  history.replaceState(null, '', '/invite?email=a%40example.com');
  document.title = 'Inbox of a@example.com';
  vi.spyOn(document, 'referrer', 'get').mockReturnValue('https://id.example/?token=abc');
  const { tracker, calls } = start();
  tracker.page();
  expect(calls[0]?.context).toEqual({
    url: `${location.origin}/invite?email=[redacted]`,
    title: 'Inbox of [redacted]',
    referrer: 'https://id.example/?token=[redacted]',
  });
});

// A search that started again at each character would not end.
test.each(['a', 'a@', 'a@a-', '%25', 'eyJ', '?a', '#', '://:', 'https://'])(
  'a million characters of %s are searched',
  (unit) => {
    const text = `@ ${unit.repeat(1e6 / unit.length)}`;
    expect(maskEmails(maskUrlSecrets(text)) === text).toBe(true);
  },
);
