import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { asRecord, asText, asTime, type Reader } from './record';

/** An event of the Measurement Protocol, with its request's fields beside it. */
export const readGa4Event: Reader = (raw) => {
  const name = asText(raw.name);
  if (name === undefined) return undefined;
  return {
    type: name === 'page_view' ? 'page' : 'track',
    event: name === 'page_view' ? PAGE_VIEW_EVENT : name,
    data: asRecord(raw.params),
    timestamp: asTime(raw.timestamp_micros),
    userId: asText(raw.user_id),
    anonymousId: asText(raw.client_id),
  };
};
