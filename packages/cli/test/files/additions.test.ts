import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { editJson } from '../../src/files/edit-json';
import { parseJson } from '../../src/files/parse-json';
import { readData } from '../../src/files/read-data';
import { writeData } from '../../src/files/write-data';
import { editYaml } from '../../src/files/yaml/edit';
import { parseYaml } from '../../src/files/yaml/parse';
import { toYaml } from '../../src/files/yaml/print';
import { capture, makeFile } from './support';

type Data = Record<string, unknown>;

const OPTIONS = { keepsLines: true };
const SEEDED = { seed: 1, numRuns: 30 };

function isWithin(parts: Iterable<string>, whole: Iterable<string>) {
  const wanted = [...parts];
  let found = 0;
  for (const part of whole) if (part === wanted[found]) found++;
  return found === wanted.length;
}

const key = fc.constantFrom('a', 'b', 'c', 'd', 'é: x');
const { map } = fc.letrec<{ map: Data; value: unknown }>((tie) => ({
  map: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
  value: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom<unknown>(1, 'text', 'two\nlines\n', 'a, b', null, ['x', 'y']),
    tie('map'),
    fc.array(tie('map'), { minLength: 1, maxLength: 2 }),
  ),
}));

/** Some maps gain the keys of `more` that they lack. */
function grown(value: unknown, more: Data, choices: Iterator<boolean>): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map((it) => grown(it, more, choices));
  const entries = Object.entries(value).map(([name, it]) => [name, grown(it, more, choices)]);
  const all = { ...(choices.next().value && more), ...Object.fromEntries(entries) };
  return Object.fromEntries(Object.entries(all).sort());
}

const choices = fc.array(fc.boolean(), { minLength: 12 });
const indented = (data: Data) => JSON.stringify(data, null, 2);
const commented = (text: string, comment: string) => text.replaceAll('\n', ` ${comment}\n`);
/** The library writes an object that it meets again as an alias. */
const shared = (data: Data) => ({ first: data, again: data, list: [data] });

function expectAdditions(isYaml: boolean, text: string, wanted: unknown, by: '\n' | '') {
  const parse = isYaml ? parseYaml : parseJson;
  const edited = isYaml
    ? editYaml(text, wanted, OPTIONS)
    : editJson(text, parse('a', text).value, wanted, OPTIONS);
  expect(parse('a', edited).value).toEqual(wanted);
  expect(isWithin(text.split(by), edited.split(by)), `${text}\nbecame\n${edited}`).toBe(true);
}

describe('data that only gains keys', () => {
  it.each<[string, (data: Data) => string]>([
    ['JSON', indented],
    ['JSON with comments', (it) => commented(JSON.stringify(it, null, '\t'), '// a, b')],
    ['JSON with last commas', (it) => indented(it).replace(/\n *[}\]]/g, ',$&')],
    ['YAML', toYaml],
    ['YAML with comments', (it) => commented(toYaml(it), '# a: b')],
    ['YAML of another style', (it) => stringify(it, { indent: 4, indentSeq: false })],
    ['YAML in braces', indented],
  ])('gains only lines in %s', async (name, print) => {
    await fc.assert(
      fc.property(map, map, choices, (data, more, chosen) => {
        const text = print(structuredClone(data));
        const old = (name.startsWith('YAML') ? parseYaml : parseJson)('a', text).value;
        expectAdditions(name.startsWith('YAML'), text, grown(old, more, chosen.values()), '\n');
      }),
      SEEDED,
    );
  });

  it.each<[string, (data: Data) => string]>([
    ['JSON on one line', (it) => JSON.stringify({ it, empty: {} })],
    ['JSON with commas first', (it) => indented(it).replace(/,(\n *) /g, '$1,')],
    ['YAML in braces', (it) => stringify(shared(it), { collectionStyle: 'flow' })],
    ['YAML with aliases', (it) => stringify(shared(it))],
    ['YAML with a merge', (it) => `${stringify(shared(it))}merged:\n  <<: *a1\n  z: 1\n`],
  ])('gains only characters in %s', async (name, print) => {
    await fc.assert(
      fc.property(map, map, choices, (data, more, chosen) => {
        const text = print(JSON.parse(JSON.stringify(data)));
        const old = (name.startsWith('YAML') ? parseYaml : parseJson)('a', text).value;
        expectAdditions(name.startsWith('YAML'), text, grown(old, more, chosen.values()), '');
      }),
      SEEDED,
    );
  });

  it('gains them beside a map that others share', () => {
    const text = 'a: &a\n  x: 1\nb: *a\nc: *a\n';
    expect(editYaml(text, { a: { x: 1, w: 2 }, b: { x: 1, z: 3 }, c: { x: 1 } }, OPTIONS)).toBe(
      'a:\n  w: 2\n  <<: &a\n    x: 1\nb:\n  z: 3\n  <<: *a\nc: *a\n',
    );
  });

  it.each([
    ['utf-8', true, '\r'],
    ['utf-16le', true, '\r\n'],
    ['utf-16be', false, '\n'],
    ['utf-32le', true, '\n'],
    ['windows-1252', false, '\r\n'],
  ])('keeps the bytes of %s', (encoding, addBOM, ending) => {
    capture(process.stderr);
    const encode = (lines: string[]) => iconv.encode(lines.join(ending), encoding, { addBOM });
    const name = encoding === 'windows-1252' ? '"\\u0416"' : undefined;
    const files = {
      'a.json': [['{', '  "é": "5 €"', '}', ''], `  ${name ?? '"Ж"'}: 1,`],
      'a.yaml': [['# Café', 'é: 5 €', ''], `${name ?? 'Ж'}: 1`],
    } as const;
    for (const [path, [lines, added]] of Object.entries(files)) {
      const file = makeFile(path, encode([...lines]));
      writeData(file, { Ж: 1, é: '5 €' }, OPTIONS);
      expect(readFileSync(file)).toEqual(
        encode((lines as readonly string[]).toSpliced(1, 0, added)),
      );
      expect(readData(file)).toEqual({ Ж: 1, é: '5 €' });
    }
  });
});
