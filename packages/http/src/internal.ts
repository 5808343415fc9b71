// Shared with @trackcue/mixpanel/http. Not for apps: anything here may change in any release.
export { createOutbox } from './outbox/outbox';
export type { DeliveryOptions, Destination, Outbox, Parcel } from './outbox/types';
export { trackThrough } from './track-through';
