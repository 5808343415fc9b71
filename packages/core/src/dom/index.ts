export type { Scope } from '../tracker/internals';
export { TrackBinding } from './binding';
export { firingElement, type TrackSource } from './declared-event';
// Not in `/internal`, whose CommonJS build would count gestures in a second copy of this code.
export { deferClick } from './deferred-click';
export { type Tracked, trackedOn } from './tracked';
