import { describe, expect, it } from 'vitest';
import { importFile, importFolder, namesOf } from './support';

const SHOP = { kettle_ordered: 'colour type', kettle_returned: '' };
const read = (yaml: string) => importFile('plan.yaml', yaml.replace(/^ {6}/gm, ''));

describe('a hand-kept plan', () => {
  it.each(
    Object.entries({
      'a bare map of properties': `
      events:
        kettle_ordered: { colour: string, type: string }
        kettle_returned:`,
      'lists of properties': `
      kettle_ordered: [colour, type]
      kettle_returned: []`,
      'constants for keys, and extra keys': `
      ORDERED: { key: kettle_ordered, platforms: [web], params: [colour, type] }
      RETURNED: { key: kettle_returned, platforms: [web] }`,
      'a wrapper and settings': `
      tracking_plan:
        naming: { case: snake }
        events:
          - { id: kettle_ordered, type: track, data: { colour: string, type: text } }
          - kettle_returned
      context: { description: Sent with each, device: phone }`,
      'a name under a key of its own, properties as text, and a list that refers to events': `
      events:
        - { gtm_event: kettle_ordered, params: 'colour, type' }
        - { gtm_event: kettle_returned }
      key_events:
        - { event: kettle_ordered, reason: Revenue }`,
      'a schema under each event': `
      - event: kettle_ordered
        payloadSchema: { type: object, properties: { colour: {}, type: {} } }
      - event: kettle_returned`,
    }),
  )('is read with %s', async (_name, yaml) => {
    const plan = await read(yaml);
    expect(namesOf(plan)).toEqual(SHOP);
    expect(plan.events.kettle_ordered!.type).toBeUndefined();
  });

  it.each([
    'events: { shop: { kettle_ordered: { properties: [colour] } }, support: { kettle_returned: { description: Back } } }',
    'shop: [kettle_ordered]\nsupport: [kettle_returned]',
    'shop: { ORDERED: kettle_ordered }\nsupport: { RETURNED: kettle_returned }',
    'categories: [{ name: shop, events: [kettle_ordered] }, { name: support, events: [{ name: kettle_returned }] }]',
  ])('has its groups for tags: %s', async (yaml) => {
    const { events } = await read(yaml);
    expect(Object.entries(events).map(([name, { tags }]) => [name, tags])).toEqual([
      ['kettle_ordered', ['shop']],
      ['kettle_returned', ['support']],
    ]);
  });

  it('may have events of one word in a group', async () => {
    expect(namesOf(await read('events: { search: [login, logout], share: [method] }'))).toEqual({
      login: '',
      logout: '',
      share: 'method',
    });
  });

  it('may describe its properties in words', async () => {
    const { events, common } = await read(`
      common_required_fields: [app_version]
      events:
        - name: kettle_ordered
          status: removed
          properties:
            colour: red | blue
            size: [small, large]
            coupon?: string
            note: What the visitor wrote
            price: { type: number, requirement: required }
            address: { city: string, type: string }`);
    expect(common).toEqual({ properties: { app_version: {} }, required: ['app_version'] });
    expect(events.kettle_ordered).toEqual({
      deprecated: true,
      properties: {
        colour: { type: 'string', enum: ['red', 'blue'] },
        size: { type: 'string', enum: ['small', 'large'] },
        coupon: { type: 'string' },
        note: { description: 'What the visitor wrote' },
        price: { type: 'number' },
        address: {
          type: 'object',
          properties: { city: { type: 'string' }, type: { type: 'string' } },
        },
      },
      required: ['price'],
    });
  });

  it('may nest its properties deeply', async () => {
    let event: object = { colour: 'string' };
    for (let depth = 0; depth < 40; depth++) event = { type: 'object', inner: event };
    expect(namesOf(await importFile('a.json', { events: { a: event } }))).toEqual({
      a: 'type inner',
    });
  });

  it.each([
    ['people', [{ name: 'Ada', age: 36 }]],
    ['settings', { server: { port: 80, name: 'web' }, cache: { size: 5 } }],
    ['a manifest', { name: 'click-outside', version: '1.0.0', dependencies: { a: '1' } }],
  ])('is not seen in %s', async (_name, content) => {
    await expect(importFile('a.json', content)).rejects.toThrow('no format that trackcue knows');
  });
});

describe("PostHog's definitions", () => {
  const event = { id: 'a1', name: 'kettle_ordered', description: null, tags: [], verified: null };

  it('give their events, and say if there is another page', async () => {
    const owned = { ...event, name: '$pageview', owner: { id: 7, email: 'shop@example.com' } };
    const plan = await importFile('a.json', { next: '?page=2', results: [event, owned] });
    expect(plan.events).toEqual({ kettle_ordered: {}, $pageview: { owner: 'shop@example.com' } });
    expect(plan.remarks).toEqual(['2: This is one page of events; import the next too']);
  });

  it('of properties are not taken for events', async () => {
    const results = [{ name: 'clicked_item', is_numerical: false }];
    await expect(importFile('a.json', { results })).rejects.toThrow('property definitions');
  });
});

it('an Iglu folder gives the newest version of each schema', async () => {
  const version = (number: string, property: string) => ({
    [`com.kettles/kettle_ordered/jsonschema/${number}`]: JSON.stringify({
      self: { vendor: 'com.kettles', name: 'kettle_ordered', version: number },
      type: 'object',
      properties: { [property]: {} },
    }),
  });
  const plan = await importFolder({ ...version('1-0-10', 'colour'), ...version('1-0-9', 'hue') });
  expect(namesOf(plan)).toEqual({ kettle_ordered: 'colour' });
  expect(plan.omitted).toEqual(['An older version of an event']);
});
