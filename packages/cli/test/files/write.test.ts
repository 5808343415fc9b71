import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { editJson } from '../../src/files/edit-json';
import { parseJson } from '../../src/files/parse-json';
import { writeData } from '../../src/files/write-data';
import { beginFile, writeFileAtomic } from '../../src/files/write-file';
import { editYaml } from '../../src/files/yaml/edit';
import { parseYaml } from '../../src/files/yaml/parse';
import { toYaml } from '../../src/files/yaml/print';
import { makeFolder } from '../support/cli';
import { capture, makeFile } from './support';

function rewritten(name: string, text: string, value: unknown) {
  const file = makeFile(name, text);
  writeData(file, value);
  return readFileSync(file, 'utf8');
}

describe('writeFileAtomic', () => {
  it('writes through a link, and keeps the mode', () => {
    const folder = makeFolder({ 'real.json': 'old' });
    chmodSync(join(folder, 'real.json'), 0o660);
    symlinkSync('real.json', join(folder, 'link.json'));
    writeFileAtomic(join(folder, 'link.json'), 'new');
    expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(folder, 'real.json'), 'utf8')).toBe('new');
    expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o660);
    expect(readdirSync(folder)).toEqual(['link.json', 'real.json']);
  });

  it('creates the target of a dangling link, and its folder', () => {
    const folder = makeFolder();
    symlinkSync('plans/real.json', join(folder, 'link.json'));
    writeFileAtomic(join(folder, 'link.json'), 'new');
    expect(readFileSync(join(folder, 'plans/real.json'), 'utf8')).toBe('new');
  });

  it('says why it cannot write', () => {
    expect(() => writeFileAtomic(makeFolder(), '')).toThrow(/Cannot write .*: it is a folder/);
  });

  it('leaves no trace of a discarded file', () => {
    const file = makeFile('a.json', 'old');
    const pending = beginFile(file);
    pending.write('half');
    pending.discard();
    expect(readFileSync(file, 'utf8')).toBe('old');
    expect(readdirSync(dirname(file))).toEqual(['a.json']);
  });
});

describe('writeData', () => {
  it('keeps the comments, order, indentation and line endings of JSON', () => {
    const before = [
      '// Top',
      '{',
      '\t// Zed',
      '\t"z": [1, 2], // inline',
      '\t"b": 1 // last',
      '}',
      '',
    ];
    const after = [
      '// Top',
      '{',
      '\t// Zed',
      '\t"z": [1, 2, 3], // inline',
      '\t"b": 1, // last',
      '\t"c": {',
      '\t\t"d": true',
      '\t}',
      '}',
      '',
    ];
    expect(rewritten('a.json', before.join('\r\n'), { b: 1, c: { d: true }, z: [1, 2, 3] })).toBe(
      after.join('\r\n'),
    );
  });

  it('keeps each YAML comment with its key', () => {
    const text = rewritten('a.yaml', 'events:\n  # Bee\n  b: [x] # inline\n', {
      events: { a: 1, b: ['x', 'z'] },
    });
    expect(text).toBe('events:\n  a: 1\n  # Bee\n  b: [x, z] # inline\n');
  });

  it('leaves the YAML lines that it does not change as they were typed', () => {
    const before = `---\nlist:\n- 'a'   # spaced\ntext: >\n  folded\n  twice\n\n\nmap:\n    a:   {x: 1}\n`;
    const value = { list: ['a'], text: 'folded twice\n', map: { a: { x: 1 }, b: 2 } };
    expect(rewritten('a.yaml', before, value)).toBe(`${before}    b: 2\n`);
  });

  it('keeps a byte-order mark, and the ending of each line', () => {
    expect(rewritten('a.yaml', '\ufeffa: 1\r\nc: 3\n', { a: 1, b: 2, c: 3 })).toBe(
      '\ufeffa: 1\r\nb: 2\r\nc: 3\n',
    );
  });

  it('keeps an alias that still holds, and writes out one that does not', () => {
    const text = 'a: &a\n  x: 1\nb: *a\nc:\n  <<: *a\n';
    expect(rewritten('a.yaml', text, { a: { x: 1 }, b: { x: 1 }, c: { x: 1, z: 2 } })).toBe(
      `${text}  z: 2\n`,
    );
    expect(rewritten('a.yaml', text, { a: { x: 2 }, b: { x: 1 }, c: { x: 1 } })).toBe(
      'a: &a\n  x: 2\nb:\n  x: 1\nc:\n  x: 1\n',
    );
  });

  it.each([
    ['a.json', '{\n  "a": 1,\n  // Why b\n  "b": 2\n}'],
    ['a.yaml', 'a: 1\n# Why b\nb: 2\n'],
  ])('prints a comment that goes with its value in %s', (name, text) => {
    const notes = capture(process.stderr);
    rewritten(name, text, { a: 1 });
    expect(notes()).toMatch(/A comment went with what it described: .* Why b/);
  });

  it('does not replace a file that it cannot read', () => {
    const file = makeFile('a.json', '{ "a": ');
    expect(() => writeData(file, {})).toThrow('a.json:1');
    expect(readFileSync(file, 'utf8')).toBe('{ "a": ');
  });

  it('turns YAML of any style, with aliases, into any other', async () => {
    const leaf = fc.constantFrom<unknown>(1, null, 'text', 'a\nb\n\n', [], {});
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        leaf,
        fc.array(tie('value'), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
      ),
    }));
    const style = fc.constantFrom({}, { indentSeq: false }, { collectionStyle: 'flow' as const });
    await fc.assert(
      fc.property(value, value, value, style, (old, first, second, options) => {
        const text = stringify({ first: old, second: [old], third: old }, options);
        const wanted = JSON.parse(JSON.stringify({ first, second: [second], third: old }));
        expect(parseYaml('a', editYaml(text, wanted)).value).toEqual(wanted);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  it('writes out a merge whose anchor, in the same map, has changed', () => {
    const edited = editYaml('a: &a\n  x: 1\n<<: *a\n', { a: { x: 2 }, x: 1 });
    expect(edited).toBe('a: &a\n  x: 2\n<<:\n  x: 1\n');
  });

  it('turns any value into any other', async () => {
    const key = fc.constantFrom('a', 'b', '__proto__', '<<', '1', 'x: y', '');
    const leaf = fc.constantFrom(1, true, null, 'text', '1', 'a\nb', '// c', '#, d', '', '<<');
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value')),
      ),
    }));
    const plain = value.map((it) => JSON.parse(JSON.stringify({ root: it })) as unknown);
    await fc.assert(
      fc.property(plain, plain, (from, to) => {
        const commented = JSON.stringify(from, null, 2).replaceAll('\n', ' // a, b\n');
        for (const text of [commented, JSON.stringify(from)])
          expect(parseJson('a', editJson(text, from, to)).value).toEqual(to);
        expect(parseYaml('a', editYaml(toYaml(from), to)).value).toEqual(to);
      }),
      { seed: 1, numRuns: 400 },
    );
  });
});
