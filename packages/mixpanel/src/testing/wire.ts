import type { Properties } from '@trackcue/core';
import { isDate, isRecord } from '@trackcue/core/internal';

const MAX_TEXT = 255;

/**
 * A value as the SDK sends it, faults included, so that a test sees what Mixpanel would: long text
 * is cut, and a Date or an object with a numeric `length` arrives empty.
 */
export function asSent<T>(value: T): T {
  const mangled = JSON.stringify(value, function (this: Properties, key: string, item: unknown) {
    if (isDate(this[key]) || (isRecord(item) && typeof item.length === 'number')) return {};
    return typeof item === 'string' ? item.slice(0, MAX_TEXT) : item;
  });
  return JSON.parse(mangled);
}

/** Calls the callback among these arguments, if there is one, as the SDK does after a request. */
export function answer(args: readonly unknown[], sent: boolean): void {
  args.findLast((arg) => typeof arg === 'function')?.(sent ? 1 : 0);
}
