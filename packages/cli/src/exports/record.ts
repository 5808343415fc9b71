import type { Call, Properties } from '@trackcue/core';
import type { Plan } from './plan';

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
  /** What the vendor's SDK read off the page, such as its URL. No Lexicon judges it. */
  page?: PageField[];
}

/** A value, after its path in the vendor's record. */
export type PageField = [path: string, value: unknown];

/** Undefined for a record that lacks what its vendor requires. */
export type Reader = (raw: Properties, plan: Plan) => VendorRecord | undefined;

/** For what came out of `JSON.parse`, which needs no closer look. */
export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asRecord(value: unknown): Properties {
  return isObject(value) ? value : {};
}

/** An object, or one as JSON text, as a warehouse's column has it. */
export function asJsonRecord(value: unknown): Properties {
  return asRecord(typeof value === 'string' && value ? JSON.parse(value) : value);
}

export function asText(value: unknown): string | undefined {
  if (typeof value === 'number') return String(value);
  return typeof value === 'string' && value ? value : undefined;
}

export function joinPath(path: string, key: string): string {
  return path ? `${path}.${key}` : key;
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
    if (!isObject(operand)) operations[ours] = operand;
    else operations[ours] = ours === 'unset' ? Object.keys(operand) : clean(operand);
  }
  return operations;
}
