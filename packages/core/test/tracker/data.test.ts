// @vitest-environment jsdom
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { createTracker } from '../../src';
import { dataOf, reasons, setUp, spy } from './support';

afterEach(() => void vi.restoreAllMocks());

function send(data: unknown) {
  const adapter = spy();
  const { tracker, errors } = setUp({ adapters: [adapter] });
  tracker.track('x', data);
  return { sent: dataOf(adapter.calls)[0], errors: errors.map(({ error }) => String(error)) };
}

/** Few objects and no circle, but 2 ** 60 ways through. */
const linked = () => Array.from({ length: 60 }).reduce((next) => ({ a: next, b: next }), {});

test('what cannot be sent is left out and reported, and the rest goes', () => {
  const adapter = spy();
  const { tracker, errors } = setUp({ adapters: [adapter] });
  const twice = { n: 1 };
  const data = {
    big: 10n ** 20n,
    at: new Date(0),
    tags: new Set(['a']),
    twice: [twice, twice],
    self: {},
    fn() {},
    get broken() {
      throw new Error('no');
    },
  };
  data.self = data;
  tracker.track('x', data);
  expect(dataOf(adapter.calls)).toStrictEqual([
    { big: '100000000000000000000', at: new Date(0), tags: ['a'], twice: [twice, twice] },
  ]);
  expect(reasons(errors)).toEqual(['flagged unserialisable']);
});

test('a property named __proto__ stays a property', () => {
  const adapter = spy();
  createTracker({ adapters: [adapter], properties: { a: 1 } }).track(
    'x',
    JSON.parse('{"__proto__":{"b":2}}'),
  );
  expect(JSON.stringify(dataOf(adapter.calls))).toBe('[{"a":1,"__proto__":{"b":2}}]');
});

function circles() {
  const list = new Array(101);
  return list.fill(list);
}

test('JSON is copied as it is', async () => {
  await fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.stringify(send({ value }).sent)).toBe(JSON.stringify({ value }));
    }),
    { seed: 1 },
  );
});

test('toJSON means what it means to JSON.stringify', () => {
  const giving = (result: unknown) => ({ secret: 1, toJSON: () => result });
  const data = {
    hidden: giving(undefined),
    invalid: giving(null),
    zero: giving(0),
    twice: giving(giving('second')),
    key: { toJSON: (key: string) => key },
    list: [giving(undefined), { toJSON: (key: string) => key }, () => {}, Symbol('s')],
    data: { toJSON: 'not a function' },
    never: new Date(NaN),
  };
  const { sent, errors } = send(data);
  expect([sent, errors]).toEqual([JSON.parse(JSON.stringify(data)), []]);
});

test('nodes and events are left out, with one report', () => {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const data = {
    node: document.body,
    foreign: frame.contentDocument!.body,
    event: new MouseEvent('click'),
    synthetic: { type: 'click', stopPropagation() {} },
    nested: { window, kept: 1 },
    words: { nodeType: 1, stopPropagation: true },
  };
  expect(send(data)).toEqual({
    sent: { nested: { kept: 1 }, words: data.words },
    errors: ['Error: "window" is a DOM node or an event'],
  });
});

test.each<[string, () => unknown]>([
  ['heavily linked', linked],
  ['full of circles', circles],
  ['a long list', () => new Array(2 ** 32 - 1)],
  ['a buffer', () => new Uint8Array(1e7)],
  ['a text that is repeated', () => Array(1000).fill('x'.repeat(1e6))],
])('a property that is %s is left out whole, and the others go', (_, make) => {
  const big = make();
  expect(send({ before: 1, big, after: { list: [1] } })).toEqual({
    sent: { before: 1, after: { list: [1] } },
    errors: ['Error: "big" is too large'],
  });
});

test('any number of such properties takes a bounded time', () => {
  const many = Object.fromEntries(Array.from({ length: 5000 }, (_, key) => [key, linked()]));
  expect(send({ ...many, sku: 'ink' }).sent).toEqual({ sku: 'ink' });
});

test('data that never ends is cut at a depth that every vendor can take', () => {
  const endless = (): object => ({ toJSON: () => ({ next: endless() }) });
  const { sent, errors } = send(endless());
  expect(JSON.stringify(sent).split('next')).toHaveLength(100);
  expect(errors).toEqual(['Error: "next" is too large']);
});

test('large plain data goes whole', () => {
  const data = {
    text: 'x'.repeat(1e6),
    rows: Array.from({ length: 50_000 }, (_, id) => ({ id, length: 1e9 })),
  };
  const { sent, errors } = send(data);
  expect([JSON.stringify(sent) === JSON.stringify(data), errors]).toEqual([true, []]);
});

test('what cannot be registered is a development warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  createTracker({ adapters: [] }).register({ root: document.body });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"root" is a DOM node')]]);
});

test.each([
  ['https://staging:p%40ss,1@example.com/a@b', 'https://example.com/a@b'],
  ['See HTTP://token@example.com.', 'See HTTP://example.com.'],
  ['postgres://app:pw@db/x and wss://key@example.com', 'postgres://db/x and wss://example.com'],
  ['https://example.com,ann@example.com', 'https://example.com,ann@example.com'],
  ['https://example.com?to=a:b@example.com', 'https://example.com?to=a:b@example.com'],
])('%s is sent without credentials', (url, clean) => {
  vi.spyOn(document, 'URL', 'get').mockReturnValue(url);
  const adapter = spy();
  createTracker({ adapters: [adapter] }).track('x', { url });
  expect(adapter.calls).toMatchObject([{ data: { url: clean }, context: { url: clean } }]);
});
