import { PAGE_VIEW_EVENT } from '@trackcue/core/internal';
import { isCampaignProperty } from './campaign';
import {
  asRecord,
  asText,
  asTime,
  builtIn,
  declaredFor,
  profileOperations,
  type Reader,
  withoutOwn,
} from './record';

const OWN_PROPERTIES = new Set(
  `token time distinct_id ip current_page_title current_domain current_url_path
  current_url_protocol current_url_search`.split(/\s+/),
);
const PROFILE_FIELDS = /^\$(name|first_name|last_name|email|phone|avatar|created)$/;
const OPERATIONS = {
  set: '$set',
  setOnce: '$set_once',
  increment: '$add',
  append: '$append',
  union: '$union',
  remove: '$remove',
  unset: '$unset',
  delete: '$delete',
};
const DEVICE_PREFIX = '$device:';

function isOwnProperty(key: string): boolean {
  return (
    key.startsWith('$') ||
    key.startsWith('mp_') ||
    OWN_PROPERTIES.has(key) ||
    isCampaignProperty(key)
  );
}

/** `distinct_id` is the user's id only when the record does not show it to be the device's. */
function identity(distinct: unknown, user: unknown, device: unknown) {
  const distinctId = asText(distinct);
  const anonymousId =
    asText(device) ??
    (distinctId?.startsWith(DEVICE_PREFIX) ? distinctId.slice(DEVICE_PREFIX.length) : undefined);
  const isDevice = distinctId === anonymousId || distinctId?.startsWith(DEVICE_PREFIX);
  return { userId: asText(user) ?? (isDevice ? undefined : distinctId), anonymousId };
}

/** An event, as `/track` takes it and the raw export gives it. */
export const readMixpanelEvent: Reader = (raw, lexicon) => {
  const name = asText(raw.event);
  if (name === undefined) return undefined;
  const properties = asRecord(raw.properties);
  const id = asText(properties.$insert_id);
  const timestamp = asTime(properties.time);
  const { userId, anonymousId } = identity(
    properties.distinct_id,
    properties.$user_id,
    properties.$device_id,
  );
  if (name === '$identify')
    return { type: 'identify', data: {}, id, timestamp, userId, anonymousId };
  if (name === '$create_alias') {
    return { type: 'alias', data: { alias: properties.alias }, id, timestamp, userId, anonymousId };
  }
  const event = name === '$mp_web_page_view' ? PAGE_VIEW_EVENT : name;
  return {
    type: event === PAGE_VIEW_EVENT ? 'page' : 'track',
    event,
    data: withoutOwn(properties, isOwnProperty, declaredFor(lexicon, event)),
    id,
    timestamp,
    userId,
    anonymousId,
    builtIn: builtIn(event.startsWith('$'), lexicon, event),
  };
};

/** A record of `/engage`. */
export const readMixpanelProfile: Reader = (raw, lexicon) => {
  if (asText(raw.$distinct_id) === undefined) return undefined;
  const isOwn = (key: string): boolean => isOwnProperty(key) && !PROFILE_FIELDS.test(key);
  return {
    type: 'profile',
    data: profileOperations(raw, OPERATIONS, (it) =>
      withoutOwn(it, isOwn, lexicon.profile?.properties),
    ),
    timestamp: asTime(raw.$time),
    ...identity(raw.$distinct_id, raw.$user_id, raw.$device_id),
  };
};

/** A record of `/groups`. */
export const readMixpanelGroup: Reader = (raw) =>
  asText(raw.$group_id) === undefined ? undefined : { type: 'group', data: asRecord(raw.$set) };
