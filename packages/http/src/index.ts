export { httpAdapter, type HttpOptions } from './http-adapter';
export type { DeliveryOptions } from './outbox/types';
