import type { Properties } from '@trackcue/core';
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
import type { Plan } from './plan';
import { asRecord, asText, profileOperations, type Reader, type VendorRecord } from './record';
import { asTime } from './time';
import { Vendor } from './vendor';

const POSTHOG = new Vendor({
  pageView: POSTHOG_PAGE_VIEW,
  ownEvent: POSTHOG_OWN_NAME,
  ownProperty: POSTHOG_OWN_NAME,
  pageProperty: POSTHOG_PAGE_PROPERTY,
  envelope: POSTHOG_ENVELOPE,
});

/** Identity and profile changes are events with `$` names. */
function identityCall(name: string, raw: Properties, plan: Plan): VendorRecord | undefined {
  if (name[0] !== '$') return undefined;
  const properties = asRecord(raw.properties);
  const traits = (value: unknown): Properties => POSTHOG.traits(asRecord(value), plan);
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

/** An event, as it is captured, exported or listed by the events API. */
export const readPostHogEvent: Reader = (raw, plan) => {
  const name = asText(raw.event);
  if (name === undefined) return undefined;
  const properties = asRecord(raw.properties);
  const distinctId = asText(raw.distinct_id ?? properties.distinct_id);
  const deviceId = asText(properties.$device_id);
  const isAnonymous = properties.$is_identified === false || distinctId === deviceId;
  const origin = {
    id: asText(raw.uuid ?? raw.id),
    timestamp: asTime(raw.timestamp),
    userId: isAnonymous ? undefined : distinctId,
    anonymousId: isAnonymous ? distinctId : (asText(properties.$anon_distinct_id) ?? deviceId),
  };
  const call = identityCall(name, raw, plan);
  return call ? { ...call, ...origin } : POSTHOG.event(name, properties, origin, plan);
};
