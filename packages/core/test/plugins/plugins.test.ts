import { describe, expect, test } from 'vitest';
import { testTraffic, validate } from '../../src';
import { dataOf, reasons, setUp, spy } from '../tracker/support';

const lexicon = {
  version: 1,
  events: {
    paid: {
      properties: {
        total: { type: 'number' },
      },
    },
  },
  profile: { properties: { source: { writeOnce: true } } },
};

describe('validate', () => {
  test.each([
    [false, 'flagged invalid', 2],
    [true, 'dropped invalid', 1],
  ])('with drop %s', (drop, reason, sent) => {
    const adapter = spy();
    const { tracker, errors } = setUp({
      adapters: [adapter],
      plugins: [validate(lexicon, { drop })],
    });
    tracker.track('paid', { total: '9' });
    tracker.track('paid', { total: 9 });
    expect(reasons(errors)).toEqual([reason]);
    expect(errors[0]?.error).toMatchObject({
      message: expect.stringContaining('total'),
      cause: { errors: [{ code: 'wrong-type', path: 'total' }] },
    });
    expect(adapter.calls).toHaveLength(sent);
  });

  test('never drops an identify, nor a call because the Lexicon is broken', () => {
    const adapter = spy();
    const plugins = [
      validate(lexicon, { drop: true }),
      validate({ version: 9, events: {} }, { drop: true }),
    ];
    const { tracker, errors } = setUp({ adapters: [adapter], plugins });
    tracker.identify('A', { source: 'ad' });
    expect(reasons(errors)).toEqual(['flagged invalid', 'flagged plugin-error']);
    expect(adapter.summary()).toEqual(['identify A']);
  });
});

test('testTraffic marks events and prefixes user ids once', () => {
  const adapter = spy();
  const { tracker } = setUp({ adapters: [adapter], plugins: [testTraffic(), testTraffic()] });
  tracker.identify('A');
  tracker.track('x');
  tracker.alias('B');
  tracker.forUser().track('anonymous');
  expect(adapter.summary()).toEqual(['identify test-A', 'x test-A', 'alias test-A', 'anonymous']);
  expect(adapter.calls[0]).not.toHaveProperty('data');
  expect(adapter.calls[2]).toHaveProperty('alias', 'test-B');
  expect(dataOf(adapter.calls)).toEqual(Array(2).fill({ is_automated_test: true }));
});
