export { TrackBinding } from './binding';
export { firingElement, type TrackSource } from './declared-event';
export { createPageViews, type PageViews } from './page-views';
export { type Tracked, trackedOn } from './tracked';
