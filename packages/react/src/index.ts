'use client';

export {
  TrackingProvider,
  type TrackingProviderProps,
  TrackScope,
  type TrackScopeProps,
} from './provider';
export type { ElementRef } from './refs';
export { Track, type TrackProps } from './track';
export { tracked } from './tracked';
export { type PageLocation, usePageView } from './use-page-view';
export { useTrack, useTracker } from './use-track';
export { useTrackRef } from './use-track-ref';
