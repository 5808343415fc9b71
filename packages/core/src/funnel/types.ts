/** `loose` allows other events between the steps, `strict` allows none, `any` is unordered. */
export type FunnelOrder = 'loose' | 'strict' | 'any';

export interface Timed {
  /** In milliseconds. */
  readonly timestamp: number;
}

export interface Funnel<T> {
  /** One test for each step. An event serves one step at most. */
  steps: readonly ((event: T) => boolean)[];
  /** `loose` unless set. */
  order?: FunnelOrder;
  /** The most milliseconds from an attempt's first event to its last. */
  within?: number;
  /** An excluded event ends the attempts under way, and is never a step. */
  excludes?(event: T): boolean;
  /**
   * What must stay the same across the steps. An event with no key is never a step. An excluded
   * event ends only the attempt that has its key, or all of them if it has none.
   */
  keyOf?(event: T): string | undefined;
}

/** The attempt that got furthest; of several, the one that got there first. */
export interface FunnelProgress<T> {
  /** How many steps it took. */
  reached: number;
  /** For each step, the event that took it. */
  taken: (T | undefined)[];
}

/**
 * The attempts under way for one key. It is given each event in turn, with its place in the whole
 * sequence, and tells how far the best attempt that includes this event has got. It may leave out
 * an attempt that is no better than one it has already told of.
 */
export type Attempts<T> = (event: T, position: number) => readonly (T | undefined)[];
