import type { Nothing, TrackConfig } from '../contract/track-config';
import { DeclaredEvent, type TrackSource } from './declared-event';
import { armOnDemand, isLoneClick } from './deferred-click';
import { append } from './tracked';

const NONE: readonly DeclaredEvent[] = [];

/**
 * The events of one element, as a framework's binding drives them: `update` after each render,
 * `attach` once the element exists, `detach` when it goes. Attaching to the same element again
 * keeps what `once` has counted.
 */
export class TrackBinding {
  #events = NONE;
  #element?: Element | null;
  /** A lone click that nothing has asked for yet. */
  #deferred?: TrackConfig;
  #source?: TrackSource;
  #stopHearing?: () => void;

  update(
    declared: TrackConfig | Nothing | readonly (TrackConfig | Nothing)[],
    source: TrackSource,
  ): void {
    const before = this.#events;
    const only = declared as TrackConfig | undefined;
    // The common cases, which each row of a list meets: its one event, the same again or new.
    if (before.length === 1 && only?.event === before[0]!.config.event)
      return before[0]!.update(only, source);
    const isFirst = !before.length && only?.event;
    this.#source = source;
    this.#deferred = isFirst && isLoneClick(only) ? only : undefined;
    if (this.#deferred) return this.#defer();
    this.#stopDeferring();
    if (isFirst) return this.#add(only);

    this.#events = NONE;
    for (const config of [declared].flat()) {
      if (!config || !config.event) continue;
      // Matched by name, so that a reordered list sends nothing twice.
      const kept = before.find(
        (it) => it.config.event === config.event && !this.#events.includes(it),
      );
      this.#add(config, kept);
    }
    for (const event of before) if (!this.#events.includes(event)) event.watch(undefined);
  }

  /** With null, a view counts as seen from now on: there is nothing to look at. */
  attach(element: Element | null): void {
    this.#moveTo(element);
  }

  detach(): void {
    this.#moveTo(undefined);
  }

  #add(config: TrackConfig, kept?: DeclaredEvent): void {
    const event = kept ?? new DeclaredEvent(config, this.#source!);
    this.#events = append(this.#events, event);
    if (kept) kept.update(config, this.#source!);
    else event.watch(this.#element);
  }

  #moveTo(element: Element | null | undefined): void {
    if (element === this.#element) return;
    this.#stopDeferring();
    this.#element = element;
    for (const event of this.#events) event.watch(element);
    if (this.#deferred) this.#defer();
  }

  #defer(): void {
    if (this.#element === undefined) return;
    this.#stopHearing ??= armOnDemand(this.#element!, this.#arm.bind(this));
    if (!this.#stopHearing) this.#arm();
  }

  #arm(): void {
    const config = this.#deferred;
    if (!config) return;
    this.#deferred = undefined;
    this.#add(config);
    // Last, so that the listeners keep their place among the page's own.
    this.#stopDeferring();
  }

  #stopDeferring(): void {
    this.#stopHearing = void this.#stopHearing?.();
  }
}
