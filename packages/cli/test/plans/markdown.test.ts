import { describe, expect, it } from 'vitest';
import { importFolder, importMarkdown, namesOf } from './support';

const SHOP = { kettle_ordered: 'colour price', kettle_returned: 'reason' };
const TABLE = `| Event | Properties |
| --- | --- |
| \`kettle_ordered\` | \`colour\`, \`price\` |
| **kettle_returned** | \`reason\` |`;

/** Backticks are written as ´, to keep the documents readable. */
const read = (text: string) => importMarkdown(text.replaceAll('´', '`').replace(/^ {6}/gm, ''));

describe('a Markdown plan', () => {
  it.each(
    Object.entries({
      'a table': TABLE,
      "a terminal's colour codes": TABLE.replace('Event', '\x1b[1mEvent\x1b[0m'),
      'front matter': `---\ntitle: Plan\nevent: page_viewed\n---\n${TABLE}`,
      'tables with different headers': `
      | Event | Properties |
      |-|-|
      | ´kettle_ordered´ | colour, price |

      | Priority | GA4 event | Trigger | Key params |
      |-|-|-|-|
      | P1 | kettle_returned | A parcel arrives | reason |`,
      'a table that GitHub would not show as meant': `
      | Event | Properties | Trigger |
      |-|-|
      | kettle_ordered | colour (red | blue), price | A visitor pays |
      | kettle_returned | ´reason: 'leak' | 'dent'´ | It comes back |`,
      'a bold label after a sentence, and a remark after braces': `
      ## ´kettle_ordered´
      A visitor pays. **Props**: ´{ colour, price }´.
      ## ´kettle_returned´
      **Props**: ´{ reason }´ (as typed).`,
      'a helper that is called with a value': `${TABLE}
      ## More events
      ### Wrapping it
      ´´´js
      trackKettleOrder('deep_red');
      ´´´`,
      'a table in French': `
      Événement | Paramètres
      -|-
      ´kettle_ordered´ | ´colour´<br>´price´
      ´kettle_returned´ | ´reason´`,
      'a table in HTML': `
      <table>
        <thead><tr><th>Event<th>Property</th><th>Type</th></tr></thead>

        <tr><td colspan="3"><b>Shop &amp; returns</b></td></tr>
        <tr>
          <td rowspan=2><code>kettle_ordered</code></td>
          <td>colour</td><td>string</td>
        </tr>
        <tr><td>price</td><td>number</td></tr>
        <tr><td><a href="#r">kettle_returned</a></td><td>´reason´</td><td>string</td></tr>
      </table>`,
      'tables with headers in no known language': `
      | Atburður | Hvenær |
      |-|-|
      | ´kettle_ordered´ | Greitt |
      | ´kettle_returned´ | Skilað |
      | ´kettle_returned´ | Bilað |

      ### ´kettle_ordered´
      | Heiti | Gerð |
      |-|-|
      | ´colour´ | string |
      | ´price´ | number |
      ### ´kettle_returned´
      - ´reason´`,
      'a table, beside lists and headings of other names': `# Analytics events
      ${TABLE}
      ## Error codes for each event
      - ´lid_missing´
      - ´out_of_stock´
      - ´order_already_paid´
      ## ´visitor_key´
      ## Future events
      - ´kettle_descaled´
      ## Sending events
      ### From the console
      ´´´js
      track('test_event', { test: true });
      ´´´`,
      'a table in Chinese': `
      | 事件名 | 参数 |
      |-|-|
      | ´kettle_ordered´ | ´colour´、´price´（欧元） |
      | ´kettle_returned´ | 可选 ´reason´ |`,
      'a title and a constant beside the name': `
      | Event | Constant | Name | Properties |
      |-|-|-|-|
      | An order | ´KETTLE_ORDERED´ | ´kettle_ordered´ | ´{ colour, price }´ |
      | A return | ´KETTLE_RETURNED´ | ´kettle_returned´ | ´{ reason }´ |`,
      'a row per property, and a banner': `
      | Event | Property | Type |
      |-|-|-|
      | **Shop** | | |
      | ´kettle_ordered´ | ´colour´ | string |
      | | ´price´ | number |
      | ´kettle_returned´ | ´reason´ | string |`,
      'headings with tables and lists': `
      ## 1. ´kettle_ordered´
      | Name | Type |
      |-|-|
      | colour | string |
      | price | number |

      ## 2. kettle_returned
      **Where:**
      - ´ReturnForm´
      **Properties:**
      - ´reason´: why it came back
      - Note: never the address`,
      'titles that declare the name': `
      ### An order
      - **Event name**: ´kettle_ordered´
      - **Parameters**: ´colour´, ´price´

      ### A return
      | Field | Value |
      |-|-|
      | Event | ´kettle_returned´ |
      | Properties | ´reason´ |`,
      'headings with a subheading for the properties': `
      ## Usage events
      ### Order (´kettle_ordered´)
      #### Properties
      - colour
      - price
      #### Files
      - ´orderForm´
      ### Event: ´kettle_returned´
      - ´reason´`,
      'headings with code': `
      ## Events
      ### An order
      ´´´js
      track('kettle_ordered', {
        colour: 'red', // or blue, green
        price,
      });
      ´´´
      ### ´kettle_returned´
      ´´´json
      { "event": "kettle_returned", "properties": { "reason": "leaks" } }
      ´´´`,
      'a list': `
      - ´kettle_ordered´ { ´colour´, ´price´ }
      - ´kettle_returned´ – it comes back (props: ´reason´)`,
      'properties in braces or in prose': `
      - **kettle_ordered** ´{ colour: string, price: number }´
      - **kettle_returned**

      Parameters on ´kettle_returned´: ´reason´.`,
      'a nested list': `
      ## Events
      - Shop
        - kettle_ordered
          - properties: colour, price
          - owner: Shop
        - **kettle_returned**: it comes back
          - ´reason´`,
      'numbered names with their details below': `
      1) ´kettle_ordered´
      - ´event_data´: ´{ colour: string, price?: number }´

      2) ´kettle_returned´
      - Params: ´reason´
      - ´src/forms/return.tsx´`,
      'numbered names that are not set as code, after a naming rule': `# Plan
      - Event name: snake_case

      1. kettle_ordered
      - Params: colour, price

      2. kettle_returned
      - Params: reason`,
      'headings with a type of event below': `
      ## ´kettle_ordered´
      - ´colour´
      - ´price´

      **Event type:** ´purchase´
      ## ´kettle_returned´
      - ´reason´`,
      'a sentence that says which events have the properties below': `# Plan
      | Event | Trigger |
      |-|-|
      | ´kettle_ordered´ | A visitor pays |
      | ´kettle_returned´ | It comes back |
      ## Properties
      Whichever of the shop's pages or of its partners' it comes from, ´kettle_ordered´ carries:
      - ´colour´
      - ´price´

      So does ´kettle_returned´, but only this:
      - ´reason´`,
      'a table, beside the columns of a log of events': `${TABLE}
      ## Operational events
      - ´severity´
      - ´event_name´: ´order_failed´
      - ´error_code´, ´user_id´`,
      'types with no space before them': `
      | Event | Properties |
      |-|-|
      | ´kettle_ordered´ | ´colour:('red'|'blue')´, ´price:number?´ |
      | ´kettle_returned´ | ´reason:string´ |`,
      'a table, beside kinds of events and a list of work to do': `# Plan
      ## Event kinds
      - ´view´: a page shows
      - ´click´: a button is pressed
      ## Events
      ${TABLE}
      ## Wiring
      - ´kettle_ordered´: ´placeOrder´ should send it
      - ´kettle_returned´: ´takeBack´ should send it`,
      'a list of fields for each event': `
      Event-specific fields:
      - ´kettle_ordered´: baseline + ´colour´ + ´price´
      - ´kettle_returned´: baseline + ´reason´`,
      'a feature with "usage" in its name, beside values and reserved names': `# Plan
      ## Kettle usage
      - ´kettle_ordered´ (´colour´, ´price´)
      - ´kettle_returned´ (´reason´)
      ## Reference
      Values in events:
      - ´"home_card_click"´
      ## Reserved event names
      - ´app_update´
      - ´first_open´`,
      'headings, with a table of values below': `
      ## ´kettle_ordered´
      Properties: ´colour´, ´price´
      ## ´kettle_returned´
      Properties: ´reason´

      | Reason | When |
      |-|-|
      | ´lid_jammed´ | It will not open |
      | ´base_cracked´ | It leaks |`,
      'details under subheadings': `
      ## An order
      ### Details
      #### Properties
      ´colour´, ´price´
      #### JS
      ´´´js
      analytics.track('kettle_ordered', {});
      ´´´
      ## ´kettle_returned´
      Fired when it comes back. Properties: ´reason´.`,
      'a list in a fence, with commentary': `
      ## Events (must not carry an address)
      ´´´text
      kettle_ordered { colour, price }
      kettle_returned { reason }
      ´´´
      ## Funnels
      - ´kettle_ordered´ → ´kettle_returned´
      - ´support_called´
      ## Dashboards
      - ´first_ordered´
      - ´first_returned´
      ## Excluded events
      ### ´mouse_moved´`,
      'a summary, and then the details': `
      | Event | Description |
      |-|-|
      | ´kettle_ordered´ | A visitor pays |
      | ´kettle_returned´ | It comes back |

      ### Kettle Ordered
      Properties: ´colour´, ´price´

      ## Notes
      Properties of ´kettle_returned´:
      - ´reason´`,
    }),
  )('is read from %s', async (_name, text) => {
    const plan = await read(text);
    expect(namesOf(plan)).toEqual(SHOP);
    expect(plan.doubt).toBeUndefined();
  });

  it('gives types, values, marks and notes', async () => {
    const { events } = await read(`
      ### Kettle Ordered

      A visitor pays.

      **Trigger**: The payment clears
      **Owner**: Shop

      **Required properties**:
      - **colour**: ´"red" | "blue"´
        - As in the catalogue.
      - ´price´ (number): In euros
      - ´lines´ (array)
        - ´sku´: string

      Optional: ´method´ (email), ´coupon?: string´`);
    expect(events).toEqual({
      'Kettle Ordered': {
        description: 'A visitor pays.',
        'x-trigger': 'The payment clears',
        owner: 'Shop',
        properties: {
          colour: { type: 'string', enum: ['red', 'blue'], description: 'As in the catalogue.' },
          price: { type: 'number', description: 'In euros' },
          lines: {
            type: 'array',
            items: { type: 'object', properties: { sku: { type: 'string' } }, required: ['sku'] },
          },
          method: { description: 'email' },
          coupon: { type: 'string' },
        },
        required: ['colour', 'price', 'lines'],
      },
    });
  });

  it('reads several names in a cell, and lists one that stands for many', async () => {
    const plan = await read(`
      | Event | Properties |
      |-|-|
      | ´boil_started/failed´ | ´level: 'low' | 'full'´ |
      | ´lid_opened´ / ´_closed´ | see below |
      | ´click_*´ | ´label´ |
      | ~~´whistle_played´~~ | none |`);
    expect(namesOf(plan)).toEqual({
      boil_started: 'level',
      boil_failed: 'level',
      lid_opened: '',
      lid_closed: '',
      whistle_played: '',
    });
    expect(plan.events.boil_failed!.properties).toMatchObject({ level: { enum: ['low', 'full'] } });
    expect(plan.events.whistle_played).toEqual({ deprecated: true });
    expect(plan.omitted).toEqual([
      '5: "see below", which is not a property\'s name',
      '6: "click_*", which is not one event\'s name',
    ]);
  });

  it('tells common and user properties, and a glossary, from those of an event', async () => {
    const plan = await read(`
      # Plan
      All events include:
      - ´app_version´ (string, required)
      ## Events
      ${TABLE}
      ## Parameters
      | Parameter | Type |
      |-|-|
      | ´price´ | number |
      ## User properties
      | Name | Type |
      |-|-|
      | ´tier´ | string |`);
    expect(namesOf(plan)).toEqual(SHOP);
    expect(plan.events.kettle_ordered!.properties!.price).toEqual({ type: 'number' });
    expect(plan.common).toEqual({
      properties: { app_version: { type: 'string' } },
      required: ['app_version'],
    });
    expect(plan.profile).toEqual({ properties: { tier: { type: 'string' } } });
  });

  it('leaves out other tables, examples and prose, and lists them', async () => {
    const plan = await read(`${TABLE}

      ## Naming conventions
      - ´user_signed_up´
      - ´file_uploaded´

      ## Reports
      We also count ´kettle_descaled´.

      | Question | Events used |
      |-|-|
      | Which colour sells? | ´kettle_ordered.colour´ |`);
    expect(namesOf(plan)).toEqual(SHOP);
    expect(plan.omitted).toEqual([
      '15: The column "Question"',
      '7: A list item that names no event or property',
      '8: A list item that names no event or property',
      '11: Prose',
      '13: A table that lists no events',
      '11: A name that is only mentioned or proposed',
    ]);
  });

  it('reads names with no known verb among lists of events', async () => {
    const plan = await read(`# Plan
      ## Events
      ### Shop
      - ´kettle_ordered´: A visitor pays
      ### Lid
      - ´lid_opened´: It opens
      ### Speed metrics
      - ´first_paint´: The page shows`);
    expect(Object.keys(plan.events)).toEqual(['kettle_ordered', 'lid_opened', 'first_paint']);
  });

  it('reads paths and long names', async () => {
    const long = 'Shop: take a photo of the lid to end the return';
    const { events } = await read(`# Plan
      ### kettle/ordered
      Sent when a visitor pays.
      ### kettle/context
      Sent when the page shows.
      ## More
      | Event | Trigger |
      |-|-|
      | ´${long}´ | A parcel is packed |`);
    expect(Object.keys(events)).toEqual(['kettle/ordered', 'kettle/context', long]);
  });

  it('gives a column the meaning that it has in other tables with that header', async () => {
    const header = '| Event | Mitgeschickt |\n|-|-|';
    const plan = await read(
      `${header}\n| order_paid | order_id, total |\n\n${header}\n| lid_opened | force |`,
    );
    expect(namesOf(plan)).toEqual({ order_paid: 'order_id total', lid_opened: 'force' });
  });

  it('reads one word with a capital among names of that kind', async () => {
    const { events } = await read('| Event |\n|-|\n| PageView |\n| AddToCart |\n| Lead |');
    expect(Object.keys(events)).toEqual(['PageView', 'AddToCart', 'Lead']);
  });

  it('leaves out a total with rough figures', async () => {
    const plan = await read(
      '| Event | A month | Note |\n|-|-|-|\n| ´lid_opened´ | ~5k | Low |\n| **TOTAL** | ~5k | Fine |',
    );
    expect(namesOf(plan)).toEqual({ lid_opened: '' });
  });

  it('marks the events that a sentence calls gone', async () => {
    const { events } = await read(
      `${TABLE}\n\nThese events are no longer sent.\n- ´lid_opened´\n- ´kettle_returned´`,
    );
    expect(events.lid_opened).toEqual({ deprecated: true });
    expect(events.kettle_returned!.deprecated).toBeUndefined();
  });

  it('is refused if it is only prose', async () => {
    await expect(read('# Plan\n## Next steps\n- Build a dashboard')).rejects.toThrow(
      'This is Markdown with no table, list or headings of events',
    );
  });

  it('is read from a folder only if nothing else there is a plan', async () => {
    const files = { 'shop.md': TABLE, 'more/lid.mdx': '## `lid_opened`' };
    expect(namesOf(await importFolder(files))).toEqual({ ...SHOP, lid_opened: '' });
    expect(namesOf(await importFolder({ ...files, 'a.yaml': 'name: a' }))).toEqual({ a: '' });
  });
});
