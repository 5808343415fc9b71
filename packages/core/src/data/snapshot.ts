import type { Properties } from '../contract/call';
import { withoutCredentials } from './credentials';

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

/**
 * Copies data as it will be sent, so that it keeps the values of its moment and no vendor can
 * throw on it. It follows `JSON.stringify`, except that a Date stays a Date, a BigInt becomes
 * its digits and a Set becomes a list. What cannot be sent (a circular reference, a getter that
 * throws) is left out and given to `onLoss`; the rest is kept.
 */
export function snapshot<T>(data: T, onLoss?: (error: unknown) => void): T {
  const ancestors: unknown[] = [];

  function copy(holder: object, key: string | number): unknown {
    const depth = ancestors.length;
    try {
      let value = (holder as Properties)[key];
      if (typeof value === 'object' && value) {
        if (isDate(value)) return isNaN(+value) ? null : new Date(value);
        if (ancestors.includes(value)) throw new Error(`"${key}" is circular`);
        ancestors.push(value);
        value = (value as { toJSON?(): unknown }).toJSON?.() ?? value;
      }
      if (typeof value === 'string') return withoutCredentials(value);
      if (typeof value === 'bigint') return String(value);
      if (typeof value === 'function' || typeof value === 'symbol') return undefined;
      if (typeof value !== 'object' || !value) return value;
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
      onLoss?.(error);
      return undefined;
    } finally {
      ancestors.length = depth;
    }
  }

  return copy([data], 0) as T;
}
