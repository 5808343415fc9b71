import {
  AMPLITUDE_GROUP_IDENTIFY,
  AMPLITUDE_IDENTIFY,
  AMPLITUDE_OPERATORS,
  AMPLITUDE_OWN_EVENT,
  AMPLITUDE_OWN_PROPERTY,
  AMPLITUDE_PAGE_VIEW,
} from '@trackcue/amplitude/internal';
import { asRecord, asText, profileOperations, type Reader } from './record';
import { asTime } from './time';
import { Vendor } from './vendor';

const AMPLITUDE = new Vendor({
  pageView: AMPLITUDE_PAGE_VIEW,
  ownEvent: AMPLITUDE_OWN_EVENT,
  ownProperty: AMPLITUDE_OWN_PROPERTY,
});

/** An event of the HTTP API or an export. Amplitude has no identify call apart from a change to the profile. */
export const readAmplitudeEvent: Reader = (raw, plan) => {
  const name = asText(raw.event_type);
  if (name === undefined) return undefined;
  const origin = {
    id: asText(raw.insert_id ?? raw.$insert_id ?? raw.uuid),
    timestamp: asTime(raw.event_time ?? raw.time),
    userId: asText(raw.user_id),
    anonymousId: asText(raw.device_id),
  };
  if (name === AMPLITUDE_IDENTIFY) {
    const data = profileOperations(asRecord(raw.user_properties), AMPLITUDE_OPERATORS, (it) =>
      AMPLITUDE.traits(it, plan),
    );
    return { type: 'profile', data, ...origin };
  }
  if (name === AMPLITUDE_GROUP_IDENTIFY)
    return { type: 'group', data: asRecord(asRecord(raw.group_properties).$set), ...origin };
  return AMPLITUDE.event(name, asRecord(raw.event_properties), origin, plan);
};
