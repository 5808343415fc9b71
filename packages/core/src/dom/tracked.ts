import type { TrackConfig } from '../contract/track-config';

/** One declared event on one element. */
export interface Tracked {
  readonly config: TrackConfig;
  /** `click`, `hover`, `view` or a DOM event's name. */
  readonly trigger: string;
  /** Whether it has been sent from this element. */
  readonly hasFired: boolean;
}

/** A declared event as the triggers see it. */
export interface Armed extends Tracked {
  /** Takes down the event and its data as they are. The function that it gives sends that. */
  prepare(): () => void;
  /** The copy of the kit that counts its clicks, while it waits for any. */
  countedBy?: object;
}

// Kept on the element under a registered symbol: there is no list to leak, and every copy of
// this module, the inspector's included, sees the same entries.
const TRACKED = /* @__PURE__ */ Symbol.for('trackcue.tracked');
const DEFERRED = /* @__PURE__ */ Symbol.for('trackcue.deferred');

interface Marked {
  [TRACKED]?: readonly Armed[];
  [DEFERRED]?: () => void;
}

const NONE: readonly Armed[] = [];

export function armedOn(target: EventTarget): readonly Armed[] {
  const arm = (target as Marked)[DEFERRED];
  if (!arm) return (target as Marked)[TRACKED] ?? NONE;
  (target as Marked)[DEFERRED] = undefined;
  arm();
  // It may have handed the click to a new binding, which defers it in turn.
  return armedOn(target);
}

/** Has `armedOn` call `arm` before it next answers. */
export function setDeferred(target: EventTarget, arm: () => void): void {
  // An element holds one deferred click, so an earlier one is armed now.
  armedOn(target);
  (target as Marked)[DEFERRED] = arm;
}

/** A literal is the quickest list to make, and reserves no spare places. Most lists hold one. */
export function append<T>(list: readonly T[], item: T): readonly T[] {
  return list.length ? [...list, item] : [item];
}

/** Replaces the list rather than changing it, so that a dispatch in progress is not disturbed. */
export function setArmed(target: EventTarget, list: readonly Armed[]): void {
  (target as Marked)[TRACKED] = list;
}

/**
 * The events declared on an element, for tools such as the inspector.
 * @alias
 */
export const trackedOn: (element: Element) => readonly Tracked[] = armedOn;
