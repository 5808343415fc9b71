'use client';

export {
  TrackingProvider,
  type TrackingProviderProps,
  TrackScope,
  type TrackScopeProps,
} from './provider';
export { Track, type TrackProps } from './track';
export { type PageLocation, usePageView } from './use-page-view';
export { useTrack, useTracker } from './use-track';
export { useTrackRef } from './use-track-ref';
