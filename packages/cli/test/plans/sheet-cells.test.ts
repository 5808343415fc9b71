import { describe, expect, it } from 'vitest';
import { importCsv, namesOf } from './support';

const propertiesOf = async (...lines: string[]) =>
  Object.values((await importCsv(...lines)).events)[0]!.properties;

describe('a row that is no event', () => {
  it.each(['SHOP,,', 'Basket,,', 'Order Events,,', '▶ Kettle Ordered,Sent when a visitor pays.,'])(
    'is left out and listed: %s',
    async (banner) => {
      const plan = await importCsv(
        'Event,Property,Type',
        banner,
        'Kettle Ordered,colour,text',
        'Lid Opened,,',
      );
      expect(namesOf(plan)).toEqual({ 'Kettle Ordered': 'colour', 'Lid Opened': '' });
      expect(plan.omitted).toEqual(['2: A row that is a heading, a remark or a total']);
    },
  );

  it('may name the event of the properties below it', async () => {
    const plan = await importCsv(
      'Parameter,Type,Sample',
      'Event name : login,,',
      'list,text,Events',
      'lid_opened,,',
      'side,text,left',
    );
    expect(namesOf(plan)).toEqual({ login: 'list', lid_opened: 'side' });
  });

  it('may be the header of another table', async () => {
    const plan = await importCsv('Event,Properties', 'a,x', 'Owner,Event,Parameters', 'Shop,b,y');
    expect(namesOf(plan)).toEqual({ a: 'x', b: 'y' });
  });
});

describe('a column is told by its cells', () => {
  it('for types and flags', async () => {
    const { events } = await importCsv(
      'Event,Field,Field Type,Data Kind,Need',
      'a,seats,event property,Number,Required',
      ',room,event property,text,Optional',
    );
    expect(events.a).toEqual({
      properties: { seats: { type: 'number' }, room: { type: 'string' } },
      required: ['seats'],
    });
  });

  it('for the name, where "Event" is a title', async () => {
    const { events } = await importCsv('Event,Technical name', 'An order,kettle_ordered');
    expect(events).toEqual({ kettle_ordered: { title: 'An order' } });
  });

  it('for what was deleted', async () => {
    const { events } = await importCsv(
      'Object Type,Object Name,Event Schema Status,Event Property Name,Property Schema Status',
      'Event,a,LIVE,,',
      ',,,colour,DELETED',
      'Event,b,DELETED,,',
    );
    expect(events).toEqual({
      a: { properties: { colour: { deprecated: true } } },
      b: { deprecated: true },
    });
  });
});

describe('prose', () => {
  it.each([
    ['ISO 3166 country code', undefined],
    ['<shop name>', undefined],
    ['text/html', undefined],
    ['UUID', undefined],
    ['1-5', undefined],
    ['"free (default), pro"', undefined],
    ['free or pro', ['free', 'pro']],
    ['"Gift Card, cash, or card"', ['Gift Card', 'cash', 'card']],
    ['left/right/top', ['left', 'right', 'top']],
  ])('under "Allowed Values" is split or listed: %s', async (cell, values) => {
    const plan = await importCsv('Event,Property,Type,Allowed Values', `a,p,string,${cell}`);
    expect(plan.events.a!.properties!.p).toEqual({ type: 'string', enum: values });
    expect(plan.omitted).toHaveLength(values ? 0 : 1);
  });

  it('is no name of a property, and "Same as" is followed', async () => {
    const plan = await importCsv(
      'Event,Properties',
      'a,"colour, price"',
      'b,Same as a + reason',
      'c,same as above',
      'd,No properties',
      'e,"size, and whatever the page had at the time"',
    );
    const all = 'reason colour price';
    expect(namesOf(plan)).toEqual({ a: 'colour price', b: all, c: all, d: '', e: 'size' });
    expect(plan.omitted).toEqual([expect.stringMatching(/^6: "and whatever .* not a property/)]);
  });
});

describe('beside names without spaces', () => {
  const read = async (cell: string) =>
    (await importCsv('Event,Properties', 'a,a1; a2; a3; a4; a5; a6; a7; a8; a9; b1', `b,${cell}`))
      .events.b!.properties;

  it('a type shows that a few words are a name', async () => {
    expect(await read('Variant name (string)')).toEqual({ 'Variant name': { type: 'string' } });
  });

  it('a word with an accent is a name', async () => {
    expect(await read('país')).toEqual({ país: {} });
  });

  it("an enum's values may start with a digit", async () => {
    expect(await read('plan (enum: 1w|12w|year)')).toEqual({
      plan: { type: 'string', enum: ['1w', '12w', 'year'] },
    });
  });
});

describe('a path', () => {
  const lines = { type: 'array', items: { type: 'object', properties: { sku: {} } } };

  it.each(['lines[].sku', 'lines[0].sku', 'lines.12.sku', 'lines[*].sku', 'lines.$.sku'])(
    'nests with its neighbours: %s',
    async (path) => {
      expect(await propertiesOf('Event,Properties', `a,basket.total;basket.${path}`)).toEqual({
        basket: { type: 'object', properties: { total: {}, lines } },
      });
    },
  );

  it('nests alike in every event', async () => {
    expect(
      await propertiesOf('Event,Properties', 'a,basket.total', 'b,basket.lines[].sku'),
    ).toEqual({ basket: { type: 'object', properties: { total: {} } } });
  });

  it('that ends in an index is a list', async () => {
    expect(await propertiesOf('Event,Property,Type', 'a,colours,any', 'a,colours.0,text')).toEqual({
      colours: { type: 'array', items: { type: 'string' } },
    });
  });
});

it.each([
  [';', '0,5', '2.000', { minimum: 0.5, maximum: 2000 }],
  [';', '0.5', '2.000', { minimum: 0.5, maximum: 2 }],
  [';', '1', '2.000', { minimum: 1 }],
  [';', '1 000,5', '2.000', { minimum: 1000.5, maximum: 2000 }],
  [';', '1', '1,500.5', { minimum: 1, maximum: 1500.5 }],
  [',', '1', '2.000', { minimum: 1, maximum: 2 }],
])('numbers between "%s" are read by their neighbours: %s, %s', async (mark, min, max, bounds) => {
  const rows = [
    ['Event', 'Property', 'Min', 'Max'],
    ['a', 'price', min, max],
  ];
  const plan = await importCsv(...rows.map((cells) => cells.join(mark)));
  expect(plan.events.a!.properties!.price).toEqual(bounds);
  expect(plan.omitted).toHaveLength('maximum' in bounds ? 0 : 1);
});

it('an event that is listed for each place that sends it requires what all of them do', async () => {
  const plan = await importCsv(
    'Screen,Event,Required properties',
    'Home,a,"x, y"',
    'Cart,a,"x, z"',
  );
  expect(namesOf(plan)).toEqual({ a: 'x* y z' });
  expect(plan.remarks).toEqual([expect.stringContaining('its rows were joined')]);
});
