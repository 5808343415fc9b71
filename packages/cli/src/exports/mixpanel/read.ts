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
import { isCampaignProperty, OwnProperties } from '../own-properties';
import type { Plan } from '../plan';
import {
  asRecord,
  asText,
  builtIn,
  PAGE_NAME,
  type PageField,
  profileOperations,
  type Reader,
  type VendorRecord,
} from '../record';
import { asTime } from '../time';
import { restoreMixpanelData } from './restore';
import { eventNameInLexicon } from './wire-names';

const OPERATIONS = { ...MIXPANEL_OPERATORS, delete: '$delete' };

const isOwn = (key: string): boolean => MIXPANEL_OWN_PROPERTY.test(key) || isCampaignProperty(key);
const isOwnOnPage = (key: string): boolean =>
  isOwn(key) || key === PAGE_NAME || MIXPANEL_PAGE_PROPERTY.test(key);

const OWN = {
  track: new OwnProperties(isOwn, MIXPANEL_ENVELOPE),
  page: new OwnProperties(isOwnOnPage, MIXPANEL_ENVELOPE),
  profile: new OwnProperties((key) => isOwn(key) && !MIXPANEL_PROFILE_FIELD.test(key)),
};

/** Whether Mixpanel or its SDK adds this property, so that no Lexicon has to declare it. */
export const isMixpanelProperty = (name: string): boolean =>
  isOwn(name) || MIXPANEL_ENVELOPE.includes(name) || MIXPANEL_PAGE_PROPERTY.test(name);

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
  const id = asText(properties.$insert_id);
  const timestamp = asTime(properties.time);
  const { userId, anonymousId } = identity(properties.distinct_id, properties);
  if (name === MIXPANEL_IDENTIFY) {
    const before = anonymousId ?? asText(properties.$anon_distinct_id);
    return { type: 'identify', data: {}, id, timestamp, userId, anonymousId: before };
  }
  if (name === MIXPANEL_ALIAS) {
    return { type: 'alias', data: { alias: properties.alias }, id, timestamp, userId, anonymousId };
  }

  const type = name === MIXPANEL_PAGE_VIEW ? 'page' : 'track';
  const event = eventNameInLexicon(name);
  const shape = plan.shapeOf(event);
  const page: PageField[] = [];
  const data = OWN[type].without(properties, shape, page);
  const truncated: string[] = [];
  return {
    type,
    event,
    data: restoreMixpanelData(data, shape, truncated),
    id,
    timestamp,
    userId,
    anonymousId,
    page,
    builtIn: builtIn(event, MIXPANEL_OWN_EVENT, plan),
    truncated: truncated.length ? truncated : undefined,
  };
};

/** A profile's properties, as the app gave them. */
export function mixpanelProfileData(
  properties: Properties,
  { profile }: Plan,
  truncated?: string[],
): Properties {
  return restoreMixpanelData(OWN.profile.without(properties, profile), profile, truncated);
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
