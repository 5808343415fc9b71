import type { Properties } from '@trackcue/core';
import { own, setOwn } from '@trackcue/core/internal';
import { readAmplitudeEvent } from './amplitude';
import { asJsonRecord, isObject, joinPath, type Reader } from './record';
import type { Shape } from './shape';

const CUT_LENGTH = 1024;

/** Undoes, in place, what Amplitude does: `cart.total` goes back into `cart`, and cut text is noted. */
function restore(data: Properties, shape: Shape, truncated: string[], path = ''): void {
  for (const key in data) {
    const dot = key.indexOf('.');
    if (dot < 0 || shape.keys.has(key)) continue;
    const head = key.slice(0, dot);
    const holder = own(data, head) ?? {};
    if (!shape.keys.has(head) || !isObject(holder)) continue;
    setOwn(holder, key.slice(dot + 1), data[key]);
    setOwn(data, head, holder);
    delete data[key];
  }
  for (const key in data) {
    const value = data[key];
    if (typeof value === 'string' && value.length === CUT_LENGTH)
      truncated.push(joinPath(path, key));
    else if (isObject(value)) restore(value, shape.property(key), truncated, joinPath(path, key));
  }
}

/** A row of the Export API, or of a warehouse. */
export const readAmplitudeRow: Reader = (raw, plan) => {
  raw.event_properties = asJsonRecord(raw.event_properties);
  const record = readAmplitudeEvent(raw, plan);
  if (record?.event === undefined) return record;
  const truncated: string[] = [];
  restore(record.data as Properties, plan.shapeOf(record.event), truncated);
  if (truncated.length) record.truncated = truncated;
  return record;
};
