import type { Tracker, TrackFunction } from '@trackcue/core';
import { internalsOf, toTracker } from '@trackcue/core/internal';
import { useCallback } from 'react';
import { NO_TRACKER, unprovided, useSource } from './context';

/** The provider's tracker, for `identify`, `setConsent` and the rest. It knows of no scope. */
export function useTracker(): Tracker {
  const { tracker } = useSource();
  return tracker === NO_TRACKER ? startUnprovided() : tracker;
}

function startUnprovided(): Tracker {
  return (unprovided.tracker = toTracker());
}

/** Gives a function that sends an event with the enclosing scopes' data. It is safe in effect deps. */
export function useTrack(): TrackFunction {
  const source = useSource();
  return useCallback(
    (event: string, data?: unknown) => internalsOf(source.tracker).track(event, data, source),
    [source],
  );
}
