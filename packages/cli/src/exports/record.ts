import type { Call, Properties } from '@trackcue/core';
import { isRecord, setOwn } from '@trackcue/core/internal';
import type { Plan } from './plan';
import type { Shape } from './shape';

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
  /** The data is all that a profile holds, and not a change to it. */
  isWholeProfile?: true;
  /** The paths of values that the vendor may have cut short. They cannot be judged. */
  truncated?: string[];
}

/** Undefined for a record that lacks what its vendor requires. */
export type Reader = (raw: Properties, plan: Plan) => VendorRecord | undefined;

/** Where adapters put a page view's name, which is no part of its data. */
export const PAGE_NAME = 'name';

export function asRecord(value: unknown): Properties {
  return isRecord(value) ? value : {};
}

/** An object, or one as JSON text, as a warehouse's column has it. */
export function asJsonRecord(value: unknown): Properties {
  return asRecord(typeof value === 'string' && value ? JSON.parse(value) : value);
}

export function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value ? value : undefined;
}

/** Reads an ISO time, or a count of seconds, milliseconds or microseconds, quoted or not. */
export function asTime(value: unknown): number | undefined {
  if (typeof value === 'string') {
    if (value[4] !== '-') return asTime(Number(value));
    // JavaScript would take a time with no zone for local; vendors mean UTC.
    const hasZone = value.endsWith('Z') || /(UTC|:\d\d(\.\d+)? ?[+-][\d:]+)$/.test(value);
    return Date.parse(hasZone ? value : `${value}Z`) || undefined;
  }
  if (typeof value !== 'number' || !(value > 0 && value < 1e17)) return undefined;
  // The units are a thousand apart, so each has its own range for any date after 1973.
  return Math.round(value < 1e11 ? value * 1000 : value < 1e14 ? value : value / 1000);
}

export function joinPath(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
}

/** An adapter adds `_` to a name that its vendor would misread. The Lexicon shows which it was. */
function unescaped(key: string, { properties }: Shape): string {
  const isEscaped = key.endsWith('_') && !properties.has(key) && properties.has(key.slice(0, -1));
  return isEscaped ? key.slice(0, -1) : key;
}

/**
 * Leaves out a vendor's own properties, but for those that the Lexicon declares as the app's.
 * Those of the `envelope` are the vendor's whatever the Lexicon says.
 */
export function withoutOwn(
  properties: Properties,
  isOwn: (key: string) => boolean,
  shape: Shape,
  envelope: readonly string[] = [],
): Properties {
  const declared = shape.properties;
  const data: Properties = {};
  for (const key in properties) {
    const name = declared.has(key) ? key : isOwn(key) ? undefined : unescaped(key, shape);
    if (name !== undefined && !envelope.includes(key)) setOwn(data, name, properties[key]);
  }
  return data;
}

/** Marks an event that the vendor makes itself, unless the Lexicon plans for it. */
export function builtIn(event: string, ownEvents: RegExp, plan: Plan): true | undefined {
  return (!plan.events.has(event) && ownEvents.test(event)) || undefined;
}

/** Gives a vendor's profile operations trackcue's names. `names` maps ours to theirs. */
export function profileOperations(
  raw: Properties,
  names: Record<string, string>,
  clean: (properties: Properties) => Properties,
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
