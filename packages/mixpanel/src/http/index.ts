export type { DeliveryOptions } from '@trackcue/http';
export { mixpanelHttpAdapter, type MixpanelHttpOptions } from './adapter';
