import type { Node } from '../syntax/nodes';
import { unknown, type Values } from './value';

const MAX_DEPTH = 400;
const MAX_STEPS = 50_000;
/** A helper may be nested in itself, as in `wrap(wrap(name))`, without being a cycle. */
const MAX_REENTRIES = 3;
export const MAX_VALUES = 5000;

// Evaluation is synchronous, so one set of counters serves.
let depth = 0;
let steps = 0;
const entries = new Map<Node, number>();

export function tooInvolved(at: Node): Values {
  return [unknown(at, { why: 'is circular, or too involved to follow' })];
}

/** Runs one step of an evaluation, so that no code can make the scan hang or overflow. */
export function limited(at: Node, step: () => Values): Values {
  if (depth === 0) steps = 0;
  if (depth > MAX_DEPTH || steps++ > MAX_STEPS) return tooInvolved(at);
  depth++;
  try {
    const values = step();
    return values.length > MAX_VALUES ? tooInvolved(at) : values;
  } finally {
    depth--;
  }
}

/** Like `limited`, for a step that may lead back to itself. */
export function acyclic(at: Node, step: () => Values): Values {
  const count = entries.get(at) ?? 0;
  if (count >= MAX_REENTRIES) return tooInvolved(at);
  entries.set(at, count + 1);
  try {
    return limited(at, step);
  } finally {
    if (count) entries.set(at, count);
    else entries.delete(at);
  }
}
