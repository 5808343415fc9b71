import type { Properties } from '../contract/call';
import { isRecord, setOwn } from './snapshot';

/**
 * Lays an event's own data over inherited data. An `undefined` property is absent, so it
 * overrides nothing; data that has no properties (a string, a list) is kept as it is.
 */
export function mergeData<T>(inherited: Properties | null | undefined, own: T): T | Properties {
  if (!inherited || !Object.keys(inherited).length) return own;
  if (own === undefined || own === null) return { ...inherited };
  if (!isRecord(own)) return own;
  const merged = { ...inherited };
  for (const key of Object.keys(own)) {
    if (own[key] !== undefined) setOwn(merged, key, own[key]);
  }
  return merged;
}

/** An event's data for a vendor that takes only properties: any other value goes under `value`. */
export function toProperties(data: unknown): Properties {
  if (isRecord(data)) return { ...data };
  return data === undefined || data === null ? {} : { value: data };
}
