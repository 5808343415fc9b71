import type { Properties } from '../contract/call';
import { withoutCredentials } from './credentials';

/** A text counts as one more value for each 100 characters. */
const MAX_VALUES = 200_000;
/** An object with many circles or nodes in it is a framework's own, and no data at all. */
const VALUES_PER_LOSS = 2000;
const MAX_DEPTH = 100;

/** By tag, not `instanceof`, which fails for a Date from an iframe or a test runner's sandbox. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]';
}

/** Whether a value holds named properties. */
export function isRecord(value: unknown): value is Properties {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn(target: Properties, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true });
}

const loss = (key: string | number, why: string): Error => new Error(`"${key}" is ${why}`);

/**
 * Copies data as it will be sent, so that it keeps the values of its moment and no vendor can
 * throw on it. It follows `JSON.stringify`, except that a Date stays a Date, a BigInt becomes
 * its digits, a Set becomes a list and a URL loses its credentials. What cannot be sent is left
 * out and given to `onLoss`; the rest is kept. Past the limit of size, what is left out is one
 * whole property, `level` steps below `data`.
 */
export function snapshot<T>(data: T, onLoss?: (error: unknown) => void, level = 1): T {
  const ancestors: unknown[] = [];
  let allowance = MAX_VALUES;
  let left = allowance;

  function copy(holder: object, key: string | number): unknown {
    const depth = ancestors.length;
    try {
      let value = (holder as Properties)[key] as Properties | undefined;
      left -= typeof value === 'string' ? 1 + (value as string).length / 100 : 1;
      if (typeof value === 'object' && value) {
        if (isDate(value)) return isNaN(+value) ? null : new Date(value);
        if (ancestors.includes(value)) throw loss(key, 'circular');
        // Before the items of a long list or a buffer are read.
        if ((value.length as number) > left && !isRecord(value)) left = -1;
      }
      if (left < 0 || depth > MAX_DEPTH) throw loss(key, 'too large');
      ancestors.push(value);
      if (typeof value?.toJSON === 'function') value = value.toJSON(String(key));
      if (typeof value === 'string') return withoutCredentials(value);
      if (typeof value === 'bigint') return String(value);
      if (typeof value === 'function' || typeof value === 'symbol') return undefined;
      if (typeof value !== 'object' || !value) return value;
      // By its methods, which also finds a framework's events, and the nodes of another frame.
      if (typeof (value.addEventListener ?? value.stopPropagation) === 'function') {
        throw loss(key, 'a DOM node or an event');
      }
      if (Array.isArray(value) || value instanceof Set) {
        return [...value].map((_, index, items) => copy(items, index) ?? null);
      }
      const result: Properties = {};
      for (const name of Object.keys(value)) {
        const item = copy(value, name);
        if (item !== undefined) setOwn(result, name, item);
      }
      return result;
    } catch (error) {
      left -= VALUES_PER_LOSS;
      if (left < 0 && depth > level) throw error;
      if (left < 0) {
        // Later properties get half as much, so that all of them together stay bounded.
        left = allowance = allowance / 2 + 1;
        onLoss?.(loss(key, 'too large'));
      } else onLoss?.(error);
    } finally {
      ancestors.length = depth;
    }
  }

  return copy([data], 0) as T;
}
