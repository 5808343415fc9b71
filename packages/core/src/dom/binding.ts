import type { TrackConfig } from '../contract/track-config';
import { DeclaredEvent, type TrackSource } from './declared-event';

type Nothing = null | undefined | false;

/**
 * The events of one element, as a framework's binding drives them: `update` after each render,
 * `attach` once the element exists, `detach` when it goes. Attaching to the same element again
 * keeps what `once` has counted.
 */
export class TrackBinding {
  #events: DeclaredEvent[] = [];
  #element?: Element | null;

  update(
    declared: TrackConfig | Nothing | readonly (TrackConfig | Nothing)[],
    source: TrackSource,
  ): void {
    const events = this.#events;
    const configs = (Array.isArray(declared) ? declared : [declared]) as (TrackConfig | Nothing)[];
    // Events keep their place by name, so that a reordered list sends nothing twice.
    let count = 0;
    for (const config of configs) {
      if (!config || !config.event) continue;
      let at = count;
      while (at < events.length && events[at]!.config.event !== config.event) at++;
      const event = events[at] ?? new DeclaredEvent(config, source);
      const isNew = at === events.length;
      if (at !== count) events[at] = events[count]!;
      events[count++] = event;
      if (isNew) event.watch(this.#element);
      else event.update(config, source);
    }
    while (events.length > count) events.pop()!.watch(undefined);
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
