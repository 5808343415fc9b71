import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { TextIndex } from '../src/codebase/text-index';

it('the index finds every text that has a part, in any script', () => {
  const text = fc.string({ unit: 'binary' });
  fc.assert(
    fc.property(text, text, text, (before, part, after) => {
      const texts = new Map([['file', before + part + after]]);
      expect(new TextIndex(texts).containing(part)).toEqual(['file']);
    }),
    { seed: 1 },
  );
});
