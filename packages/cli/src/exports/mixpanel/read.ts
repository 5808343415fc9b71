import type { Properties } from '@trackcue/core';
import {
  MIXPANEL_ALIAS,
  MIXPANEL_DEVICE_PREFIX,
  MIXPANEL_ENVELOPE,
  MIXPANEL_IDENTIFY,
  MIXPANEL_OPERATORS,
  MIXPANEL_OWN_EVENT,
  MIXPANEL_OWN_PROPERTY,
  MIXPANEL_PAGE_PROPERTY,
  MIXPANEL_PAGE_VIEW,
  MIXPANEL_PROFILE_FIELD,
} from '@trackcue/mixpanel/internal';
import type { Plan } from '../plan';
import { asRecord, asText, profileOperations, type Reader, type VendorRecord } from '../record';
import { asTime } from '../time';
import { isCampaignProperty, Vendor } from '../vendor';
import { restoreMixpanelData } from './restore';

const OPERATIONS = { ...MIXPANEL_OPERATORS, delete: '$delete' };

const MIXPANEL = new Vendor({
  pageView: MIXPANEL_PAGE_VIEW,
  ownEvent: MIXPANEL_OWN_EVENT,
  ownProperty: MIXPANEL_OWN_PROPERTY,
  pageProperty: MIXPANEL_PAGE_PROPERTY,
  profileField: MIXPANEL_PROFILE_FIELD,
  envelope: MIXPANEL_ENVELOPE,
});

/** Whether Mixpanel or its SDK adds this property, so that no Lexicon has to declare it. */
export const isMixpanelProperty = (name: string): boolean =>
  MIXPANEL_OWN_PROPERTY.test(name) ||
  isCampaignProperty(name) ||
  MIXPANEL_ENVELOPE.includes(name) ||
  MIXPANEL_PAGE_PROPERTY.test(name);

/** `distinct_id` is the user's id only when the record does not show it to be the device's. */
function identity(
  distinct: unknown,
  { $user_id, $device_id }: Properties,
): Pick<VendorRecord, 'userId' | 'anonymousId'> {
  const distinctId = asText(distinct);
  const prefixed =
    distinctId?.startsWith(MIXPANEL_DEVICE_PREFIX) &&
    distinctId.slice(MIXPANEL_DEVICE_PREFIX.length);
  const anonymousId = asText($device_id) ?? (prefixed || undefined);
  const isDevice = prefixed || distinctId === anonymousId;
  return { userId: asText($user_id) ?? (isDevice ? undefined : distinctId), anonymousId };
}

/** An event, as `/track` takes it and the raw export gives it. */
export const readMixpanelEvent: Reader = (raw, plan) => {
  const name = asText(raw.event);
  if (name === undefined) return undefined;
  const properties = asRecord(raw.properties);
  const { userId, anonymousId } = identity(properties.distinct_id, properties);
  const id = asText(properties.$insert_id);
  const origin = { id, timestamp: asTime(properties.time), userId, anonymousId };
  if (name === MIXPANEL_IDENTIFY) {
    const before = anonymousId ?? asText(properties.$anon_distinct_id);
    return { type: 'identify', data: {}, ...origin, anonymousId: before };
  }
  if (name === MIXPANEL_ALIAS)
    return { type: 'alias', data: { alias: properties.alias }, ...origin };

  const record = MIXPANEL.event(name, properties, origin, plan);
  const truncated: string[] = [];
  record.data = restoreMixpanelData(record.data, plan.shapeOf(record.event), truncated);
  if (truncated.length) record.truncated = truncated;
  return record;
};

/** A profile's properties, as the app gave them. */
export function mixpanelProfileData(
  properties: Properties,
  plan: Plan,
  truncated?: string[],
): Properties {
  return restoreMixpanelData(MIXPANEL.traits(properties, plan), plan.profile, truncated);
}

/** A record of `/engage`. */
export const readMixpanelProfile: Reader = (raw, plan) => {
  if (asText(raw.$distinct_id) === undefined) return undefined;
  const data = profileOperations(raw, OPERATIONS, (operand) => mixpanelProfileData(operand, plan));
  return {
    type: 'profile',
    data,
    timestamp: asTime(raw.$time),
    ...identity(raw.$distinct_id, raw),
  };
};

/** A record of `/groups`. */
export const readMixpanelGroup: Reader = (raw) =>
  asText(raw.$group_id) === undefined ? undefined : { type: 'group', data: asRecord(raw.$set) };
