import type { Properties } from '@trackcue/core';
import { own } from '@trackcue/core/internal';
import { readAmplitudeRow } from '../amplitude-export';
import { readGa4Row } from '../ga4/read';
import { readMixpanelEvent } from '../mixpanel/read';
import { readMixpanelPipelineRow, readMixpanelStoredProfile } from '../mixpanel/rows';
import { readPostHogEvent } from '../posthog';
import { asJsonRecord, asRecord, isObject, type Reader } from '../record';
import { readSegmentMessage } from '../segment';
import { readCall } from '../trackcue';

export const FORMATS =
  "the exports of Mixpanel, Segment, GA4 (from BigQuery), PostHog and Amplitude, or trackcue's calls";

/** Where the vendors put the app's version, when it is no property of the event. */
const APP_VERSION = [
  'context.app.version',
  'app_info.version',
  'version_name',
  '$app_version_string',
  '$app_version',
];

/** A warehouse holds PostHog's properties as JSON text. */
const readPostHogRow: Reader = (raw, plan) => {
  raw.properties = asJsonRecord(raw.properties);
  return readPostHogEvent(raw, plan);
};

/** Each record shows its own format, so one run can mix them. */
export function readerFor(raw: Properties): Reader | undefined {
  if (raw.type !== undefined) {
    const isSegment = raw.messageId ?? raw.anonymousId ?? raw.properties;
    return isSegment === undefined ? readCall : readSegmentMessage;
  }
  if (raw.event_name !== undefined) {
    const isPipeline = raw.event_params === undefined && raw.properties !== undefined;
    return isPipeline ? readMixpanelPipelineRow : readGa4Row;
  }
  if (raw.event_type !== undefined) return readAmplitudeRow;
  if (raw.event === undefined) return readMixpanelStoredProfile;
  if (raw.timestamp === undefined) return isObject(raw.properties) ? readMixpanelEvent : undefined;
  const id = raw.distinct_id ?? raw.uuid ?? asRecord(raw.properties).distinct_id;
  return id === undefined ? undefined : readPostHogRow;
}

/** The records of a request's body or of an API's page; undefined for a single record. */
export function batchIn(value: unknown): unknown[] | undefined {
  const line = value as Properties | null;
  const batch = line?.calls ?? line?.batch ?? line?.results ?? line?.events;
  return Array.isArray(batch) ? batch : undefined;
}

function valueAt(value: unknown, path: string): unknown {
  if (!isObject(value)) return undefined;
  const dot = path.indexOf('.');
  const direct = own(value, path);
  return direct !== undefined || dot < 0
    ? direct
    : valueAt(own(value, path.slice(0, dot)), path.slice(dot + 1));
}

/** A property of the app's, or else one of the vendor's, such as `$browser` or `geo.country`. */
export function propertyOf(data: unknown, raw: Properties, path: string): unknown {
  const find = (it: string): unknown =>
    valueAt(data, it) ?? valueAt(raw.properties ?? raw.$properties, it) ?? valueAt(raw, it);
  if (path !== 'app_version') return find(path);
  return APP_VERSION.reduce((found, it) => found ?? find(it), find(path));
}
