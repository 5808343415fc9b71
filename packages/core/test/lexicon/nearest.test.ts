import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { editDistance, nearestAmong } from '../../src/lexicon/nearest';

describe('nearestAmong', () => {
  it('ignores case and separators', () => {
    expect(nearestAmong(['order_said', 'order_paid'])('Order Paid')).toBe('order_paid');
  });

  it('gives what comparing the name with every candidate gives', async () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'c'), maxLength: 14, size: 'max' });
    await fc.assert(
      fc.property(word, fc.array(word, { maxLength: 60, size: 'max' }), (name, candidates) => {
        const [best] = candidates
          .filter((it) => editDistance(name, it) <= Math.min(3, (name.length + 1) / 4))
          .sort((a, b) => editDistance(name, a) - editDistance(name, b));
        expect(nearestAmong(candidates)(name)).toBe(best);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('takes a very long name', () => {
    const long = 'a'.repeat(50_000);
    expect(nearestAmong([long])(`${long}b`)).toBe(long);
  });
});
