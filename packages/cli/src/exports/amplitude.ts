import {
  AMPLITUDE_GROUP_IDENTIFY,
  AMPLITUDE_IDENTIFY,
  AMPLITUDE_OPERATORS,
  AMPLITUDE_OWN_EVENT,
  AMPLITUDE_OWN_PROPERTY,
  AMPLITUDE_PAGE_VIEW,
} from '@trackcue/amplitude/internal';
import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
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

const isOwnProperty = ownOrCampaign(AMPLITUDE_OWN_PROPERTY);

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
  if (name === AMPLITUDE_IDENTIFY) {
    const data = profileOperations(asRecord(raw.user_properties), AMPLITUDE_OPERATORS, (it) =>
      withoutOwn(it, isOwnProperty, plan.profile),
    );
    return { type: 'profile', data, ...stamp };
  }
  if (name === AMPLITUDE_GROUP_IDENTIFY) {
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
    builtIn: builtIn(event, AMPLITUDE_OWN_EVENT, plan),
  };
};
