import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { importCsv, importFile, namesOf, workbook } from './support';

const HEADER = 'Event,Description,Property,Type,Required';
const ROWS = [
  'signup,Signs up,plan,string,yes',
  'signup,Signs up,seats,integer,no',
  'logout,Leaves,,,',
];
const CLEAN = [HEADER, ...ROWS].join('\n');
const EVENTS = {
  signup: {
    description: 'Signs up',
    properties: { plan: { type: 'string' }, seats: { type: 'integer' } },
    required: ['plan'],
  },
  logout: { description: 'Leaves' },
};

describe('a row per property', () => {
  it.each(
    Object.entries({
      'the clean file': CLEAN,
      'a mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}\r\n`,
      'UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      semicolons: CLEAN.replaceAll(',', ';'),
      "Excel's sep line": `sep=;\n${CLEAN.replaceAll(',', ';')}`,
      'a title': `Events\n"Web, 2026",,,,\n\n${CLEAN}`,
      'empty rows': CLEAN.replaceAll('\n', '\n\n,,,,\n'),
      'blank continuation cells': CLEAN.replace('signup,Signs up,seats', ',,seats'),
      'spaces round cells': CLEAN.replaceAll(',', '\u00a0 , '),
      'a spare delimiter on each row': [HEADER, ...ROWS.map((row) => `${row},`)].join('\n'),
      'the header again': `${CLEAN}\n${HEADER}`,
      'other wording': [
        'EVENT_NAME,event description,paramName,Data Type,Is Property Required? (Y/N)',
        ...ROWS,
      ].join('\n'),
      'a header of two rows': [
        'Event,,Properties,,',
        'Name,Description,Name,Type,Required',
        ...ROWS,
      ].join('\n'),
      'the description last': [HEADER, ...ROWS]
        .map((row) => row.replace(/(,[^,]*)(.*)/, '$2$1'))
        .join('\n'),
      'TRUE and FALSE': CLEAN.replace('yes', 'TRUE').replace(',no', ',FALSE'),
      'x and a blank': CLEAN.replace('yes', 'x').replace(',no', ','),
      'an Optional column': CLEAN.replace('Required', 'Optional')
        .replace('yes', '')
        .replace(',no', ',x'),
      'type words': CLEAN.replace('string', 'Text').replace('integer', 'int'),
    }),
  )('is the same with %s', async (_name, content) => {
    const { events, omitted, remarks } = await importFile('plan.csv', content);
    expect({ events, omitted, remarks }).toEqual({ events: EVENTS, omitted: [], remarks: [] });
  });

  it('reads values, examples, bounds and paths', async () => {
    const { events } = await importCsv(
      'event,property,type,required,allowed values,example,min,description',
      'a,,,,,,,The event',
      ',size,int,,"1, 2",2,1,"Two\nlines"',
      ',tags,string[],,new | sale,,,5" wide',
      ',items[].id,text,yes,,,,',
      ',cart.total,number,,,,,',
      ',cart,object,,,,,',
      ',utm.source,,,,,,',
    );
    expect(events.a).toEqual({
      description: 'The event',
      properties: {
        size: {
          type: 'integer',
          enum: [1, 2],
          examples: [2],
          minimum: 1,
          description: 'Two\nlines',
        },
        tags: {
          type: 'array',
          items: { type: 'string', enum: ['new', 'sale'] },
          description: '5" wide',
        },
        items: {
          type: 'array',
          items: { type: 'object', properties: { id: { type: 'string' } }, required: ['id'] },
        },
        cart: { type: 'object', properties: { total: { type: 'number' } } },
        'utm.source': {},
      },
    });
  });

  it('tells user and super properties from event properties', async () => {
    const plan = await importCsv(
      'Event,Property,Property Type,Data Type',
      'a,plan,Event Property,string',
      ',email,User Property,string',
      ',build,Super Property,int',
    );
    expect(plan.events.a).toEqual({ properties: { plan: { type: 'string' } } });
    expect(plan.profile).toEqual({ properties: { email: { type: 'string' } } });
    expect(plan.common).toEqual({ properties: { build: { type: 'integer' } } });
  });

  it("reads Mixpanel's Lexicon CSV, without the examples of what is sensitive", async () => {
    const plan = await importCsv(
      'Entity Type,Entity Name,Entity Display Name,Event Volume,Event Tags,Event Hidden,Property Name,Property Type,Property Example Values,Property Required,Property Sensitive',
      'event,Paid,Payment,1200,"shop, kpi",FALSE,,,,,',
      ',,,,,,"skus, all",list,,TRUE,FALSE',
      ',,,,,,email,string,a@example.com,FALSE,TRUE',
    );
    expect(plan.format).toBe('Mixpanel Lexicon CSV');
    expect(plan.events.Paid).toEqual({
      title: 'Payment',
      tags: ['shop', 'kpi'],
      properties: { 'skus, all': { type: 'array' }, email: { type: 'string', sensitive: true } },
      required: ['skus, all'],
    });
    expect(plan.omitted).toEqual([
      '2: The column "Event Volume"',
      '4: An example of a sensitive property',
    ]);
  });

  it('lists, with its line, what it does not understand', async () => {
    const { events, omitted } = await importCsv(
      'event,property,type,required,allowed values,status',
      'a,price,money,sometimes,,live',
      'a,count,int,,"1,000; 2,000",',
      'a,city,text,,"Oslo, Rome, etc.",',
      '```',
    );
    expect(events).toEqual({
      a: { properties: { price: {}, count: { type: 'integer' }, city: { type: 'string' } } },
    });
    expect(omitted).toEqual([
      '2: "sometimes" under "required", which is neither yes nor no',
      '2: The unknown type "money"',
      '2: The column "status"',
      '3: "1,000; 2,000", which does not fit "enum" here',
      '4: "Oslo, Rome, etc.", which does not fit "enum" here',
      '5: A row that is a heading, a remark or a total',
    ]);
  });

  it('joins the rows of an event that comes twice, and says so', async () => {
    const { events, remarks } = await importCsv(HEADER, ROWS[0]!, ROWS[2]!, ROWS[1]!);
    expect(events).toEqual(EVENTS);
    expect(remarks).toEqual([
      '4: The event "signup" is listed twice, first on line 2; its rows were joined',
    ]);
  });
});

