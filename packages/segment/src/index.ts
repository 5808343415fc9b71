export { type Loaded, segmentAdapter, type SegmentOptions } from './adapter';
export type { Id, SegmentSdk } from './sdk';
