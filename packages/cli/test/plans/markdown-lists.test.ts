import { describe, expect, it } from 'vitest';
import { importMarkdown, namesOf } from './support';

/** Backticks are written as ´, to keep the documents readable. */
const read = (text: string) => importMarkdown(text.replaceAll('´', '`').replace(/^ {6}/gm, ''));

const TABLE = `# Plan
      ## Events
      | Event | Properties |
      |-|-|
      | ´kettle_ordered´ | ´colour´, ´unit_price´ |
      | ´kettle_returned´ | ´errorCode´, ´reason´ |
`;
const SHOP = { kettle_ordered: 'colour unit_price', kettle_returned: 'errorCode reason' };

describe('beside a table of events, these add nothing:', () => {
  it.each(
    Object.entries({
      'the values of a property': `
      ´reason´ is at present one of:
      - ´lid_cracked´
      - ´never_arrived´`,
      'error codes under a heading': `### Causes
      - ´lid_cracked´
      - ´delivery_failed´`,
      'a glossary of properties': `### Event details
      - ´errorCode´: what the carrier said
      - ´reason´: what the buyer said`,
      'the fields of a contract': `
      The contract for these events:
      - ´owner´: ´team_id´, ´desk_id´`,
      'a table of values that sound like events': `### ´reason´ values
      | Value | Meaning |
      |-|-|
      | ´lid_cracked´ | It came so |
      | ´order_cancelled´ | Too late |`,
      'hooks that send them': `## Where events are sent
      - ´useOrderClicked´ (´kettle_id´, ´user_id´)
      - ´useLidOpened´ (´kettle_id´, ´user_id´)
      - ´useLidClosed´`,
      'the same names in capitals': `## Weights
      | Event | Weight |
      |-|-|
      | ´KETTLE_ORDERED´ | 2 |`,
      "a vendor's names for them": `## Mapping to the pixel
      | Event | Pixel | Parameters |
      |-|-|-|
      | ´kettle_ordered´ | Purchase | ´content_ids´ |`,
      'a heading over more of them': `## Trial: ´lid_tested´
      ### Events
      - ´kettle_ordered´`,
    }),
  )('%s', async (_name, more) => {
    expect(namesOf(await read(TABLE + more))).toEqual(SHOP);
  });
});

describe('a run of events', () => {
  it.each([
    '## Events\n´lid_opened´ · ´lid_closed´ ·\n´register´',
    '## Events\n- Shop: ´lid_opened´, ´lid_closed´ (by hand), ´register´',
    '# Kettle\nAt home: ´lid_opened´, ´lid_closed´ (by hand) and ´register´.',
  ])('is read from %j', async (text) => {
    expect(Object.keys((await read(text)).events)).toEqual([
      'lid_opened',
      'lid_closed',
      'register',
    ]);
  });

  it('gives each its own properties', async () => {
    const plan = await read(
      '## Events\n´lid_opened´ (´angle´), ´404_viewed´, ´lid_closed´ (´force´)',
    );
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle', '404_viewed': '', lid_closed: 'force' });
  });
});

describe('a document that has its events only in code', () => {
  const code = (text: string) => read(`# Kettle\n## Events\n´´´ts\n${text}\n´´´`);

  it.each([
    'interface Events {\n lid_opened: { angle: number }\n lid_closed: {}\n tea_made: {}\n}',
    'lid_opened: { angle: 90 }\nlid_closed: {}\ntea_made: {}',
    "track('lid_opened', { angle: 90 });\ntrack('lid_closed');\ntrack('tea_made');",
  ])('is read from %j', async (text) => {
    const plan = await code(text);
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle', lid_closed: '', tea_made: '' });
    expect(plan.remarks).toEqual(['3: Events were taken from code']);
  });

  it.each([
    "type Name =\n | 'lid_opened'\n | 'lid_closed'\n | 'tea_made';",
    "enum Name { Opened = 'lid_opened', Closed = 'lid_closed', Made = 'tea_made' }",
  ])('is read from %j', async (text) => {
    expect(Object.keys((await code(text)).events)).toEqual([
      'lid_opened',
      'lid_closed',
      'tea_made',
    ]);
  });

  it('is read from a plan in YAML', async () => {
    const plan = await code(
      'events:\n - name: lid_opened\n   params: [angle]\n - lid_closed\n - tea_made',
    );
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle', lid_closed: '', tea_made: '' });
  });

  it('is no plan if it shows only a call or two', async () => {
    await expect(code("track('lid_opened');")).rejects.toThrow('no table, list or headings');
  });
});

