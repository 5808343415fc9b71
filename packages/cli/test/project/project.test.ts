import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SDK_NAMES } from '@trackcue/scanner';
import Ajv from 'ajv';
import { describe, expect, it } from 'vitest';
import published from '../../config.schema.json';
import { RULES } from '../../src/findings/rules';
import { CONVENTIONS } from '../../src/lexicon/conventions';
import { checkConfig, VENDORS } from '../../src/project/check-config';
import { readLexicon, writeLexicon } from '../../src/lexicon/file';
import { loadProject } from '../../src/project/config';
import { makeFile } from '../files/support';
import { makeFolder } from '../support/cli';

const fitsPublished = new Ajv().compile(published);
const load = (config: unknown) => loadProject({ config: makeFile('trackcue.config.json', config) });

describe('the config', () => {
  it('takes every setting, with paths from its own folder', () => {
    const config = {
      $schema: './schema.json',
      lexicon: 'plan/events.yaml',
      include: ['src'],
      exclude: [],
      calls: [
        { callee: 'analytics.report', name: '0.type', data: '0.payload' },
        { callee: 'usage.*', name: '*', in: ['web'] },
      ],
      ignoreCalls: ['audit.logEvent'],
      sdks: { datadog: false },
      elements: [{ tag: 'Tracked', name: 'action' }],
      vendors: ['mixpanel', 'ga4'],
      rules: { 'unused-event': 'off' },
    };
    const project = load(config);
    expect(project.config).toEqual(config);
    expect(fitsPublished(config)).toBe(true);
    expect(project.lexiconFile).toBe(join(project.root, 'plan/events.yaml'));
  });

  it.each([
    [{ includes: [] }, ':2: "includes" is not a setting. Did you mean "include"?'],
    [{ constructor: 1 }, ':2: "constructor" is not a setting. The settings are'],
    [{ include: 'src' }, ':2: "include" must be a list'],
    [{ vendors: ['ga4', 'mixpanl'] }, /:4: Each item of "vendors" .* Did you mean "mixpanel"/],
    [{ rules: { a: 'warn' } }, ':3: "a" must be one of error, warning, off'],
    [{ calls: [{ callee: 'log' }] }, ':3: "name" is missing'],
    [{ calls: [{ callee: 'log', name: 0 }] }, ':5: "name" must be a string with an argument'],
    [{ calls: [{ callee: 'log', name: '*' }] }, ':5: "name" must be a string with an argument'],
    [{ sdks: { datadgo: false } }, 'Did you mean "datadog"?'],
    [[], ':1: The config must be an object'],
  ])('refuses %j', (config, message) => {
    expect(() => load(config)).toThrow(message);
  });

  it('has a published schema with the same settings and choices', () => {
    const { properties, definitions } = published;
    expect(checkConfig({ '?': 1 })[0].message).toContain(
      ` are ${Object.keys(properties).join(', ')}.`,
    );
    expect(properties.sdks.propertyNames.enum).toEqual(SDK_NAMES);
    expect(properties.rules.propertyNames.enum).toEqual(Object.keys(RULES));
    expect(properties.vendors.items.enum).toEqual(VENDORS);
    expect(definitions.convention.anyOf[0].enum).toEqual(Object.keys(CONVENTIONS));
  });

  it('must exist if it is named', () => {
    expect(() => loadProject({ config: join(makeFolder(), 'a.json') })).toThrow('no such file');
  });

  it.each([
    [[], 'lexicon.json'],
    [['lexicon.yml'], 'lexicon.yml'],
    [['lexicon.yml', 'lexicon.yaml'], 'lexicon.yaml'],
    [['lexicon.yaml', 'lexicon.json'], 'lexicon.json'],
  ])('among %j finds %s', (names, expected) => {
    const folder = makeFolder(Object.fromEntries([...names, 'c.json'].map((name) => [name, {}])));
    expect(loadProject({ config: join(folder, 'c.json') }).lexiconFile).toBe(
      join(folder, expected),
    );
  });
});

describe('the Lexicon file', () => {
  it('names the fix when it is missing', () => {
    expect(() => readLexicon(join(makeFolder(), 'lexicon.json'))).toThrow('"trackcue init"');
  });

  it('lists each fault with its line', () => {
    const file = makeFile(
      'l.yaml',
      'version: 1\nevents:\n  a:\n    requird: []\n  b:\n    type: int',
    );
    expect(() => readLexicon(file)).toThrow(
      /l.yaml:4: .* Did you mean "required"\? \(in events › a\)\n.*l.yaml:6: "type" must be/,
    );
  });

  it('is the same whatever order its parts came in', () => {
    const file = join(makeFolder(), 'lexicon.yaml');
    const b = { required: ['z'], properties: { z: {}, type: { enum: ['b', 'a'] } }, owner: 'shop' };
    writeLexicon(file, { events: { b, a: {} }, version: 1 });
    expect(readFileSync(file, 'utf8')).toMatchInlineSnapshot(`
      "version: 1
      events:
        a:
          required: []
        b:
          owner: shop
          properties:
            type:
              enum:
                - b
                - a
            z: {}
          required:
            - z
      "
    `);
  });

  it('is never written if it could not be read back', () => {
    const file = join(makeFolder(), 'lexicon.json');
    expect(() => writeLexicon(file, { version: 1, events: { a: { type: 'int' } } })).toThrow(
      'was not written',
    );
    expect(existsSync(file)).toBe(false);
  });
});
