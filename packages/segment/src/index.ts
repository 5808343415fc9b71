export { segmentAdapter, type SegmentOptions } from './adapter';
export type { SegmentSdk } from './sdk';
