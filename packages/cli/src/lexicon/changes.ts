import { isDeepStrictEqual } from 'node:util';
import { isRecord, own } from '@trackcue/core/internal';
import colors from 'picocolors';
import { safe } from '../terminal/print';

export interface Change {
  kind: 'added' | 'changed' | 'removed';
  path: string[];
  from?: unknown;
  to?: unknown;
}

const MAX_SHOWN = 200;

/** The differences between two JSON values, each at the deepest key that holds all of it. */
export function changesBetween(from: unknown, to: unknown, path: string[] = []): Change[] {
  if (isDeepStrictEqual(from, to)) return [];
  // An event's first property is news of that property, not of "properties".
  const before = from ?? (path.length > 2 && path.at(-1) === 'properties' ? {} : from);
  if (isRecord(before) && isRecord(to)) {
    const keys = new Set([...Object.keys(before), ...Object.keys(to)]);
    return [...keys].flatMap((key) =>
      changesBetween(own(before, key), own(to, key), [...path, key]),
    );
  }
  const kind = from === undefined ? 'added' : to === undefined ? 'removed' : 'changed';
  return [{ kind, path, from, to }];
}

/** One line, such as `~ events › cart:viewed › properties › total › type: "string" → "number"`. */
export function describeChange({ kind, path, from, to }: Change): string {
  const where = safe(path.join(' › '));
  if (kind === 'changed') return `${colors.yellow('~')} ${where}: ${show(from)} → ${show(to)}`;
  if (kind === 'removed') return `${colors.red('-')} ${where}: ${show(from)}`;
  return `${colors.green('+')} ${where}${isRecord(to) ? '' : `: ${show(to)}`}`;
}

function show(value: unknown): string {
  const text = JSON.stringify(value);
  return safe(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text);
}
