import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { isCampaignProperty } from './campaign';
import {
  asRecord,
  asText,
  asTime,
  builtIn,
  PAGE_NAME,
  profileOperations,
  type Reader,
  withoutOwn,
} from './record';

export const AMPLITUDE_PAGE_VIEW = '[Amplitude] Page Viewed';

const OWN_PREFIX = '[Amplitude] ';
const OWN_EVENTS = /^(\$|\[Amplitude\] |(session_start|session_end|revenue_amount)$)/;
const REFERRER = /^(initial_)?(referrer|referring_domain)$/;
const OPERATIONS = {
  set: '$set',
  setOnce: '$setOnce',
  increment: '$add',
  append: '$append',
  union: '$postInsert',
  remove: '$remove',
  unset: '$unset',
};

function isOwnProperty(key: string): boolean {
  return key.startsWith(OWN_PREFIX) || REFERRER.test(key) || isCampaignProperty(key);
}

/** An event of the HTTP API. Amplitude has no identify call apart from a change to the profile. */
export const readAmplitudeEvent: Reader = (raw, plan) => {
  const name = asText(raw.event_type);
  if (name === undefined) return undefined;
  const stamp = {
    id: asText(raw.insert_id),
    timestamp: asTime(raw.time),
    userId: asText(raw.user_id),
    anonymousId: asText(raw.device_id),
  };
  if (name === '$identify') {
    const data = profileOperations(asRecord(raw.user_properties), OPERATIONS, (it) =>
      withoutOwn(it, isOwnProperty, plan.profile),
    );
    return { type: 'profile', data, ...stamp };
  }
  if (name === '$groupidentify') {
    return { type: 'group', data: asRecord(asRecord(raw.group_properties).$set), ...stamp };
  }
  const isPage = name === AMPLITUDE_PAGE_VIEW;
  const event = isPage ? PAGE_VIEW_EVENT : name;
  const isOwn = (key: string): boolean => isOwnProperty(key) || (isPage && key === PAGE_NAME);
  return {
    type: isPage ? 'page' : 'track',
    event,
    data: withoutOwn(asRecord(raw.event_properties), isOwn, plan.shapeOf(event)),
    ...stamp,
    builtIn: builtIn(event, OWN_EVENTS, plan),
  };
};
