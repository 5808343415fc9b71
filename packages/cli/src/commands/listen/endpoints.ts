import { readAmplitudeEvent } from '../../exports/amplitude';
import {
  readMixpanelEvent,
  readMixpanelGroup,
  readMixpanelProfile,
} from '../../exports/mixpanel/read';
import { readPostHogEvent } from '../../exports/posthog';
import { asRecord } from '../../exports/record';
import { readSegmentMessage } from '../../exports/segment';
import { readCall } from '../../exports/trackcue';
import { listAt, parsePayload, Refusal } from './body';
import type { Delivery, Endpoint } from './delivery';
import { gtag, measurementProtocol } from './ga4-endpoints';
import { mixpanel, mixpanelImport } from './mixpanel-endpoints';

/** The path gives the type of a single message, which need not repeat it. */
function segment(type?: string): Endpoint {
  return (body, query) => {
    const payload = parsePayload(body, query);
    const records = type ? [{ type, ...asRecord(payload) }] : listAt(payload, 'batch');
    return { vendor: 'segment', records, read: readSegmentMessage, answer: { success: true } };
  };
}

function posthog(payload: unknown): Delivery {
  const records = [asRecord(payload).batch ?? payload].flat();
  return { vendor: 'posthog', records, read: readPostHogEvent, answer: { status: 1 } };
}

function amplitude(payload: unknown): Delivery {
  const records = listAt(payload, 'events');
  const answer = { code: 200, events_ingested: records.length, server_upload_time: Date.now() };
  return { vendor: 'amplitude', records, read: readAmplitudeEvent, answer };
}

/** Both vendors have a `/batch`; only Amplitude's body has `events`. */
const batch: Endpoint = (body, query) => {
  const payload = parsePayload(body, query);
  return 'events' in asRecord(payload) ? amplitude(payload) : posthog(payload);
};

const trackcue: Endpoint = (body, query) => {
  const payload = parsePayload(body, query);
  if (asRecord(payload).version !== 1) {
    throw new Refusal(400, 'The body\'s "version" is not 1. Update trackcue if it is newer.');
  }
  return { vendor: 'trackcue', records: listAt(payload, 'calls'), read: readCall, answer: {} };
};

const ENDPOINTS: [path: RegExp, endpoint: Endpoint][] = [
  [/^\/track$/, mixpanel(readMixpanelEvent)],
  [/^\/import$/, mixpanelImport],
  [/^\/engage$/, mixpanel(readMixpanelProfile)],
  [/^\/groups$/, mixpanel(readMixpanelGroup)],
  [/^\/v1\/t(rack)?$/, segment('track')],
  [/^\/v1\/i(dentify)?$/, segment('identify')],
  [/^\/v1\/p(age)?$/, segment('page')],
  [/^\/v1\/s(creen)?$/, segment('screen')],
  [/^\/v1\/g(roup)?$/, segment('group')],
  [/^\/v1\/a(lias)?$/, segment('alias')],
  [/^\/v1\/b(atch)?$/, segment()],
  [/^\/(e|i\/v0\/e|capture)$/, (body, query) => posthog(parsePayload(body, query))],
  [/^\/2\/httpapi$/, (body, query) => amplitude(parsePayload(body, query))],
  [/^\/batch$/, batch],
  [/^\/mp\/collect$/, measurementProtocol],
  [/^\/g\/collect$/, gtag],
  [/^\/trackcue$/, trackcue],
];

// What SDKs ask for beside sending events. Each answer turns nothing on.
const SETTINGS: [path: RegExp, answer: unknown][] = [
  [/^\/(flags|decide)$/, { flags: {}, featureFlags: {}, errorsWhileComputingFlags: false }],
  [/^\/array\/[^/]+\/config$/, { supportedCompression: ['gzip-js'], hasFeatureFlags: false }],
  [/^\/array\/[^/]+\/config\.js$/, {}],
  [/^\/api\/(surveys|web_experiments|product_tours)$/, {}],
  [/^\/v1\/m$/, { success: true }],
];

export function endpointAt(path: string): Endpoint | undefined {
  return ENDPOINTS.find(([pattern]) => pattern.test(path))?.[1];
}

export function settingsAt(path: string): unknown {
  return SETTINGS.find(([pattern]) => pattern.test(path))?.[1];
}
