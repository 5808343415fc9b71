// These read `[trackData]` when an event is sent, so that a change of data costs nothing.
import { type Signal, untracked } from '@angular/core';
import type { Properties, TrackConfig } from '@trackcue/core';
import type { Scope, TrackSource } from '@trackcue/core/dom';

/** The config of an event that is given by name. */
export class NamedEvent implements TrackConfig {
  constructor(
    readonly event: string,
    private readonly trackData: Signal<unknown>,
  ) {}

  get data(): unknown {
    return untracked(this.trackData);
  }
}

/** An element's own scope. Beside configs, which have data of their own, it holds `[trackData]`. */
export class ElementScope implements TrackSource {
  readonly tracker: TrackSource['tracker'];
  readonly listen: TrackSource['listen'];

  constructor(
    source: TrackSource,
    readonly parent: Scope,
    private readonly trackData?: Signal<unknown>,
  ) {
    this.tracker = source.tracker;
    this.listen = source.listen;
  }

  get data(): Properties | undefined {
    return this.trackData && (untracked(this.trackData) as Properties | undefined);
  }
}
