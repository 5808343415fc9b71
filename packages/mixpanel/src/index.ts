export { mixpanelAdapter, type MixpanelOptions } from './adapter';
export type { MixpanelSdk } from './sdk';
