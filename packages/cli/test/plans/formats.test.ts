import { describe, expect, it } from 'vitest';
import { importFile, importFolder } from './support';

const description = 'A visitor signs up.';
const data = {
  properties: { plan: { type: 'string' }, seats: { type: 'integer' } },
  required: ['plan'],
};
const EVENTS = { 'Signed Up': { description, ...data } };

const envelope = (field = 'properties', inner: object = data) => ({
  $schema: 'http://json-schema.org/draft-07/schema#',
  type: 'object',
  properties: { context: {}, traits: { type: 'object' }, [field]: { type: 'object', ...inner } },
  required: [field],
});
const rule = {
  type: 'TRACK',
  key: 'Signed Up',
  version: 1,
  jsonSchema: { ...envelope(), description },
};
const entry = { entityType: 'event', name: 'Signed Up', schemaJson: { description, ...data } };
const legacy = { name: 'Signed Up', description, version: 1, rules: envelope() };
const flat = { description, ...data, eventMetadata: { name: 'Signed Up', type: 'TRACK' } };

describe('the same event', () => {
  it.each([
    ['Mixpanel schemas', { entries: [entry], truncate: false }],
    ['Mixpanel schemas', { status: 'ok', results: [entry] }],
    ['Segment rules', { data: { rules: [rule], pagination: { current: 'MA==' } } }],
    ['Segment rules', [rule]],
    ['Typewriter 8 plan', { id: 'tp_1', rules: [{ ...rule, key: 'SignedUp', jsonSchema: flat }] }],
    ['Typewriter 7 or RudderTyper plan', { display_name: 'Web', rules: { events: [legacy] } }],
    ['Avo export', { name: 'Web', events: [legacy] }],
    ['JSON Schema', { title: 'Signed Up', type: 'object', description, ...data }],
    ['list of events', { events: [{ name: 'Signed Up', description, ...data }] }],
    ['Lexicon', { version: 1, events: EVENTS }],
    [
      'map of events',
      {
        'Signed Up': {
          description,
          required: ['plan'],
          optional: ['seats'],
          propertyTypes: { plan: 'text', seats: 'int' },
        },
      },
    ],
  ])('is read from %s', async (format, plan) => {
    expect(await importFile('plan.json', plan)).toEqual({
      version: 1,
      events: EVENTS,
      format,
      omitted: [],
      remarks: [],
    });
  });

  it.each([
    `rules:\n- key: Signed Up\n  type: TRACK\n  description: ${description}\n  properties:\n    plan: { type: [string], required: true }\n    seats: { type: integer }`,
    `name: Signed Up\ndescription: ${description}\nproperties:\n- { name: plan, type: text, required: yes }\n- { name: seats, type: int }`,
    `.base: &base\n  plan: { type: string, optional: false }\nSigned Up:\n  description: ${description}\n  props:\n    <<: *base\n    seats: int`,
  ])('is read from a YAML folder (%#)', async (text) => {
    expect((await importFolder({ 'events/a.yml': text })).events).toEqual(EVENTS);
  });
});

describe('Mixpanel', () => {
  it('carries over metadata and the profile, and lists the rest', async () => {
    const metadata = {
      'com.mixpanel': {
        displayName: 'Sign-up',
        tags: ['kpi'],
        contacts: ['a@example.com'],
        hidden: true,
        dropped: false,
      },
    };
    const plan = await importFile(
      'plan.json',
      JSON.stringify({
        entries: [
          { ...entry, schemaJson: { metadata } },
          { entityType: 'profile', name: '$user', schemaJson: data },
          { entityType: 'profile', name: 'company', schemaJson: data },
        ],
      }),
    );
    expect(plan.events).toEqual({
      'Signed Up': { title: 'Sign-up', tags: ['kpi'], owner: 'a@example.com' },
    });
    expect(plan.profile).toEqual(data);
    expect(plan.omitted).toEqual(['1: "hidden"', '1: The profile "company"']);
  });
});

describe('Segment', () => {
  it('takes the newest version, traits and common rules, and lists the rest', async () => {
    const context = { properties: { context: { required: ['app'] } } };
    const rules = [
      { ...rule, version: 2, jsonSchema: context },
      rule,
      { type: 'IDENTIFY', jsonSchema: envelope('traits') },
      { type: 'COMMON', jsonSchema: envelope() },
      { type: 'GROUP', jsonSchema: envelope('traits') },
    ];
    const plan = await importFile(
      'plan.json',
      JSON.stringify({ data: { rules, pagination: { next: 'Mg==' } } }),
    );
    expect(plan).toMatchObject({ profile: data, common: data });
    expect(plan.events).toEqual({ 'Signed Up': {} });
    expect(plan.omitted).toEqual([
      '1: An older version of an event',
      '1: The rules for "context" in a message',
      '1: A GROUP rule',
    ]);
    expect(plan.remarks).toEqual([expect.stringContaining('one page of rules')]);
  });

  it('does not unwrap a Typewriter 8 property that is named "properties"', async () => {
    const properties = { properties: { type: 'object', ...data } };
    const plan = await importFile('plan.json', {
      rules: [{ ...rule, jsonSchema: { ...flat, properties, required: [] } }],
    });
    expect(plan.events['Signed Up']).toEqual({ description, properties });
  });
});

