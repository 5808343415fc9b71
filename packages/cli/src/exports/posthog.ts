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
import { isCampaignProperty, OwnProperties } from './own-properties';
import type { Plan } from './plan';
import {
  asRecord,
  asText,
  builtIn,
  PAGE_NAME,
  type PageField,
  profileOperations,
  type Reader,
  type VendorRecord,
} from './record';
import { asTime } from './time';

const isOwn = (key: string): boolean => POSTHOG_OWN_NAME.test(key) || isCampaignProperty(key);
const isOwnOnPage = (key: string): boolean =>
  isOwn(key) || POSTHOG_PAGE_PROPERTY.test(key) || key === PAGE_NAME;

const OWN = {
  track: new OwnProperties(isOwn, POSTHOG_ENVELOPE),
  page: new OwnProperties(isOwnOnPage, POSTHOG_ENVELOPE),
  profile: new OwnProperties(isOwn),
};

/** Identity and profile changes are events with `$` names. */
function identityCall(name: string, raw: Properties, plan: Plan): VendorRecord | undefined {
  if (name[0] !== '$') return undefined;
  const properties = asRecord(raw.properties);
  const traits = (value: unknown): Properties => OWN.profile.without(asRecord(value), plan.profile);
  switch (name) {
    case POSTHOG_IDENTIFY:
      return { type: 'identify', data: traits(raw.$set ?? properties.$set) };
    case POSTHOG_PROFILE: {
      const data = profileOperations({ ...raw, ...properties }, POSTHOG_OPERATORS, traits);
      return { type: 'profile', data };
    }
    case POSTHOG_GROUP_IDENTIFY:
      return { type: 'group', data: asRecord(properties.$group_set) };
    case POSTHOG_ALIAS:
      return { type: 'alias', data: { alias: properties.alias } };
  }
  return undefined;
}

/** An event of the capture API. */
export const readPostHogEvent: Reader = (raw, plan) => {
  const name = asText(raw.event);
  if (name === undefined) return undefined;
  const properties = asRecord(raw.properties);
  const distinctId = asText(raw.distinct_id ?? properties.distinct_id);
  const deviceId = asText(properties.$device_id);
  const isAnonymous = properties.$is_identified === false || distinctId === deviceId;
  const id = asText(raw.uuid);
  const timestamp = asTime(raw.timestamp);
  const userId = isAnonymous ? undefined : distinctId;
  const anonymousId = isAnonymous ? distinctId : (asText(properties.$anon_distinct_id) ?? deviceId);
  const call = identityCall(name, raw, plan);
  if (call) return { ...call, id, timestamp, userId, anonymousId };

  const type = name === POSTHOG_PAGE_VIEW ? 'page' : 'track';
  const event = type === 'page' ? PAGE_VIEW_EVENT : name;
  const page: PageField[] = [];
  return {
    type,
    event,
    data: OWN[type].without(properties, plan.shapeOf(event), page),
    id,
    timestamp,
    userId,
    anonymousId,
    page,
    builtIn: builtIn(event, POSTHOG_OWN_NAME, plan),
  };
};
