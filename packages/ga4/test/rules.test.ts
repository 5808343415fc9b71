import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ga4Collisions,
  ga4EventName,
  ga4EventProblems,
  ga4NameProblems,
  ga4Parameters,
  ga4UserPropertyProblems,
} from '../src/internal';

const codes = (problems) => problems.map(({ code, path }) => `${code} ${path}`.trim());

describe('names', () => {
  it.each([
    ['signup:clicked', 'signup_clicked'],
    ['add-to-cart:clicked', 'add_to_cart_clicked'],
    ['Signup Completed', 'Signup_Completed'],
    ['purchase', 'purchase'],
    ['$exception', 'exception'],
    ['3ds:viewed', 'x_3ds_viewed'],
    ['खरीद:clicked', 'खरीद_clicked'],
    ['constructor', 'constructor'],
    ['a'.repeat(50), 'a'.repeat(40)],
  ])('%s is %s', (name, expected) => {
    expect(ga4EventName(name, { other: 'x' })).toBe(expected);
  });

  it('are legal whatever they were, and stay as they are once mapped', async () => {
    const property = fc.property(
      fc.string({ unit: 'binary', maxLength: 60, size: 'max' }),
      (name) => {
        const mapped = ga4EventName(name);
        expect(codes(ga4NameProblems(mapped)).filter((code) => code !== 'reserved-name')).toEqual(
          [],
        );
        expect(ga4EventName(mapped)).toBe(mapped);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 500, examples: [[`${'a'.repeat(39)}𠀀`]] });
  });

  it('collide when they map to one', () => {
    expect(ga4Collisions(['a:b', 'a:c', 'a-b', 'a:b'], ga4EventName)).toMatchObject([
      { names: ['a:b', 'a-b'] },
    ]);
  });
});

describe('parameters', () => {
  it('are flat, but for items', () => {
    const data = {
      cart: { total: 5, 'ships-to': { country: 'SE' } },
      tags: ['a', 'b'],
      rows: [{ id: 1 }],
      due: new Date(0),
      free: false,
      gone: null,
      ratio: NaN,
      items: [{ item_id: 'sku-1', size: { eu: 40 } }],
    };
    expect(ga4Parameters(data)).toEqual({
      cart_total: 5,
      cart_ships_to_country: 'SE',
      tags: 'a,b',
      rows: '[{"id":1}]',
      due: '1970-01-01T00:00:00.000Z',
      free: false,
      items: [{ item_id: 'sku-1', size_eu: 40 }],
    });
  });

  it('put other data under value', () => {
    expect([7, undefined, ['a']].map((data) => ga4Parameters(data))).toEqual([
      { value: 7 },
      {},
      { value: 'a' },
    ]);
  });

  it('cannot steer the tag, unless the app says so', () => {
    const data = { groups: 2, session_id: 's', send_to: 'mail', cart: { total: 5 } };
    expect(ga4Parameters(data, { send_to: 'send_to', 'cart.total': 'value' })).toEqual({
      groups_: 2,
      session_id_: 's',
      send_to: 'mail',
      value: 5,
    });
  });
});

describe('problems', () => {
  const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`p${i}`, 1]));

  it.each([
    ['purchase', { currency: 'EUR', items: [{}], page_location: 'x'.repeat(1000) }, []],
    ['page_view', many(25), []],
    ['a', many(26), ['too-many']],
    ['signup:clicked', {}, ['illegal-name']],
    ['a'.repeat(41), {}, ['too-long']],
    ['click', { ga_x: 1, uid: 1 }, ['reserved-name', 'reserved-name ga_x', 'reserved-name uid']],
    ['a', { fits: 'x'.repeat(100), long: 'x'.repeat(101) }, ['too-long long']],
    ['a', { cart: {}, items: Array(201).fill({}) }, ['nested-value cart', 'too-many items']],
  ])('of the event %s (%#)', (name, parameters, expected) => {
    expect(codes(ga4EventProblems(name, parameters))).toEqual(expected);
  });

  it('of user properties, whose limits are lower', () => {
    const problems = ga4UserPropertyProblems({ ['n'.repeat(25)]: 1, bio: 'x'.repeat(37), sid: 1 });
    expect(problems.map((it) => it.code)).toEqual(['too-long', 'too-long', 'reserved-name']);
  });
});
