import type { LexiconSchema, ValidationIssue } from '@trackcue/core';
import { isRecord } from '@trackcue/core/internal';
import type { Shape } from './shape';

/** What marks a list's items as sensitive, also where the Lexicon has one object in its place. */
export function marksOfItems(shape: Shape): Shape {
  return shape.items.schemas.length ? shape.items : shape;
}

/**
 * What marks a property as sensitive, also where the Lexicon has a list: one item may be sent in
 * its place, and a vendor holds an event's list as `value`.
 */
export function marksOfProperty(shape: Shape, key: string): Shape {
  const { properties, items } = shape;
  if (properties.has(key) || !items.schemas.length || shape.others.sensitive)
    return shape.property(key);
  if (items.sensitive) return items;
  return items.properties.get(key) ?? (key === 'value' ? shape : shape.others);
}

/** A copy of data that may be printed. */
export function maskSensitive(value: unknown, shape: Shape): unknown {
  if (shape.sensitive) return '[sensitive]';
  if (!shape.schemas.length) return value;
  if (Array.isArray(value)) return value.map((item) => maskSensitive(item, marksOfItems(shape)));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [
      key,
      maskSensitive(item, marksOfProperty(shape, key)),
    ]),
  );
}

export function holdsSensitive(shape: Shape, seen = new Set<LexiconSchema>()): boolean {
  if (shape.schemas.every((schema) => seen.has(schema))) return shape.sensitive;
  for (const schema of shape.schemas) seen.add(schema);
  const inner = [...shape.properties.values(), shape.items, shape.others];
  return shape.sensitive || inner.some((it) => holdsSensitive(it, seen));
}

/** The first step of a path. A declared name may hold dots, so it is looked for first. */
function firstStep(path: string, shape: Shape): { length: number; inner: Shape; isKnown: boolean } {
  const index = /^\[\d*\]/.exec(path)?.[0];
  if (index) return { length: index.length, inner: shape.items, isKnown: true };
  const key =
    shape.oddKeys.find((it) => path.startsWith(it) && /^[.[]?$/.test(path.charAt(it.length))) ??
    /^.[^.[]*/s.exec(path)![0];
  return { length: key.length, inner: shape.property(key), isKnown: shape.keys.has(key) };
}

/** Where a path leads. It is cut short at an undeclared key of a sensitive object. */
function follow(path: string, root: Shape): { cutPath?: string; shape: Shape; isSecret: boolean } {
  let shape = root;
  let isSecret = root.sensitive;
  for (let at = 0; at < path.length;) {
    const { length, inner, isKnown } = firstStep(path.slice(at), shape);
    if (isSecret && !isKnown) return { cutPath: `${path.slice(0, at)}*`, shape, isSecret };
    at += length + (path[at + length] === '.' ? 1 : 0);
    shape = inner;
    isSecret ||= inner.sensitive;
  }
  return { shape, isSecret };
}

export function pathWithoutSensitive(path: string, root: Shape): string {
  return follow(path, root).cutPath ?? path;
}

/**
 * A finding that may be printed. The validator hides a value that its own schema marks. This also
 * hides one that `common` or another alternative marks, and the keys of a sensitive object.
 */
export function withoutSensitive(issue: ValidationIssue, root: Shape): ValidationIssue {
  const { code, path, message } = issue;
  const { cutPath, shape, isSecret } = follow(path, root);
  if (cutPath)
    return { code, path: cutPath, message: `A key of a sensitive object has the fault ${code}.` };
  const mayQuoteSecret = isSecret || (code === 'no-match' && holdsSensitive(shape));
  return mayQuoteSecret ? { code, path, message: withoutValue(message) } : issue;
}

/** The validator's message, without the value that it quotes. */
export function withoutValue(message: string): string {
  return message.replace(/, but is (?!missing\.$).*/s, '. The value is sensitive.');
}
