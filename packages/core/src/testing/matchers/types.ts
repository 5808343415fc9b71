import type { PAGE_VIEW_EVENT, Properties } from '../../contract/call';
import type { EventData, EventName } from '../../contract/events';
import type { FunnelOrder } from '../../funnel';
import type { Lexicon } from '../../lexicon/types';

/** Optional, because Playwright types its asymmetric matchers as plain records. */
export interface Asymmetric {
  asymmetricMatch?(value: never): boolean;
}

export type TrackedName = EventName | typeof PAGE_VIEW_EVENT;

/** Any part of `T`. Other names are allowed: the tracker and scopes add properties of their own. */
export type Subset<T> =
  | Asymmetric
  | (T extends Date
      ? T
      : T extends readonly (infer Item)[]
        ? readonly Subset<Item>[]
        : T extends object
          ? { [K in keyof T as string extends K ? never : K]?: Subset<T[K]> } & (Properties | T)
          : T);

export type ExpectedData<E> = unknown extends EventData<E> ? unknown : Subset<EventData<E>>;

export type StepFor<E> = E extends unknown ? E | { event: E; data?: ExpectedData<E> } : never;

/** An event's name, or its name and a subset of its data. */
export type FunnelStep = StepFor<TrackedName>;

export interface FunnelOptions {
  /** `loose` (the default) allows other events between the steps, `strict` allows none. */
  order?: FunnelOrder;
  /** Events that must not come between the first step and the last. */
  exclude?: readonly FunnelStep[];
  /** The most milliseconds from the first step to the last. */
  within?: number;
  /** Properties that every step must have, with one value throughout. */
  same?: readonly string[];
}

/** What `expect.extend(matchers)` adds to `expect(recorder)`. */
export interface TrackingMatchers<R = void> {
  /** Some event has this name, and data that includes `data`. */
  toHaveTracked<E extends TrackedName>(event: E | Asymmetric, data?: ExpectedData<E>): R;
  /** Exactly `times` events have this name, and data that includes `data`. */
  toHaveTrackedTimes<E extends TrackedName>(
    event: E | Asymmetric,
    times: number,
    data?: ExpectedData<E>,
  ): R;
  /** The events include these steps. */
  toHaveTrackedFunnel(steps: readonly FunnelStep[], options?: FunnelOptions): R;
  /** Every event and profile change is valid, by the recorder's Lexicon or the one given. */
  toMatchLexicon(lexicon?: Lexicon): R;
}

/** The message explains a failure, so with `pass` it speaks to `.not`. */
export interface Verdict {
  pass: boolean;
  message(): string;
}
