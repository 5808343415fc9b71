export { flushWithin } from './flush';
export { DEFAULT_GROUP_TYPE } from './group-type';
export { onStart } from './on-start';
export { lastingOptOut } from './opt-out';
export { unlessCounted, warnOfSkippedPageView } from './page-views';
export { refuseOperations } from './profile';
export { sdkAdapter } from './sdk-adapter';
export type { Vendor } from './types';
