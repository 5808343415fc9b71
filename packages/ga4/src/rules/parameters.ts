import type { Properties } from '@trackcue/core';
import { isDate, isRecord } from '@trackcue/core/internal';
import { ga4ParameterName, type NameOverrides } from './names';

/** The values of nested data, each with its dotted path. GA4 has no use for an empty one. */
export function leavesOf(data: unknown, path: string[] = []): [path: string, value: unknown][] {
  if (isRecord(data)) {
    return Object.entries(data).flatMap(([key, value]) => leavesOf(value, [...path, key]));
  }
  if (data === undefined || data === null || Number.isNaN(data)) return [];
  return [[path.join('.') || 'value', data]];
}

function flatValue(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  if (!Array.isArray(value)) return value;
  return value.some(isRecord) ? JSON.stringify(value) : value.map(flatValue).join();
}

/** An event's data as GA4 takes it: flat, but for the `items` of an e-commerce event. */
export function ga4Parameters(
  data: unknown,
  overrides?: NameOverrides,
  reserved?: RegExp,
): Properties {
  return Object.fromEntries(
    leavesOf(data).map(([path, value]) => {
      const name = ga4ParameterName(path, overrides, reserved);
      return [
        name,
        name === 'items' && Array.isArray(value) && value.every(isRecord)
          ? value.map((item) => ga4Parameters(item, overrides))
          : flatValue(value),
      ];
    }),
  );
}
