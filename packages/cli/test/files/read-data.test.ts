import { describe, expect, it } from 'vitest';
import { readData, readDocument } from '../../src/files/read-data';
import { makeFile } from './support';

const json = (text: string) => readData(makeFile('a.json', text));
const yaml = (text: string) => readData(makeFile('a.yaml', text));

describe('JSON', () => {
  it('may have comments and trailing commas', () => {
    expect(json('// Plan\r\n{ "a": [1, 2,], /* b */ "url": "http://x", }')).toEqual({
      a: [1, 2],
      url: 'http://x',
    });
  });

  it.each([
    ['{\n"a": 1\n"b": 2}', 'a.json:3: A comma is missing'],
    ["{\n'a': 1}", "a.json:2: 'a' is not JSON"],
    ['{\n"a": [1,\n', 'a.json:3: The file ends before its JSON does'],
    ['{\n"a": 1,\n"a": 2}', 'a.json:3: "a" is here twice; it is also on line 2'],
    ['{\n<<<<<<< HEAD\n}', 'a.json:2: This is an unresolved merge conflict'],
    ['{}\n{}', 'a.json:2: There is more after the end'],
    [' \n', 'a.json: The file is empty'],
  ])('names the line and the cause in %j', (text, message) => {
    expect(() => json(text)).toThrow(message);
  });

  it('refuses deep nesting', () => {
    expect(() => json('['.repeat(100_000))).toThrow('nested more than 100 levels');
  });
});

describe('YAML', () => {
  it('follows anchors and merges, and gives each use its own copy', () => {
    const data = yaml('a: &a { x: 1, y: [1] }\nb: { x: 2, <<: *a }\nc: *a') as Record<
      string,
      object
    >;
    expect(data).toEqual({ a: { x: 1, y: [1] }, b: { x: 2, y: [1] }, c: { x: 1, y: [1] } });
    expect(data.c).not.toBe(data.a);
  });

  it('allows an anchor to be used thousands of times', () => {
    expect(yaml(`- &a { type: string }\n${'- *a\n'.repeat(3000)}`)).toHaveLength(3001);
  });

  it('keeps names, dates and "no" as they were typed', () => {
    expect(yaml('1.10: no\nnull: 2026-01-31')).toEqual({ '1.10': 'no', null: '2026-01-31' });
  });

  it.each([
    ['a: 1\nb: 2\na: 3', 'a.yaml:3: "a" is here twice; it is also on line 1'],
    ['a:\n\tb: 1', 'a.yaml:2: YAML is indented with spaces'],
    ['a: 1\nb: c: d', 'a.yaml:2: Check the indentation'],
    ['a:\u00a01\nb: 2', 'a.yaml:1: This is not "key: value"'],
    ['a: 1\n---\nb: 2', 'a.yaml:2: A second YAML document'],
    ['a: &a\n  b: *a', 'a.yaml:2: *a needs an anchor'],
  ])('names the line and the cause in %j', (text, message) => {
    expect(() => yaml(text)).toThrow(message);
  });

  it('refuses an alias bomb', () => {
    const levels = Array.from(
      { length: 30 },
      (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`,
    );
    expect(() => yaml(['a0: &a0 x', ...levels].join('\n'))).toThrow('aliases repeat more than');
  });

  it.each([150, 1_000_000])('refuses %i levels', (depth) => {
    expect(() => yaml('['.repeat(depth) + ']'.repeat(depth))).toThrow(
      'nested more than 100 levels',
    );
  });
});

describe.each([
  ['a.json', '{\n"__proto__": {\n"list": [\n1,\n2]}}'],
  ['a.yml', '\n__proto__:\n  list:\n    - 1\n    - 2'],
])('%s', (name, text) => {
  it('has __proto__ as an ordinary key', () => {
    expect(Object.entries(readData(makeFile(name, text)) as object)).toEqual([
      ['__proto__', { list: [1, 2] }],
    ]);
  });

  it('knows the line of a path, or of its nearest ancestor', () => {
    const { lineOf } = readDocument(makeFile(name, text));
    expect(lineOf(['__proto__', 'list', 1])).toBe(5);
    expect(lineOf(['__proto__', 'absent'])).toBe(2);
  });
});
