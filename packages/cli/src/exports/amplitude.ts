import {
  AMPLITUDE_GROUP_IDENTIFY,
  AMPLITUDE_IDENTIFY,
  AMPLITUDE_OPERATORS,
  AMPLITUDE_OWN_EVENT,
  AMPLITUDE_OWN_PROPERTY,
  AMPLITUDE_PAGE_VIEW,
} from '@trackcue/amplitude/internal';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { isCampaignProperty, OwnProperties } from './own-properties';
import {
  asRecord,
  asText,
  builtIn,
  PAGE_NAME,
  type PageField,
  profileOperations,
  type Reader,
} from './record';
import { asTime } from './time';

const isOwn = (key: string): boolean => AMPLITUDE_OWN_PROPERTY.test(key) || isCampaignProperty(key);

const OWN = {
  track: new OwnProperties(isOwn),
  page: new OwnProperties((key) => isOwn(key) || key === PAGE_NAME),
};

/** An event of the HTTP API or an export. Amplitude has no identify call apart from a change to the profile. */
export const readAmplitudeEvent: Reader = (raw, plan) => {
  const name = asText(raw.event_type);
  if (name === undefined) return undefined;
  const id = asText(raw.insert_id ?? raw.$insert_id ?? raw.uuid);
  const timestamp = asTime(raw.event_time ?? raw.time);
  const userId = asText(raw.user_id);
  const anonymousId = asText(raw.device_id);
  if (name === AMPLITUDE_IDENTIFY) {
    const data = profileOperations(asRecord(raw.user_properties), AMPLITUDE_OPERATORS, (it) =>
      OWN.track.without(it, plan.profile),
    );
    return { type: 'profile', data, id, timestamp, userId, anonymousId };
  }
  if (name === AMPLITUDE_GROUP_IDENTIFY) {
    const data = asRecord(asRecord(raw.group_properties).$set);
    return { type: 'group', data, id, timestamp, userId, anonymousId };
  }
  const type = name === AMPLITUDE_PAGE_VIEW ? 'page' : 'track';
  const event = type === 'page' ? PAGE_VIEW_EVENT : name;
  const page: PageField[] = [];
  return {
    type,
    event,
    data: OWN[type].without(asRecord(raw.event_properties), plan.shapeOf(event), page),
    id,
    timestamp,
    userId,
    anonymousId,
    page,
    builtIn: builtIn(event, AMPLITUDE_OWN_EVENT, plan),
  };
};
