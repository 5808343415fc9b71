import type { Call, Lexicon, Properties } from '@trackcue/core';
import { eventRules, isRecord, own, setOwn } from '@trackcue/core/internal';

/** One call as it reached a vendor, put back into trackcue's terms. */
export interface VendorRecord {
  type: Call['type'];
  /** The event's name in the Lexicon's terms. A page view is `page:viewed`. */
  event?: string;
  /** Properties, traits or profile operations, without what the vendor adds. */
  data: unknown;
  id?: string;
  /** Milliseconds since 1970. */
  timestamp?: number;
  userId?: string;
  anonymousId?: string;
  /** The vendor made this event itself, so no Lexicon has to list it. */
  builtIn?: true;
}

/** Undefined for a record that lacks what its vendor requires. */
export type Reader = (raw: Properties, lexicon: Lexicon) => VendorRecord | undefined;

/** Stands in where there is no Lexicon. */
export const EMPTY_LEXICON: Lexicon = { version: 1, events: {} };

export function asRecord(value: unknown): Properties {
  return isRecord(value) ? value : {};
}

export function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value ? value : undefined;
}

/** Reads an ISO time, or a count of seconds, milliseconds or microseconds, quoted or not. */
export function asTime(value: unknown): number | undefined {
  if (typeof value !== 'number' && typeof value !== 'string') return undefined;
  const count = Number(value);
  if (Number.isNaN(count)) return Date.parse(value as string) || undefined;
  // The units are a thousand apart, so each has its own range for any date after 1973.
  if (count <= 0 || count >= 1e17) return undefined;
  return Math.round(count < 1e11 ? count * 1000 : count < 1e14 ? count : count / 1000);
}

/** What the Lexicon declares for an event. */
export function declaredFor(lexicon: Lexicon, event: string): Properties | undefined {
  return eventRules(lexicon, event)?.schema.properties;
}

/** Leaves out a vendor's own properties, but for those that the Lexicon declares as the app's. */
export function withoutOwn(
  properties: Properties,
  isOwn: (key: string) => boolean,
  declared?: Properties,
): Properties {
  const data: Properties = {};
  for (const key of Object.keys(properties)) {
    if (!isOwn(key) || own(declared, key) !== undefined) setOwn(data, key, properties[key]);
  }
  return data;
}

/** Marks an event that the vendor makes itself, unless the Lexicon plans for it. */
export function builtIn(isOwn: boolean, lexicon: Lexicon, event: string): true | undefined {
  return (isOwn && !own(lexicon.events, event)) || undefined;
}

/** Gives a vendor's profile operations trackcue's names. `names` maps ours to theirs. */
export function profileOperations(
  raw: Properties,
  names: Record<string, string>,
  clean: (properties: Properties) => Properties = (properties) => properties,
): Properties {
  const operations: Properties = {};
  for (const [ours, theirs] of Object.entries(names)) {
    const operand = raw[theirs];
    if (operand === undefined) continue;
    if (!isRecord(operand)) operations[ours] = operand;
    else operations[ours] = ours === 'unset' ? Object.keys(operand) : clean(operand);
  }
  return operations;
}
