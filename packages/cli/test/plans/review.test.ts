import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readPlan } from '../../src/plans/read-plan';
import { makeFolder, trackcue } from '../support/cli';
import { importCsv, importMarkdown, namesOf } from './support';

const TABLE = `## Events
| Event | Properties |
|-|-|
| ´kettle_ordered´ | ´colour´, ´unit_price´ |
| ´kettle_returned´ | ´reason´ |
| ´lid_opened´ | ´colour´ |
| ´lid_closed´ | |
| ´filter_changed´ | |
`;

/** Backticks are written as ´, to keep the documents readable. */
const withBackticks = (text: string) => text.replaceAll('´', '`');

async function remarksOn(text: string, file = 'plan.md') {
  const { remarks } = await readPlan(join(makeFolder({ [file]: withBackticks(text) }), file));
  return remarks.flatMap(({ message, places }) =>
    places.map(({ line, within }) => `${line} ${within}: ${message}`),
  );
}

describe('a name that was not read is pointed out', () => {
  const EVENT = 'This looks like an event, but was not read as one';
  const PROPERTY = 'This looks like a property, but was not read as one';

  it.each([
    [
      'in a list of another kind',
      '## Dashboards\n- ´lid_dropped´\n- ´lid_lost_viewed´',
      [`11 lid_dropped: ${EVENT}`, `12 lid_lost_viewed: ${EVENT}`],
    ],
    [
      'beside a column that was taken for the names',
      '| Note | Event | Trigger |\n|-|-|-|\n| ´plug_pulled´ | No power | Always |\n| x | Dry | Never |',
      [`12 plug_pulled: ${EVENT}`],
    ],
    [
      'under words that seem to forbid it',
      "## Don't forget\n- ´lid_dropped´: it falls to the floor.",
      [`11 lid_dropped: ${EVENT}`],
    ],
    [
      'in a list of properties',
      '| Event | Properties |\n|-|-|\n| ´tea_made´ | cup_size in ml as the maker gives it |',
      ["12 tea_made: Some of this event's properties could not be read"],
    ],
    [
      'in a sentence about an event',
      'Since May, ´lid_closed´ has ´colour´ too.',
      [`10 lid_closed › colour: ${PROPERTY}`],
    ],
    [
      'under a label that is not known',
      '### ´lid_closed´\nMitgeschickt:\n- ´force_used´',
      [`12 lid_closed › force_used: ${PROPERTY}`],
    ],
    [
      'as a key of a sample, beside properties that were read',
      '### ´kettle_ordered´\n´´´js\n{ colour: "red", gift_note: "" }\n´´´',
      [`11 kettle_ordered › gift_note: ${PROPERTY}`],
    ],
    [
      'in a sentence about the properties of an event that has some',
      '### ´kettle_ordered´\nTrigger: a sale\n\nIn the app, ´reason´ is a property as well.',
      [`13 kettle_ordered › reason: ${PROPERTY}`],
    ],
    [
      'as the header of a column under an event',
      '### ´lid_closed´\n| Place | lid_side |\n|-|-|\n| Kitchen | Left |',
      [`11 lid_closed › lid_side: ${PROPERTY}`],
    ],
    [
      'in words that stand for properties',
      '| Event | Properties |\n|-|-|\n| ´tea_made´ | order props + ´cups´ |',
      ["12 tea_made: Some of this event's properties could not be read"],
    ],
  ])('%s', async (_where, more, remarks) => {
    expect(await remarksOn(`${TABLE}\n${more}`)).toEqual(remarks);
  });

  it('under a second key for properties', async () => {
    const plan = 'events:\n  paid:\n    dimensions: [plan]\n    extra_keys: [seats]';
    expect(await remarksOn(plan, 'plan.yaml')).toEqual([`4 paid › seats: ${PROPERTY}`]);
  });

  it('in a column that is not known', async () => {
    const sheet = 'Event,Owner,Mitgeschickt\npaid,Shop,"unit_price, net_total"';
    expect(await remarksOn(sheet, 'plan.csv')).toEqual([
      `2 paid › unit_price: ${PROPERTY}`,
      `2 paid › net_total: ${PROPERTY}`,
    ]);
  });
});

