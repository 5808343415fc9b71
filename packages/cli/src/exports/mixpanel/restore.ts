import type { Properties } from '@trackcue/core';
import { unescaped } from '../own-properties';
import { isObject, joinPath } from '../record';
import type { Shape } from '../shape';

const MIXPANEL_DATE = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/;
/** Strings are cut at 255 bytes, less a character that would straddle the limit. */
const CUT_BYTES = 252;
/** Mixpanel keeps three levels; this only stops a runaway. */
const MAX_PATH_LENGTH = 1000;

/**
 * Undoes what Mixpanel does to values: dates lose their zone, and long strings their
 * end. The paths of those strings are added to `truncated`.
 */
export function restoreMixpanelData(
  data: Properties,
  shape: Shape,
  truncated: string[] = [],
  path = '',
): Properties {
  let restored: Properties | undefined;
  for (const key in data) {
    const value = data[key];
    if (!mayHaveChanged(value)) continue;
    restored ??= { ...data };
    restored[key] = restoreValue(value, shape.property(key), truncated, joinPath(path, key));
  }
  return restored ?? data;
}

function mayHaveChanged(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'object';
  return value.length === 'YYYY-MM-DDTHH:MM:SS'.length || value.length * 3 >= CUT_BYTES;
}

function restoreValue(value: unknown, shape: Shape, truncated: string[], path: string): unknown {
  if (!shape.schemas.length || path.length > MAX_PATH_LENGTH) return value;
  if (isObject(value)) {
    const entries = Object.entries(value).map(([key, it]) => [unescaped(key, shape), it]);
    return restoreMixpanelData(Object.fromEntries(entries), shape, truncated, path);
  }
  if (Array.isArray(value)) {
    return value.map((item, at) => restoreValue(item, shape.items, truncated, `${path}[${at}]`));
  }
  if (typeof value !== 'string') return value;
  if (value.length <= 255 && Buffer.byteLength(value) >= CUT_BYTES) truncated.push(path);
  if (!MIXPANEL_DATE.test(value)) return value;
  const format = shape.keyword('format');
  if (format === 'date') return value.replace('T00:00:00', '');
  return format === 'date-time' ? `${value}Z` : value;
}
