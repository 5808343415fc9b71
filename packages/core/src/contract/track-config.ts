import type { EventData, EventName, NeedsNoData } from './events';

export type TrackTrigger = 'click' | 'hover' | 'view' | 'unknown';

export interface ViewOptions {
  /** The share that must be visible, of the element or the viewport if that is smaller. 0.1. */
  threshold?: number;
  /** For how many milliseconds, without a break. 0. */
  dwell?: number;
  /** A scroll container to take as the viewport. */
  root?: Element | Document | null;
  /** Grows or shrinks the viewport, as a CSS margin in `px` or `%`. */
  rootMargin?: string;
}

export interface TrackOptions {
  /** Send once for this element and event name. True for views, false for the rest. */
  once?: boolean;
  /** Overrides the name's suffix: `click`, `hover`, `view` or any DOM event name. */
  trigger?: Exclude<TrackTrigger, 'unknown'> | (string & {});
  /** Send once for this event name and key, on any element, until a page view or `reset()`. */
  onceKey?: string | number;
  view?: ViewOptions;
  disabled?: boolean;
}

export interface TrackConfig<E extends string = string, D = unknown> extends TrackOptions {
  event: E;
  data?: D;
}

/** A config for the event `E`, held to the Lexicon's types once they are generated. */
export type CheckedConfig<E extends EventName = EventName> = E extends unknown
  ? TrackConfig<E, EventData<E>> & (NeedsNoData<E> extends true ? unknown : { data: unknown })
  : never;

/** What a condition leaves in the place of a config. It declares no event. */
export type Nothing = null | undefined | false;

/** One event as a binding takes it. */
export type Declared = CheckedConfig | Nothing;

/** The trigger that a name's suffix picks: `:clicked`, `:hovered` or `:viewed`. */
export function parseTriggerFromEvent(name: string): TrackTrigger {
  const suffix = name.slice(name.lastIndexOf(':') + 1);
  if (suffix === 'clicked') return 'click';
  if (suffix === 'viewed') return 'view';
  return suffix === 'hovered' ? 'hover' : 'unknown';
}

/** Declares an event for `[trackEvent]` or `useTrackRef`. */
export function trackConfig<E extends EventName, D = unknown>(
  event: E,
  ...rest: NeedsNoData<E> extends true
    ? [data?: EventData<E, D>, onceOrOptions?: boolean | TrackOptions]
    : [data: EventData<E, D>, onceOrOptions?: boolean | TrackOptions]
): TrackConfig<E, EventData<E, D>> &
  (NeedsNoData<E> extends true ? unknown : { data: EventData<E, D> });
export function trackConfig(
  event: string,
  data?: unknown,
  onceOrOptions?: boolean | TrackOptions,
): TrackConfig {
  const options = typeof onceOrOptions === 'boolean' ? { once: onceOrOptions } : onceOrOptions;
  return data === undefined ? { event, ...options } : { event, data, ...options };
}
