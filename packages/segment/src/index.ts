export { type LoadedSegment, segmentAdapter, type SegmentOptions } from './adapter';
export type { Id, SegmentSdk } from './sdk';
