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

const OPERATIONS = { set: '$set', setOnce: '$set_once', unset: '$unset' };

function isOwnProperty(key: string): boolean {
  return key.startsWith('$') || key === 'token' || key === 'distinct_id' || isCampaignProperty(key);
}

/** An event of the capture API. Identity and profile changes are events with `$` names. */
export const readPostHogEvent: Reader = (raw, lexicon) => {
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
  const traits = (value: unknown) =>
    withoutOwn(asRecord(value), isOwnProperty, lexicon.profile?.properties);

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
  const isPage = name === '$pageview';
  const event = isPage ? PAGE_VIEW_EVENT : name;
  const isOwn = (key: string): boolean => isOwnProperty(key) || (isPage && key === 'title');
  return {
    type: isPage ? 'page' : 'track',
    event,
    data: withoutOwn(properties, isOwn, declaredFor(lexicon, event)),
    ...stamp,
    builtIn: builtIn(event.startsWith('$'), lexicon, event),
  };
};