describe('a row per event', () => {
  it.each([
    ['event,description,properties', '"plan (string, required), seats (int)"'],
    ['event,description,parameters', 'plan*: string; seats?: integer'],
    ['event,description,properties', '"- plan: text (required)\n- seats: int"'],
    ['event,description,required properties,optional properties', 'plan:string,seats (int)'],
    ['event,description,required,optional', 'plan (text),seats (int)'],
    ['event,description,properties,types,required', '"plan, seats","text, int",plan'],
    ['name,description,param_1,param_2', 'plan* (text),seats (int)'],
  ])('reads %s: %s', async (header, cells) => {
    const { events, omitted } = await importCsv(
      header,
      `signup,Signs up,${cells}`,
      'logout,Leaves,-',
    );
    expect({ events, omitted }).toEqual({ events: EVENTS, omitted: [] });
  });

  it('keeps odd names whole', async () => {
    const { events } = await importCsv(
      'event,properties',
      '__proto__,[App] Page; og:title; __proto__',
      '__x,',
    );
    expect(Object.keys(events)).toEqual(['__proto__', '__x']);
    expect(Object.keys(Object.values(events)[0]!.properties!)).toEqual([
      '[App] Page',
      'og:title',
      '__proto__',
    ]);
  });

  it('reads an unquoted comma that can only be in a sentence, and says so', async () => {
    const { events, remarks } = await importCsv(
      'event,description,owner',
      'a,It is paid, or so it seems,Shop',
    );
    expect(events).toEqual({ a: { description: 'It is paid, or so it seems', owner: 'Shop' } });
    expect(remarks).toEqual([expect.stringMatching(/^2: A comma with no quotes/)]);
  });

  it('points out a row that may be a heading', async () => {
    const { remarks } = await importCsv('event,description', 'account,', 'a,One', 'b,Two');
    expect(remarks).toEqual([expect.stringMatching(/^2: .* may be a heading/)]);
  });
});

describe('a column that says what each row is', () => {
  it("tells events from the user's attributes", async () => {
    const { events, profile } = await importCsv(
      'Type,Name,Description,Properties / Fields',
      'Custom Attribute,total_orders,All so far,int',
      'Custom Event,order_paid,Paid,order_id; total',
      'Custom Event,cart_viewed,Seen,',
      'User trait,plan,The tier,string',
    );
    expect(events).toEqual({
      order_paid: { description: 'Paid', properties: { order_id: {}, total: {} } },
      cart_viewed: { description: 'Seen' },
    });
    expect(profile.properties).toEqual({
      total_orders: { description: 'All so far', type: 'integer' },
      plan: { description: 'The tier', type: 'string' },
    });
  });

  it('gives a property to the event above it', async () => {
    const { events, common } = await importCsv(
      'Name,Kind,Data type',
      'Signed Up,Event,',
      'app,Super property,string',
      'seats,Event property,number',
      'Logged In,Event,',
    );
    expect(events).toEqual({
      'Signed Up': { properties: { seats: { type: 'number' } } },
      'Logged In': {},
    });
    expect(common.properties).toEqual({ app: { type: 'string' } });
  });
});