describe('an event and its properties are read from', () => {
  const FENCE = '´´´';
  const sample = (code: string) => `## ´lid_opened´\n${FENCE}code\n${code}\n${FENCE}`;

  it.each(
    Object.entries({
      'a paragraph that defines it': '# Events\n´lid_opened´ — by hand\nProps: ´angle´, ´side´',
      'plain words under its name': '# Events\n**lid_opened**: By hand\n- angle: how far\n- side',
      'a name with a colon': '# Events\n´lid_opened´:\n- ´angle´\n- ´side´',
      'a call': '# Events\n- ´lid_opened({ angle, side })´',
      "a tracker's call": "# Events\n- ´track('lid_opened', { angle, side })´",
      'a list after an arrow': '# Events\n- ´lid_opened´ → ´angle´, ´side´',
      'an indented list in plain text': `# Events\n${FENCE}\nlid_opened\n  - angle\n  - side\n${FENCE}`,
      'a heading that names it': '# Plan\n## Properties for lid_opened\n- ´angle´\n- ´side´',
      'a remark in brackets': '# Events\n- ´lid_opened´ - By hand (with ´angle´ and ´side´)',
      'a cell that adds shared ones':
        '| Event | Props |\n|-|-|\n| ´lid_opened´ | ´angle´, ´side´ + common |',
      'a label "Includes"': '## ´lid_opened´\n- **Includes:** ´angle´, ´side´',
      'a description':
        '| Event | Description |\n|-|-|\n| ´lid_opened´ | Up. Props: ´angle´, ´side´ |',
      'labelled parts of a cell':
        '| Event | Properties |\n|-|-|\n| ´lid_opened´ | Always: ´angle´ (int). By hand: ´side´ (text) |',
      YAML: sample('properties:\n  angle: 90 # Degrees\n  side: left'),
      Swift: sample('Analytics.logEvent("lid_opened", parameters: ["angle": a, "side": s])'),
      Kotlin: sample('bundle.putInt("angle", a)\nbundle.putString("side", s)'),
      'a type with comments': sample(
        'interface P {\n /** Far, or not */\n readonly angle: number\n side: Side\n}',
      ),
    }),
  )('%s', async (_name, text) => {
    expect(namesOf(await read(text))).toEqual({ lid_opened: 'angle side' });
  });

  it('a cell with several, under a header that announces them', async () => {
    const plan = await read(`| Event (properties) | Why |
      |-|-|
      | lid_opened (angle) / lid_closed · tea_made (cups, sort) | Use |
      | tip_shown / dismissed | Help |`);
    expect(namesOf(plan)).toEqual({
      lid_opened: 'angle',
      lid_closed: '',
      tea_made: 'cups sort',
      tip_shown: '',
      tip_dismissed: '',
    });
  });
});

