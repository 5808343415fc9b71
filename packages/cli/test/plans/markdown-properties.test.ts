import { describe, expect, it } from 'vitest';
import { importMarkdown, namesOf } from './support';

const FENCE = '```';
const TABLE = [
  '| Event | Trigger |',
  '|-|-|',
  '| `lid_opened` | It is lifted |',
  '| `lid_closed` | It is let down |',
  '',
];

describe("an event's properties in Markdown", () => {
  it('are taken from an object under their label, beside those of a list', async () => {
    const plan = await importMarkdown(
      '## `kettle_ordered`',
      '**Standard fields:**',
      '- `shop_id`: the shop',
      '',
      '**Properties:**',
      `${FENCE}json`,
      '{ "colour": "red" | "blue", "price": 20 }',
      FENCE,
      '**Example:**',
      `${FENCE}json`,
      '{ "debug": true }',
      FENCE,
    );
    expect(namesOf(plan)).toEqual({ kettle_ordered: 'shop_id colour price' });
  });

  it('are read from plain text whose lines go on, indented', async () => {
    const plan = await importMarkdown(
      '## `kettle_ordered`',
      'Properties:',
      FENCE,
      'colour: string — as painted',
      '  one of "red" | "blue"',
      '       | "green"',
      'price: number',
      FENCE,
    );
    expect(namesOf(plan)).toEqual({ kettle_ordered: 'colour price' });
  });

  it.each([
    ['a list', ['- `angle` (number, required)']],
    ['an object', [`${FENCE}ts`, '{ angle: number }', FENCE]],
  ])('are shared, as optional, by the table before %s', async (_, lines) => {
    const plan = await importMarkdown(...TABLE, '**Properties for all lid moves:**', ...lines);
    expect(namesOf(plan)).toEqual({ lid_closed: 'angle', lid_opened: 'angle' });
    expect(plan.remarks).toContain('6: These properties were given to each event listed above');
  });

  it('are not shared if the code shows several objects', async () => {
    const code = [`${FENCE}ts`, '{ angle: number }', '{ force: number }', FENCE];
    const plan = await importMarkdown(...TABLE, '**Properties:**', ...code);
    expect(namesOf(plan)).toEqual({ lid_closed: '', lid_opened: '' });
  });

  it('are not shared if the label names one event in words', async () => {
    const plan = await importMarkdown(...TABLE, '**Lid Opened parameters:**', '- `angle`');
    expect(namesOf(plan).lid_closed).toBe('');
  });

  it('leave the key that holds them out of the common ones', async () => {
    const { common } = await importMarkdown(
      '## Events',
      ...TABLE,
      '## Standard fields',
      '- `sent_at` (timestamptz)',
      '- `properties` (jsonb)',
    );
    expect(common!.properties).toEqual({ sent_at: { type: ['string', 'number'] } });
  });

  it('are not the values in a sentence under a vague label', async () => {
    const plan = await importMarkdown(
      '## `kettle_boiled`',
      '- **Data:** `{ seconds }`, counted from `0`.',
      '- **Context rule:** `eco` needs `half_full` or `empty`.',
    );
    expect(namesOf(plan)).toEqual({ kettle_boiled: 'seconds' });
  });

  it('are none where they are `null`', async () => {
    const plan = await importMarkdown('## `kettle_boiled`', '- **Payload:** `null`');
    expect(namesOf(plan)).toEqual({ kettle_boiled: '' });
  });

  it('are not given the type null by one value', async () => {
    const { events } = await importMarkdown(
      '## `kettle_boiled`',
      '- `room_id`: null (at first) or the room',
    );
    expect(events.kettle_boiled!.properties!.room_id).not.toHaveProperty('type');
  });
});
