import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { yamlTree } from '../../src/files/yaml/parse';
import { toYaml } from '../../src/files/yaml/print';
import { readAnyYaml } from '../../src/files/yaml/read-any';
import { readYamlFast } from '../../src/files/yaml/read-fast';

const PARTS = [
  ...['a', 'é', 'b c', 'true', 'No', 'null', '~', '1', '-1.5', '01', '1e3', '.inf', '<<', '---'],
  ...[':', ': ', ' ', '#', ' #', '-', '- ', '? ', '"', "'", '\\', '&', '*', '!', '|', '>', ','],
  ...[
    '{}',
    '[]',
    '[',
    '{',
    '}',
    ']',
    '\t',
    '\n',
    '\u00a0',
    '\u0085',
    '\u2028',
    '\ufeff',
    '__proto__',
  ],
];
const text = fc.array(fc.constantFrom(...PARTS), { maxLength: 3 }).map((it) => it.join(''));

describe('the fast YAML reader', () => {
  it('reads a Lexicon as the command writes it, with comments', () => {
    const event = { description: 'Paid: "now"', anyOf: [{ type: 'null', enum: [1, null] }, {}] };
    const lexicon = { version: 1, events: { 'order:paid': event, '1': { required: [] } } };
    const commented = `# Top\n\n${toYaml(lexicon).replaceAll('\n', ' # why\n')}`;
    expect(readYamlFast(commented)?.value).toEqual(lexicon);
  });

  it('gives the tree that the other gives, or none', async () => {
    const indent = fc.constantFrom('', '', '  ', '  ', '    ', ' ');
    const word = fc.oneof(fc.constantFrom('a', 'b', 'c d', '"e"', '1'), text);
    const start = fc.oneof(fc.constantFrom('a:', 'b:', '"c":', 'd: ', '- ', '- e: ', ''), word);
    const end = fc.oneof(
      fc.constantFrom('', '', ' x', ' 1', ' # c', ' x # c: d', ' {}', ' |', " [a, {b: 'c'},]"),
      word,
    );
    const lines = fc.array(fc.tuple(indent, start, end), { minLength: 1, maxLength: 4 });
    let read = 0;
    await fc.assert(
      fc.property(lines, (parts) => {
        const source = parts.map((it) => it.join('')).join('\n');
        const tree = readYamlFast(source);
        if (tree) expect(tree).toEqual(readAnyYaml('a', source));
        if (tree) read++;
      }),
      { seed: 1, numRuns: 5000 },
    );
    expect(read).toBeGreaterThan(50);
  });
});

it("reads a closing bracket in its key's column, which only the slower reader takes", () =>
  expect(yamlTree('a', 'a: [\n  1,\n]\n').value).toEqual({ a: [1] }));

describe('toYaml', () => {
  it("writes a key that is past YAML's limit for a bare one", () => {
    const data = { events: { ['a'.repeat(2000)]: { b: 1 } } };
    expect(parse(toYaml(data))).toEqual(data);
  });

  it('keeps a list in a list to one line', () =>
    expect(toYaml({ rows: [['a', 'b']] })).toBe('rows:\n  - [a, b]\n'));

  it('quotes an id that is a number past all range', () =>
    expect(parse(toYaml({ id: '12e4567' }))).toEqual({ id: '12e4567' }));

  it('writes any text so that YAML 1.1 and 1.2 read it back', async () => {
    await fc.assert(
      fc.property(text, text, (key, value) => {
        const data = { [`${key}k`]: [value, { [`k${key}`]: value }] };
        for (const version of ['1.1', '1.2'] as const)
          expect(parse(toYaml(data), { version })).toEqual(data);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