it.each([
  ['We also count lid_dropped.', '10: A name that is only mentioned or proposed'],
  ['## Future events\n- ´lid_dropped´', '11: A name that is only mentioned or proposed'],
  [
    '## Glossary\n| Property | Type |\n|-|-|\n| ´wattage´ | number |',
    '13: This property was given to no event',
  ],
])('a name in %j is listed, and raises no doubt', async (more, note) => {
  const { events, omitted, remarks } = await importMarkdown(withBackticks(`${TABLE}\n${more}`));
  expect(Object.keys(events)).toHaveLength(5);
  expect(omitted).toContain(note);
  expect(remarks).toEqual([]);
});

describe('properties that were told only by their names are pointed out', () => {
  it('in a column', async () => {
    const plan = await importCsv('Event,Mitgeschickt', 'paid,"order_id, total"');
    expect(namesOf(plan)).toEqual({ paid: 'order_id total' });
    expect(plan.remarks).toEqual(['1: The column "Mitgeschickt" was read as properties']);
  });

  it('in a list', async () => {
    const plan = await importMarkdown(
      '## `order_paid`',
      'Mitgeschickt:',
      '- `order_id`',
      '- `total`',
    );
    expect(namesOf(plan)).toEqual({ order_paid: 'order_id total' });
    expect(plan.remarks).toEqual(['3: Properties were taken from a list whose label is not known']);
  });
});

describe('an event that was read on weak evidence is pointed out', () => {
  it.each([
    ['| ´resetAnalytics´ | |', '9 resetAnalytics', 'is spelt unlike the others'],
    ['| ´unit_price´ | |', '9 unit_price', "is a property's name"],
    ['\n## More events\n- ´deckel_auf´', '11 deckel_auf', 'is not described as the others are'],
    [
      '\n## Legacy events\n- ´plug_pulled´',
      '11 plug_pulled',
      'stands among old names, so it is marked as deprecated',
    ],
    ['\n### ´plug_pulled´', '10 plug_pulled', 'is not described as the others are'],
    [
      '\n## Roadmap\n| Event | Trigger |\n|-|-|\n| ´plug_pulled´ | Later |',
      '13 plug_pulled',
      'stands only among plans for later',
    ],
  ])('%j', async (more, place, reason) => {
    expect(await remarksOn(TABLE + more)).toEqual([
      `${place}: This was read as an event, but ${reason}`,
    ]);
  });

  it('under another key than most', async () => {
    const plan = 'events: [paid, refunded]\nproposed_events:\n  - name: shipped';
    expect(await remarksOn(plan, 'plan.yaml')).toEqual([
      '3 shipped: This was read as an event, but stands apart from the others',
    ]);
  });
});

it('a property that is spelt unlike the others is pointed out', async () => {
  expect(await remarksOn(`${TABLE}| ´tea_made´ | ´sort´, ´cups´, ´BrewData´ |`)).toEqual([
    '9 tea_made › BrewData: This was read as a property, but is spelt unlike the others',
  ]);
});

it('a schema that is named as a whole plan is pointed out', async () => {
  const schema = '{ "title": "Shop events", "type": "object", "properties": { "id": {} } }';
  expect(await remarksOn(schema, 'plan.json')).toEqual([
    '1 Shop events: The whole schema was read as one event',
  ]);
});

it('says nothing of functions, files, values and naming rules', async () => {
  const more = `Call ´sendEvent´ from ´src/track_click.ts´, with ´API_KEY´ set.
## Naming
- ´object_clicked´
## Funnel
1. ´kettle_ordered´
2. ´kettle_returned´`;
  expect(await remarksOn(`${TABLE}\n${more}`)).toEqual([]);
});

it('names each doubt in the report, and counts them where it reports success', async () => {
  const names = ['a', 'b', 'c', 'd'].map((it) => `${it}_opened`);
  const folder = makeFolder({
    'plan.md': withBackticks(`${TABLE}\n## More events\nAlso ${names.join(', ')}.`),
  });
  const { status, stdout } = await trackcue(folder, ['import', 'plan.md']);
  expect(status).toBe(0);
  expect(stdout).toContain(names.map((it) => `line 11 (${it})`).join(', '));
  expect(stdout).toContain('Check 4 places under "Worth a look".\nWrote lexicon.json.');
});
