import type { Properties } from '@trackcue/core';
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

export const POSTHOG_PAGE_VIEW = '$pageview';

const OWN_EVENTS = /^\$/;
const ENVELOPE = ['token', 'distinct_id'];
const OPERATIONS = { set: '$set', setOnce: '$set_once', unset: '$unset' };

function isOwnProperty(key: string): boolean {
  return key.startsWith('$') || isCampaignProperty(key);
}

/** An event of the capture API. Identity and profile changes are events with `$` names. */
export const readPostHogEvent: Reader = (raw, plan) => {
  const name = asText(raw.event);
  if (name === undefined) return undefined;
  const properties = asRecord(raw.properties);
  const distinctId = asText(raw.distinct_id ?? properties.distinct_id);
  const deviceId = asText(properties.$device_id);
  const isAnonymous = properties.$is_identified === false || distinctId === deviceId;
  const stamp = {
    id: asText(raw.uuid),
    timestamp: asTime(raw.timestamp),
    userId: isAnonymous ? undefined : distinctId,
    anonymousId: isAnonymous ? distinctId : (asText(properties.$anon_distinct_id) ?? deviceId),
  };
  const traits = (value: unknown): Properties =>
    withoutOwn(asRecord(value), isOwnProperty, plan.profile);

  switch (name) {
    case '$identify':
      return { type: 'identify', data: traits(raw.$set ?? properties.$set), ...stamp };
    case '$set':
      return {
        type: 'profile',
        data: profileOperations({ ...raw, ...properties }, OPERATIONS, traits),
        ...stamp,
      };
    case '$groupidentify':
      return { type: 'group', data: asRecord(properties.$group_set), ...stamp };
    case '$create_alias':
      return { type: 'alias', data: { alias: properties.alias }, ...stamp };
  }
  const isPage = name === POSTHOG_PAGE_VIEW;
  const event = isPage ? PAGE_VIEW_EVENT : name;
  const isOwn = (key: string): boolean =>
    isOwnProperty(key) || (isPage && (key === 'title' || key === PAGE_NAME));
  return {
    type: isPage ? 'page' : 'track',
    event,
    data: withoutOwn(properties, isOwn, plan.shapeOf(event), ENVELOPE),
    ...stamp,
    builtIn: builtIn(event, OWN_EVENTS, plan),
  };
};
