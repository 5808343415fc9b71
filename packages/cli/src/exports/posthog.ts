import type { Properties } from '@trackcue/core';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import {
  POSTHOG_ALIAS,
  POSTHOG_ENVELOPE,
  POSTHOG_GROUP_IDENTIFY,
  POSTHOG_IDENTIFY,
  POSTHOG_OPERATORS,
  POSTHOG_OWN_NAME,
  POSTHOG_PAGE_PROPERTY,
  POSTHOG_PAGE_VIEW,
  POSTHOG_PROFILE,
} from '@trackcue/posthog/internal';
import { ownOrCampaign } from './campaign';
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

const isOwnProperty = ownOrCampaign(POSTHOG_OWN_NAME);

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
    case POSTHOG_IDENTIFY:
      return { type: 'identify', data: traits(raw.$set ?? properties.$set), ...stamp };
    case POSTHOG_PROFILE:
      return {
        type: 'profile',
        data: profileOperations({ ...raw, ...properties }, POSTHOG_OPERATORS, traits),
        ...stamp,
      };
    case POSTHOG_GROUP_IDENTIFY:
      return { type: 'group', data: asRecord(properties.$group_set), ...stamp };
    case POSTHOG_ALIAS:
      return { type: 'alias', data: { alias: properties.alias }, ...stamp };
  }
  const isPage = name === POSTHOG_PAGE_VIEW;
  const event = isPage ? PAGE_VIEW_EVENT : name;
  const isOwn = (key: string): boolean =>
    isOwnProperty(key) || (isPage && (POSTHOG_PAGE_PROPERTY.test(key) || key === PAGE_NAME));
  return {
    type: isPage ? 'page' : 'track',
    event,
    data: withoutOwn(properties, isOwn, plan.shapeOf(event), POSTHOG_ENVELOPE),
    ...stamp,
    builtIn: builtIn(event, POSTHOG_OWN_NAME, plan),
  };
};
