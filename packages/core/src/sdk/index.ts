export { flushWithin } from './flush';
export { DEFAULT_GROUP_TYPE } from './group-type';
export { lastingOptOut } from './opt-out';
export { type PageViewOptions, unlessCounted } from './page-views';
export { refuseOperations } from './profile';
export { sdkAdapter } from './sdk-adapter';
export type { SdkOptions, SdkSource } from './types';
