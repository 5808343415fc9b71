export type { Scope } from '../tracker/internals';
export { TrackBinding } from './binding';
export { firingElement, type TrackSource } from './declared-event';
export { type Tracked, trackedOn } from './tracked';
