import type { Nothing, TrackConfig } from '../contract/track-config';
import { DeclaredEvent, type TrackSource } from './declared-event';

const NONE: readonly DeclaredEvent[] = [];

/**
 * The events of one element, as a framework's binding drives them: `update` after each render,
 * `attach` once the element exists, `detach` when it goes. Attaching to the same element again
 * keeps what `once` has counted.
 */
export class TrackBinding {
  #events = NONE;
  #element?: Element | null;

  update(
    declared: TrackConfig | Nothing | readonly (TrackConfig | Nothing)[],
    source: TrackSource,
  ): void {
    const before = this.#events;
    const configs = (Array.isArray(declared) ? declared : [declared]) as (TrackConfig | Nothing)[];
    // The common case, on every render of every row: one event, and the same as before.
    if (
      before.length === 1 &&
      configs.length === 1 &&
      (configs[0] as TrackConfig)?.event === before[0]!.config.event
    ) {
      return before[0]!.update(configs[0] as TrackConfig, source);
    }
    // `concat` makes a list of the exact size; `push` would reserve 17 places for each element.
    this.#events = NONE;
    for (const config of configs) {
      if (!config || !config.event) continue;
      // Matched by name, so that a reordered list sends nothing twice.
      const kept = before.find(
        (it) => it.config.event === config.event && !this.#events.includes(it),
      );
      const event = kept ?? new DeclaredEvent(config, source);
      this.#events = this.#events.concat(event);
      if (kept) kept.update(config, source);
      else event.watch(this.#element);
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

  #moveTo(element: Element | null | undefined): void {
    if (element === this.#element) return;
    this.#element = element;
    for (const event of this.#events) event.watch(element);
  }
}