describe('an ambiguous sheet', () => {
  it.each([
    [
      [HEADER, 'a,One, two,plan,string,', ...ROWS],
      ':2: This row has 6 cells, but the header has 5',
    ],
    [[HEADER, ROWS[0]!, 'a,"Open,plan,string,yes', ROWS[2]!], ':3: A quote that opens in this row'],
    [[HEADER, ',,plan,string,yes'], ':2: This row has a property, but no event'],
    [
      [HEADER, ROWS[0]!, ',,plan,int,yes'],
      /:3: The property "plan" of "signup" is defined twice, first at .*:2/,
    ],
    [['event,properties', 'a,"x, y"', 'a,z'], /:3: The event "a" is defined twice, first at .*:2/],
    [
      ['event,description,properties', 'a,One,x', ',Two,y'],
      ':3: This row describes an event, but names none',
    ],
    [
      ['Event,Event Name', 'Signs up,signup'],
      ':1: The columns "Event" and "Event Name" mean the same',
    ],
  ])('is refused (%#)', async (lines, message) => {
    await expect(importCsv(...lines)).rejects.toThrow(message);
  });
});

describe('a workbook', () => {
  it('gives the events of every sheet that has some, with row numbers', async () => {
    const header = HEADER.split(',');
    const plan = await importFile(
      'plan.xlsx',
      workbook({
        About: { 1: ['How to use this'] },
        Web: {
          1: ['Plan'],
          3: header,
          4: ['signup', 'Signs up', 'plan', 'text', true],
          6: [null, null, 'seats', 'int', 0, 'Ask'],
        },
        App: { 1: header, 2: ['logout', 'Leaves'] },
      }),
    );
    expect(plan.events).toEqual(EVENTS);
    expect(plan.omitted).toEqual([
      'A sheet with no column of event names',
      '6: The column number 6',
    ]);
  });

  it('reads a tab of common or user properties, or of one event, and no glossary', async () => {
    const properties = (name: string) => ({ 3: ['Property', 'Type'], 4: [name, 'string'] });
    const plan = await importFile(
      'plan.xlsx',
      workbook({
        Glossary: {
          1: ['Event Name', 'Its name'],
          2: ['Property Name', 'A key'],
          3: ['Data Type', 'A kind'],
        },
        '2. User properties': properties('tier'),
        'Global props': properties('version'),
        kettle_ordered: properties('colour'),
        Returns: { 1: ['Event name', 'kettle_returned'], ...properties('reason') },
      }),
    );
    expect(namesOf(plan)).toEqual({ kettle_ordered: 'colour', kettle_returned: 'reason' });
    expect(plan.profile).toEqual({ properties: { tier: { type: 'string' } } });
    expect(plan.common).toEqual({ properties: { version: { type: 'string' } } });
  });

  it('does not take a row about the key "event" for a header', async () => {
    const Plan = { 1: ['Event', 'Owner'], 2: ['logout', 'Shop'] };
    const Keys = {
      1: ['Key', 'Holds', 'Note'],
      2: ['event', 'string', 'Name'],
      3: ['page', 'object'],
    };
    const { events } = await importFile('plan.xlsx', workbook({ Plan, Keys }));
    expect(Object.keys(events)).toEqual(['logout']);
  });

  it.each(['', 'book/'])('is read from the folder %j of its archive', async (folder) => {
    const file = workbook({ Web: { 1: ['Event'], 2: ['logout'] } }, folder);
    expect((await importFile('plan.xlsx', file)).events).toEqual({ logout: {} });
  });

  it('is read if its rows and cells have no addresses', async () => {
    const parts = unzipSync(workbook({ Web: { 1: ['Event', 'Owner'], 2: ['logout', 'Shop'] } }));
    const sheet = 'xl/worksheets/s0.xml';
    parts[sheet] = strToU8(strFromU8(parts[sheet]!).replace(/ r="\w+"/g, ''));
    const { events } = await importFile('plan.xlsx', zipSync(parts));
    expect(events).toEqual({ logout: { owner: 'Shop' } });
  });

  it.each([
    [
      'spans too many cells',
      () => workbook({ A: { 1_000_000: Array<string>(26).fill('a') } }),
      '10,000,000 cells',
    ],
    ['is cut short', () => workbook({ A: { 1: ['Event'] } }).slice(0, 100), 'workbook is damaged'],
    ['is another archive', () => zipSync({ 'content.xml': strToU8('<a/>') }), 'no Excel workbook'],
  ])('is refused if it %s', async (_name, make, message) => {
    await expect(importFile('plan.xlsx', make())).rejects.toThrow(message);
  });
});
