import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import {
  SEGMENT_OWN_EVENT,
  SEGMENT_PAGE_PROPERTY,
  SEGMENT_PAGE_VIEW,
} from '@trackcue/segment/internal';
import { OwnProperties } from './own-properties';
import { perPlan } from './plan';
import { asRecord, asText, type PageField, type Reader } from './record';
import { asTime } from './time';

const ownOnPage = perPlan(
  (plan) => new OwnProperties(plan, (key) => SEGMENT_PAGE_PROPERTY.test(key)),
);

/** A message, as the tracking API takes it and an archive holds it. */
export const readSegmentMessage: Reader = (raw, plan) => {
  const id = asText(raw.messageId);
  const timestamp = asTime(raw.timestamp ?? raw.originalTimestamp ?? raw.receivedAt);
  const userId = asText(raw.userId);
  const anonymousId = asText(raw.anonymousId);
  const { type } = raw;
  const page: PageField[] = [['context.page', asRecord(raw.context).page]];
  if (type === 'track') {
    const event = asText(raw.event);
    if (event === undefined) return undefined;
    const builtIn = (!plan.event(event) && SEGMENT_OWN_EVENT.test(event)) || undefined;
    const data = raw.properties ?? {};
    return { type, event, data, id, timestamp, userId, anonymousId, page, builtIn };
  }
  if (type === SEGMENT_PAGE_VIEW || type === 'screen') {
    const event = PAGE_VIEW_EVENT;
    const data = ownOnPage(plan).without(asRecord(raw.properties), plan.shapeOf(event), page);
    return { type: 'page', event, data, id, timestamp, userId, anonymousId, page };
  }
  if (type !== 'identify' && type !== 'group' && type !== 'alias') return undefined;
  const data = type === 'alias' ? { alias: userId } : asRecord(raw.traits);
  return { type, data, id, timestamp, userId, anonymousId };
};
