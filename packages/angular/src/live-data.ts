// These read `[trackData]` when an event is sent, so that a change of data costs nothing.
import { type Signal, untracked } from '@angular/core';
import type { Properties, TrackConfig } from '@trackcue/core';
import type { TrackSource } from '@trackcue/core/dom';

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

/** Beside configs, which have data of their own, `[trackData]` is the innermost scope. */
export class DataScope implements TrackSource {
  readonly tracker: TrackSource['tracker'];
  readonly listen: TrackSource['listen'];

  constructor(
    readonly parent: TrackSource,
    private readonly trackData: Signal<unknown>,
  ) {
    this.tracker = parent.tracker;
    this.listen = parent.listen;
  }

  get data(): Properties | undefined {
    return untracked(this.trackData) as Properties | undefined;
  }
}
