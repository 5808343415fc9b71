export { parseTriggerFromEvent, trackConfig } from '@trackcue/core';
export type { TrackConfig, TrackingAdapter, TrackOptions, TrackTrigger } from '@trackcue/core';
export { injectTrack, injectTracker } from './inject';
export { provideTrackingAdapter, TRACKING_ADAPTER, type TrackingFeature } from './provide';
export { type Declaration, TrackEventDirective } from './track-event.directive';
export { TrackScopeDirective } from './track-scope.directive';