describe('properties', () => {
  it('that follow a list of events go to each', async () => {
    const plan = await read(`## Lid events
      - ´lid_opened´
      - ´lid_closed´

      Key fields across lid events:
      - ´angle´`);
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle', lid_closed: 'angle' });
    expect(plan.remarks).toEqual(['5: These properties were given to each event listed above']);
  });

  it("stay with each item's event, whatever is said above the list", async () => {
    const plan = await read(`## Parameters
      Each event includes these parameters:
      - lid_opened: ´angle´
      - lid_closed: ´force´`);
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle', lid_closed: 'force' });
    expect(plan.common).toBeUndefined();
  });

  it.each([
    '### ´kettle_lost´\nSame shape as ´kettle_returned´. Sent by the carrier.',
    '### ´kettle_lost´\nSame required props as ´_returned´, plus:\n- ´reason´',
    '| ´kettle_lost´ | 与 kettle_returned 相同 |',
    '| ´kettle_lost´ | igual que ´kettle_returned´ |',
  ])("are another event's in %j", async (more) => {
    const { events } = await read(TABLE + more);
    expect(Object.keys(events.kettle_lost!.properties!).sort()).toEqual(['errorCode', 'reason']);
  });

  it('are added by a sentence, as a guess', async () => {
    const plan = await read(`${TABLE}\n´kettle_ordered´ also carries ´coupon´ and ´gift´.`);
    expect(namesOf(plan).kettle_ordered).toBe('colour unit_price coupon gift');
    expect(plan.remarks).toEqual(['8: Properties were taken from a sentence']);
  });

  it("stand in brackets in an event's cell", async () => {
    const plan = await read('| Event | Trigger |\n|-|-|\n| ´lid_opened´ (side: left) | Always |');
    expect(namesOf(plan)).toEqual({ lid_opened: 'side' });
  });

  it('come from every sample of an event', async () => {
    const plan = await read(
      '## ´lid_opened´\n´´´\n{ angle: 1 }\n´´´\nor\n´´´\n{ failed: true }\n´´´',
    );
    expect(namesOf(plan)).toEqual({ lid_opened: 'angle failed' });
  });

  it('are not the words under a vague label', async () => {
    const plan = await read('## ´lid_opened´\n- When: always\n- Data: name of the buyer, brand');
    expect(namesOf(plan)).toEqual({ lid_opened: '' });
  });

  it('of all events may stand on one line', async () => {
    const plan = await read(`${TABLE}\nCommon properties: ´locale´, ´shop_id´`);
    expect(Object.keys(plan.common!.properties!)).toEqual(['locale', 'shop_id']);
  });

  it('of all events are not their values, or rules about them', async () => {
    const plan = await read(`${TABLE}## Context
      | Field | Values |
      |-|-|
      | ´heat´ | ´keep_warm´ or ´rolling´ |

      They mean:
      - ´keep_warm´: under the boil
      - ´rolling´: at the boil
      ### Rules between fields
      - ´fast_boil´ requires a full kettle.`);
    expect(Object.keys(plan.common!.properties!)).toEqual(['heat']);
  });
});

it.each([
  [
    '## Events\n- **Lid Opened**: by hand\n  - angle_deg\n- Lid Closed\n- Page Views',
    { 'Lid Opened': 'angle_deg', 'Lid Closed': '' },
  ],
  [
    '## Events\n### Kettle Page (´view´)\nPayload:\n´´´\n{ type: "view", kettle_id: 1 }\n´´´',
    { view: 'kettle_id' },
  ],
  [
    '# Plan\n´lid_opened´ should carry only this:\n- ´angle´\n- ´hand_used´',
    { lid_opened: 'angle hand_used' },
  ],
  ['## Events\n- ´lid_opened´ (consent-gated)', { lid_opened: '' }],
  [
    '| Event | Own parameters |\n|-|-|\n| ´lid_opened´ | lid_id, how far, how fast |',
    { lid_opened: 'lid_id' },
  ],
])('reads %j', async (text, events) => {
  expect(namesOf(await read(text))).toEqual(events);
});

it('takes "Roadmap" for a feature if events are named after it', async () => {
  const more = '## Roadmap\n| Event | Properties |\n|-|-|\n| ´roadmap_viewed´ | ´colour´ |';
  expect((await read(TABLE + more)).remarks).toEqual([]);
});

it('reads the list after a sentence that denies something before its "but"', async () => {
  const plan = await read(`# Analytics events
      The shop does not send these yet, but the names are settled:
      - ´kettle_ordered´
      - ´kettle_returned´`);
  expect(namesOf(plan)).toEqual({ kettle_ordered: '', kettle_returned: '' });
});
