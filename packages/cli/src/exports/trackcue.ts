import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { asRecord, asText, type PageField, type Reader } from './record';
import { asTime } from './time';

/** A `Call`, as `@trackcue/http` sends it. */
export const readCall: Reader = (raw) => {
  const { type } = raw;
  const id = asText(raw.id);
  const timestamp = asTime(raw.timestamp);
  const userId = asText(raw.userId);
  switch (type) {
    case 'track':
    case 'page': {
      const event = type === 'page' ? PAGE_VIEW_EVENT : asText(raw.event);
      if (event === undefined) return undefined;
      const page: PageField[] = [['context', raw.context]];
      return { type, event, data: raw.data ?? {}, id, timestamp, userId, page };
    }
    case 'identify':
    case 'group':
    case 'reset':
      return { type, data: asRecord(raw.traits), id, timestamp, userId };
    case 'profile':
      return { type, data: asRecord(raw.operations), id, timestamp, userId };
    case 'alias':
      return { type, data: { alias: raw.alias }, id, timestamp, userId };
    case 'consent':
      return { type, data: { state: raw.state }, id, timestamp, userId };
  }
  return undefined;
};
