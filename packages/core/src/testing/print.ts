import { isDate, isRecord } from '../data/snapshot';

/** What `expect.any(String)` and its kind give, in every runner. */
interface RunnerMatcher {
  asymmetricMatch(value: unknown, utilities?: unknown): boolean;
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

export function isAsymmetric(value: unknown): value is RunnerMatcher {
  return typeof (value as Partial<RunnerMatcher> | null)?.asymmetricMatch === 'function';
}

export function printKey(key: string): string {
  return /^[\w$]+$/.test(key) ? key : JSON.stringify(key);
}

/** A value on one line. Keys are sorted, so two values are equal if they print alike. */
export function print(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (isAsymmetric(value)) {
    return value.toAsymmetricMatcher?.() ?? `${String(value)}(${print(value.sample)})`;
  }
  if (isDate(value)) return `Date(${value.toJSON()})`;
  if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.keys(value)
    .sort()
    .map((key) => `${printKey(key)}: ${print(value[key])}`);
  return entries.length ? `{ ${entries.join(', ')} }` : '{}';
}