describe('Avo', () => {
  it('makes system properties common, and categories tags', async () => {
    const properties = { build: { type: 'string', isSystemProperty: true, nameMapping: [] } };
    const rules = envelope('properties', { properties, required: ['build'] });
    const plan = await importFile('avo.json', {
      events: [
        { name: 'a', categories: ['c1'], rules },
        { name: 'b', rules },
      ],
      categories: { c1: { name: 'Checkout' } },
    });
    expect(plan.events).toEqual({ a: { tags: ['Checkout'] }, b: {} });
    expect(plan.common).toEqual({ properties: { build: { type: 'string' } }, required: ['build'] });
  });
});

describe('a folder', () => {
  it('of schemas is named by a one-value property, and may hold other things', async () => {
    const properties = { eventName: { enum: ['Signed Up'] }, ...data.properties };
    const plan = await importFolder({
      'signup.json': { type: 'object', description, properties, required: ['eventName', 'plan'] },
      'UserProperties.json': { type: 'object', ...data },
      'Session.json': { type: 'object', ...data },
      'package.json': { name: 'plan', description: 'Our plan', private: true },
      'README.md': '# Plan',
      '.cache/broken.json': '{',
    });
    expect(plan.events).toEqual(EVENTS);
    expect(plan.profile).toEqual(data);
    expect(plan.omitted).toEqual([
      'A file that is not JSON, YAML or a spreadsheet',
      'A file in which no event was recognised',
      'A schema that has no single value for "eventName"',
    ]);
  });

  it('of YAML may hold traits', async () => {
    const plan = await importFolder({
      'a.yaml': 'name: a',
      'who.yaml': 'traits:\n- { name: email, type: string, allowNull: true }',
    });
    expect(plan.profile).toEqual({ properties: { email: { type: ['string', 'null'] } } });
  });

  it('is refused whole if one file is broken', async () => {
    await expect(importFolder({ 'a.yaml': 'name: a', 'b.json': '{\n"name" "b"}' })).rejects.toThrow(
      'b.json:2: A colon',
    );
  });
});

describe('a map of events', () => {
  it('may have events that are named like keywords', async () => {
    const events = { event: { description }, properties: { description }, name: { description } };
    expect((await importFile('plan.json', events)).events).toEqual(events);
  });

  it('says when a key is not taken for the name of an event', async () => {
    const plan = await importFile('plan.json', { a: { name: 'Signed Up' }, profile: data });
    expect(plan).toMatchObject({ events: { 'Signed Up': {} }, profile: data });
    expect(plan.remarks).toEqual([
      '2: An event was named by its "name", not by its key',
      '5: "profile" was read as the Lexicon\'s "profile"',
    ]);
  });
});

describe('a name that may be a slip', () => {
  it('is kept, and pointed out', async () => {
    const event = { required: ['Plan'], propertyTypes: { plan: 'string' } };
    expect((await importFile('plan.json', { 'signup ': event })).remarks).toEqual([
      '2: "signup " has a stray or invisible space',
      '2: "Plan" may be a slip for "plan"',
    ]);
  });
});

describe('a duplicated event', () => {
  it('is remarked on if the two agree', async () => {
    const { events, remarks } = await importFile('plan.json', { entries: [entry, entry] });
    expect(events).toEqual(EVENTS);
    expect(remarks).toEqual([
      expect.stringMatching(/"Signed Up" is defined twice, first at .*:3;/),
    ]);
  });

  it('is refused if they differ', async () => {
    const files = { 'a.yaml': 'name: x', 'b.yaml': 'name: x\ndescription: Other' };
    await expect(importFolder(files)).rejects.toThrow(
      /b.yaml:1: .* first at .*a.yaml:1, and the two differ/,
    );
  });
});

describe('what is no plan', () => {
  it.each([
    [
      'package.json',
      { name: 'app', scripts: { test: 'vitest' } },
      'its keys are "name", "scripts"',
    ],
    ['tsconfig.json', { compilerOptions: { strict: true } }, 'no format that trackcue knows'],
    ['a.yaml', 'properties: [plan]', 'has no "name"'],
    ['api.json', { openapi: '3.0.0' }, 'describes an API'],
    ['tp.yaml', 'version: rudder/v1\nkind: tp', 'Rudder CLI project'],
    [
      'raw.json',
      [{ event: 'a', properties: { time: 1, distinct_id: 'user-1' } }],
      'trackcue audit',
    ],
    ['plan.json', { rules: { events: [] } }, 'holds no event'],
    [
      'plan.json',
      { events: [{ name: 'a' }, { description }] },
      'plan.json:6: This event has no "name"',
    ],
    ['plan.json', { a: { required: 'plan, seats' } }, 'plan.json:3: "required" must be a list'],
    ['plan.xls', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0]), 'Save it as .xlsx or CSV'],
    ['plan.csv', '<!DOCTYPE html>', 'This is HTML'],
    [
      'plan.csv',
      'name,email\nuser-1,a@example.com',
      'No column of event names was found among "name", "email"',
    ],
    ['plan.csv', '', 'The file is empty'],
  ])('is refused: %s (%#)', async (name, content, message) => {
    await expect(importFile(name, content)).rejects.toThrow(message);
  });
});
