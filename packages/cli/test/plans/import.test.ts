import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Lexicon, LexiconSchema } from '@trackcue/core';
import { describe, expect, it } from 'vitest';
import { mergeLexicons } from '../../src/lexicon/merge';
import { makeFolder, trackcue } from '../support/cli';

const PLAN = 'event,property,type,required,status\nsignup,seats,int,yes,live\nlogout,,,,\n';
const LOCAL = `version: 1
events:
  # Ask growth first.
  signup:
    owner: growth
    properties:
      seats: { type: string, sensitive: true }
  local: {}
`;

describe('merging', () => {
  const merge = (local: LexiconSchema, plan: LexiconSchema, rest: Partial<Lexicon> = {}) =>
    mergeLexicons(
      { version: 1, events: { a: local }, ...rest },
      { version: 1, events: { a: plan } },
    ).events.a;

  it('lets the plan decide what is required only of its own properties, and only if it says', () => {
    const local = { properties: { ours: {}, theirs: {} }, required: ['ours', 'theirs'] };
    expect(merge(local, { properties: { theirs: {} }, required: [] })!.required).toEqual(['ours']);
    expect(merge(local, { properties: { theirs: {} } })).toEqual(local);
  });

  it('adds tags, but replaces allowed values', () => {
    expect(merge({ tags: ['a'], enum: [1, 2] }, { tags: ['b'], enum: [2] })).toEqual({
      tags: ['a', 'b'],
      enum: [2],
    });
  });

  it('drops allowed values that a new type would refuse', () => {
    expect(merge({ type: 'string', enum: ['1'] }, { type: 'number' })).toEqual({ type: 'number' });
  });

  it('does not hide a common property behind a poorer copy', () => {
    const common = {
      properties: { user: { type: 'string', sensitive: true } },
      required: ['user'],
    };
    expect(
      merge({}, { properties: { user: { type: 'string' } }, required: ['user'] }, { common }),
    ).toEqual({});
    expect(merge({}, { properties: { user: { type: 'number' } } }, { common })).toEqual({
      properties: { user: { type: 'number', sensitive: true } },
    });
  });
});

describe('trackcue import', () => {
  it('merges into the Lexicon, shows the changes, and then has nothing to do', async () => {
    const folder = makeFolder({ 'plan.csv': PLAN, 'lexicon.yaml': LOCAL });
    const first = await trackcue(folder, ['import', 'plan.csv']);
    expect(first.status).toBe(0);
    expect(first.stdout).toMatchInlineSnapshot(`
      "Read plan.csv (spreadsheet with a row per property): 2 events, 1 property.

      Not carried over:
        - The column "status": line 2

      Changes:
        ~ events › signup › properties › seats › type: "string" → "integer"
        + events › signup › required: ["seats"]
        + events › logout

      Kept 1 local event: local.
      Made 3 changes to lexicon.yaml.
      "
    `);
    expect(readFileSync(join(folder, 'lexicon.yaml'), 'utf8')).toMatchInlineSnapshot(`
      "version: 1
      events:
        # Ask growth first.
        signup:
          owner: growth
          properties:
            seats: { type: integer, sensitive: true }
          required:
            - seats
        local: {}
        logout:
          required: []
      "
    `);
    expect((await trackcue(folder, ['import', 'plan.csv'])).stdout).toContain('is up to date');
  });

  it('writes nothing on a dry run, and reports as JSON', async () => {
    const folder = makeFolder({ 'plan.csv': PLAN });
    const { stdout } = await trackcue(folder, [
      'import',
      'plan.csv',
      '--dry-run',
      '--format',
      'json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      events: 2,
      written: false,
      omitted: [{ places: [{ file: 'plan.csv', line: 2 }] }],
    });
    expect(existsSync(join(folder, 'lexicon.json'))).toBe(false);
  });

  it('does not read its own output as part of a folder', async () => {
    const folder = makeFolder({
      'a.yaml': 'name: a',
      'out.json': { version: 1, events: { b: {} } },
    });
    const { stdout } = await trackcue(folder, ['import', '.', '--out', 'out.json']);
    expect(stdout).toContain('Read . (event files): 1 event');
  });

  it('never overwrites a file that is no Lexicon', async () => {
    const folder = makeFolder({ 'plan.csv': PLAN, 'package.json': '{ "name": "app" }' });
    const { status, stderr } = await trackcue(folder, [
      'import',
      'plan.csv',
      '--out',
      'package.json',
    ]);
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringContaining('not a usable Lexicon'),
    });
    expect(readFileSync(join(folder, 'package.json'), 'utf8')).toBe('{ "name": "app" }');
  });

  it("prints a plan's text as text", async () => {
    const folder = makeFolder({
      'plan.json': { '\u001b[2J\n::error::a': { required: [], odd: 1 } },
      'lexicon.yaml': LOCAL,
    });
    const { stdout } = await trackcue(folder, ['import', 'plan.json']);
    expect(stdout).toContain('+ events › \\u001b[2J\\u000a::error::a');
    expect(stdout).not.toMatch(/^::/m);
  });
});
