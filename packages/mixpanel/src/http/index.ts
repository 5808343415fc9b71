export { mixpanelHttpAdapter, type MixpanelHttpOptions } from './adapter';
