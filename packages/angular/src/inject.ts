import { inject } from '@angular/core';
import type { Tracker, TrackFunction } from '@trackcue/core';
import { internalsOf } from '@trackcue/core/internal';
import { TRACK_SCOPE } from './scope';
import { Trackers } from './trackers';

/** The provided tracker, for `identify`, `setConsent` and the rest. It knows of no scope. */
export function injectTracker(): Tracker {
  return inject(Trackers).source().tracker;
}

/** Gives a function that sends an event with the data of the enclosing `[trackScope]`s. */
export function injectTrack(): TrackFunction {
  const { track } = internalsOf(injectTracker());
  const scope = inject(TRACK_SCOPE);
  return (event: string, data?: unknown) => track(event, data, scope);
}
