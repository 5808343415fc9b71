import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { asTime } from '../../src/exports/time';

it("reads each vendor's way to write a time", async () => {
  await fc.assert(
    fc.property(fc.integer({ min: 2e11, max: 4e12 }), (ms) => {
      const iso = new Date(ms).toISOString();
      const spaced = iso.replace('T', ' ');
      const texts = [iso, spaced.replace('Z', '999'), spaced.replace('Z', ' UTC'), `${ms}000`];
      for (const text of [...texts, iso.replace('Z', '+00:00')]) expect(asTime(text)).toBe(ms);
      expect(asTime(iso.slice(0, 19))).toBe(ms - (ms % 1000));
    }),
    { seed: 1 },
  );
  expect(asTime('2026-13-01T09:00:00Z')).toBeUndefined();
});
