import type { Allowance } from '../codebase/allowance';
import type { Node } from '../syntax/nodes';
import { sourceOf } from '../syntax/source';
import { forgetResults } from './reuse';
import { type Lazy, unknown, type Value, type Values } from './value';

const MAX_DEPTH = 400;
/** The work for one site. It is counted and not timed, so that every machine gives one result. */
const MAX_STEPS = 50_000;
const MAX_OVERRUNS = 2;
/** The work for one property of a site's data. Past it, the property has no type. */
const PROPERTY_STEPS = 5_000;
/** The work for one type, which may list thousands of events. */
const SHARED_STEPS = 200_000;
/** Carrying this many values costs about as much as a step. */
const VALUES_PER_STEP = 16;
/** A helper may be nested in itself, as in `wrap(wrap(name))`, without being a cycle. */
const MAX_REENTRIES = 3;
export const MAX_VALUES = 10_000;
/** The longest text that is put together. Each line of code could double it. */
export const MAX_TEXT = 10_000;

const TOO_INVOLVED = 'is circular, or too involved to follow';

// Evaluation is synchronous, so one set of counters serves.
let depth = 0;
let stepsLeft = 0;
let cutoffs = 0;
let isSharing = false;
/** That of the codebase which is being evaluated. It is looked up once for each budget. */
let allowance: Allowance | undefined;
const entries = new Map<Node, number>();

export function tooInvolved(at: Node): Values {
  cutoffs++;
  forgetResults();
  return [unknown(at, { why: TOO_INVOLVED })];
}

export const isCutShort = (it: Value): boolean => it.kind === 'unknown' && it.why === TOO_INVOLVED;

/** Gives all the evaluations in `work` one budget of steps, unless they are part of another's. */
export function withBudget<T>(work: () => T, steps = MAX_STEPS): T {
  enter(steps);
  try {
    return work();
  } finally {
    leave();
  }
}

function enter(steps: number): void {
  if (depth++ === 0) stepsLeft = steps;
}

function leave(): void {
  if (--depth === 0) allowance = undefined;
}

/** Gives the evaluations for one property of a site's data their own, smaller budget. */
export const perProperty = <T>(work: () => T): T => withBudget(work, PROPERTY_STEPS);

export type Budget = <T>(work: () => T) => T;

/**
 * Budgets for tasks that are alike, such as the sites of one sink. Once a few have run out, the
 * rest would too, and get less.
 */
export function budgetsForSeries(): Budget {
  let overruns = 0;
  return (work) => {
    const result = withBudget(work, overruns < MAX_OVERRUNS ? MAX_STEPS : PROPERTY_STEPS);
    if (stepsLeft <= 0) overruns++;
    return result;
  };
}

/** Takes steps from the allowance of a node's codebase. False if none are left. */
export function spend(at: Node, steps = 1): boolean {
  const own = allowance ?? sourceOf(at).codebase.allowance;
  if (depth) allowance = own;
  return own.spend(at, steps);
}

/** Runs one step of an evaluation, so that no code can make the scan hang or overflow. */
export function limited(at: Node, step: () => Values): Values {
  // Millions of steps come this way, so it spares the closure of `withBudget`.
  enter(MAX_STEPS);
  try {
    if (!spend(at) || depth > MAX_DEPTH || stepsLeft-- <= 0) return tooInvolved(at);
    const values = step();
    const carried = values.length / VALUES_PER_STEP;
    stepsLeft -= carried;
    spend(at, carried);
    // Out of steps, a long result would still cost each of the steps that wait for it.
    const limit = stepsLeft > 0 ? MAX_VALUES : VALUES_PER_STEP;
    return values.length > limit ? tooInvolved(at) : values;
  } finally {
    leave();
  }
}

/** Like `limited`, for a step that may lead back to itself. */
export function acyclic(at: Node, step: () => Values, maxEntries = MAX_REENTRIES): Values {
  const count = entries.get(at) ?? 0;
  if (count >= maxEntries) return tooInvolved(at);
  entries.set(at, count + 1);
  try {
    return limited(at, step);
  } finally {
    if (count) entries.set(at, count);
    else entries.delete(at);
  }
}

/** Runs work whose result is kept for the whole scan, at no cost to the site that asks for it. */
export function onceInScan<T>(work: () => T): T {
  if (isSharing) return work();
  const before = stepsLeft;
  isSharing = true;
  stepsLeft = SHARED_STEPS;
  try {
    return withBudget(work, SHARED_STEPS);
  } finally {
    isSharing = false;
    stepsLeft = before;
  }
}

/** Like `shared`, on a budget of its own. What that cuts short is kept, since no retry does better. */
export function sharedByAll(compute: Lazy): Lazy {
  const nested = shared(compute);
  let known: Values | undefined;
  return () => known ?? (isSharing ? nested() : (known = onceInScan(nested)));
}

/** Like `once`, for values that sites share: what one site's limit cut short is not kept. */
export function shared(compute: Lazy): Lazy {
  let known: Values | undefined;
  return () => {
    if (known) return known;
    const before = cutoffs;
    const values = compute();
    if (cutoffs === before) known = values;
    return values;
  };
}
