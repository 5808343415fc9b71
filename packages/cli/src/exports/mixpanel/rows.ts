import { asJsonRecord, asText, type Reader } from '../record';
import { asTime } from '../time';
import { mixpanelProfileData, readMixpanelEvent } from './read';

/** An event of Data Pipelines, which has columns for what the raw export keeps as properties. */
export const readMixpanelPipelineRow: Reader = (raw, plan) => {
  const properties = (raw.properties = asJsonRecord(raw.properties));
  properties.time = raw.time ?? properties.time;
  properties.distinct_id ??= raw.distinct_id;
  properties.$insert_id ??= raw.insert_id;
  properties.$user_id ??= raw.user_id;
  properties.$device_id ??= raw.device_id;
  return readMixpanelEvent({ event: raw.event_name, properties }, plan);
};

/** A whole profile, as `mixpanel profiles` and Data Pipelines give it. */
export const readMixpanelStoredProfile: Reader = (raw, plan) => {
  const userId = asText(raw.$distinct_id ?? raw.distinct_id);
  const stored = raw.$properties ?? raw.properties;
  if (userId === undefined || stored === undefined) return undefined;
  const properties = asJsonRecord(stored);
  const truncated: string[] = [];
  return {
    type: 'profile',
    isWholeProfile: true,
    data: mixpanelProfileData(properties, plan, truncated),
    timestamp: asTime(properties.$last_seen),
    userId,
    truncated,
  };
};
