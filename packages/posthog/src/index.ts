export { posthogAdapter, type PosthogOptions } from './adapter';
export type { PosthogSdk } from './sdk';
