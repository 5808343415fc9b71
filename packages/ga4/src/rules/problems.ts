import type { Properties } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import { MAX_NAME_LENGTH } from './names';
import {
  RESERVED_EVENT,
  RESERVED_PARAMETER,
  RESERVED_PREFIX,
  RESERVED_USER_PROPERTY,
} from './reserved';

/** Something that GA4 would drop or cut without saying so. */
export interface Ga4Problem {
  code: 'illegal-name' | 'reserved-name' | 'too-long' | 'too-many' | 'nested-value' | 'collision';
  /** The parameter's name; empty when the problem is the event's. */
  path: string;
  message: string;
}

export type Ga4NameKind = 'event' | 'parameter' | 'user property';

const MAX_PARAMETERS = 25;
const MAX_ITEMS = 200;
const MAX_USER_PROPERTY_NAME_LENGTH = 24;

function maxValueLength(name: string, kind: Ga4NameKind): number {
  if (kind === 'user property') return 36;
  if (name === 'page_title') return 300;
  if (name === 'page_referrer') return 420;
  return name === 'page_location' ? 1000 : 100;
}

function isReserved(name: string, kind: Ga4NameKind): boolean {
  const names = {
    event: RESERVED_EVENT,
    parameter: RESERVED_PARAMETER,
    'user property': RESERVED_USER_PROPERTY,
  };
  return RESERVED_PREFIX.test(name) || names[kind].test(name);
}

/** The problems of a name as GA4 gets it, that is, after mapping. */
export function ga4NameProblems(name: string, kind: Ga4NameKind = 'event'): Ga4Problem[] {
  const problem = (code: Ga4Problem['code'], text: string): Ga4Problem[] => [
    { code, path: kind === 'event' ? '' : name, message: `The ${kind} name "${name}" ${text}.` },
  ];
  const maxLength = kind === 'user property' ? MAX_USER_PROPERTY_NAME_LENGTH : MAX_NAME_LENGTH;
  if (isReserved(name, kind)) return problem('reserved-name', 'is reserved in GA4');
  if (!/^\p{L}[\p{L}\p{M}\p{N}_]*$/u.test(name)) {
    return problem(
      'illegal-name',
      'is not legal in GA4, which wants a letter and then only letters, digits and "_"',
    );
  }
  return name.length > maxLength
    ? problem('too-long', `has ${name.length} characters, and GA4 allows ${maxLength}`)
    : [];
}

function valueProblems(name: string, value: unknown, kind: Ga4NameKind): Ga4Problem[] {
  const problem = (code: Ga4Problem['code'], text: string): Ga4Problem[] => [
    { code, path: name, message: `The ${kind} "${name}" ${text}.` },
  ];
  if (kind === 'parameter' && name === 'items' && Array.isArray(value) && value.every(isRecord)) {
    return value.length > MAX_ITEMS
      ? problem('too-many', `has ${value.length} items, and GA4 keeps ${MAX_ITEMS}`)
      : [];
  }
  if (typeof value === 'object' && value) {
    return problem('nested-value', 'is nested, and GA4 takes only text, numbers and booleans');
  }
  const maxLength = maxValueLength(name, kind);
  return typeof value === 'string' && value.length > maxLength
    ? problem('too-long', `is longer than the ${maxLength} characters that GA4 keeps`)
    : [];
}

function propertyProblems(properties: Properties, kind: Ga4NameKind): Ga4Problem[] {
  return Object.entries(properties).flatMap(([name, value]) => [
    ...ga4NameProblems(name, kind),
    ...valueProblems(name, value, kind),
  ]);
}

/** The problems of an event as GA4 gets it, that is, after `ga4EventName` and `ga4Parameters`. */
export function ga4EventProblems(name: string, parameters: Properties = {}): Ga4Problem[] {
  const problems = [...ga4NameProblems(name), ...propertyProblems(parameters, 'parameter')];
  const count = Object.keys(parameters).length;
  if (count > MAX_PARAMETERS) {
    const message = `The event has ${count} parameters, and GA4 keeps ${MAX_PARAMETERS}.`;
    problems.push({ code: 'too-many', path: '', message });
  }
  return problems;
}

export function ga4UserPropertyProblems(properties: Properties): Ga4Problem[] {
  return propertyProblems(properties, 'user property');
}

/** The names that become one under `toGa4`, such as `a:clicked` and `a-clicked`. */
export function ga4Collisions(
  names: Iterable<string>,
  toGa4: (name: string) => string,
): (Ga4Problem & { names: [first: string, second: string] })[] {
  const firstByMapped = new Map<string, string>();
  return [...new Set(names)].flatMap((name) => {
    const mapped = toGa4(name);
    const first = firstByMapped.get(mapped);
    if (first === undefined) {
      firstByMapped.set(mapped, name);
      return [];
    }
    const message = `"${first}" and "${name}" are both "${mapped}" in GA4.`;
    return { code: 'collision', path: '', names: [first, name], message };
  });
}
