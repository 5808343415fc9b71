export { TrackBinding } from './binding';
export { firingElement, type TrackSource } from './declared-event';
export { type Tracked, trackedOn } from './tracked';
