import { expect, it } from 'vitest';
import { toMixpanelEvent, toMixpanelValue } from '../src/mapping';

const stamp = { id: 'id-1', timestamp: 1000 };

it('gives an event our id and time, whatever its data says', () => {
  const data = Object.freeze({ time: 'noon', bucket: 'b', slot: { time: 'noon' }, length: 'long' });
  expect(toMixpanelEvent({ ...stamp, type: 'track', event: 'a:clicked', data })).toEqual([
    'a:clicked',
    {
      time: 1000,
      $insert_id: 'id-1',
      time_: 'noon',
      bucket_: 'b',
      slot: { time: 'noon' },
      length: 'long',
    },
  ]);
});

it('puts data that has no properties under value', () => {
  expect(toMixpanelEvent({ ...stamp, type: 'track', event: 'a', data: [1] })[1].value).toEqual([1]);
});

it('converts dates and numeric lengths at any depth', () => {
  expect(toMixpanelValue({ list: [{ length: 0, at: new Date(0) }] })).toEqual({
    list: [{ length_: 0, at: '1970-01-01T00:00:00' }],
  });
});

it('keeps a property named __proto__', () => {
  const text = '{"__proto__":{"a":1}}';
  expect(JSON.stringify(toMixpanelValue(JSON.parse(text)))).toBe(text);
});

it('leaves a server its way to locate the user', () => {
  const [, properties] = toMixpanelEvent({
    ...stamp,
    type: 'track',
    event: 'a',
    data: { ip: '10.0.0.1' },
  });
  expect(properties).toEqual({ time: 1000, $insert_id: 'id-1', ip: '10.0.0.1' });
});
