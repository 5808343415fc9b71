import type { Properties } from '@trackcue/core';
import { ga4EventProblems, ga4UserPropertyProblems } from '@trackcue/ga4/internal';
import { readGa4Event } from '../../exports/ga4/read';
import { asRecord } from '../../exports/record';
import { listAt, parsePayload } from './body';
import type { Endpoint, Finding } from './delivery';
import { gtagEvents } from './gtag-hits';

const MAX_EVENTS = 25;
const MAX_BODY_BYTES = 130_000;
const MAX_AGE_HOURS = 72;

function eventProblems(raw: Properties): Finding[] {
  // Reserved as a custom dimension, yet the documented way to name the session.
  const { session_id, ...parameters } = asRecord(raw.params);
  const traits = Object.entries(asRecord(raw.user_properties));
  return [
    ...ga4EventProblems(String(raw.name), parameters),
    ...ga4UserPropertyProblems(
      Object.fromEntries(traits.map(([name, it]) => [name, asRecord(it).value])),
    ),
  ];
}

/** The protocol answers 204 to anything, and then drops what breaks its rules. */
export const measurementProtocol: Endpoint = (body, query) => {
  const payload = parsePayload(body, query);
  const { events, ...shared } = asRecord(payload);
  const records = listAt(payload, 'events').map((event) => ({ ...shared, ...asRecord(event) }));
  const isTooLarge = Buffer.byteLength(body) > MAX_BODY_BYTES;
  return {
    vendor: 'ga4',
    records,
    read: readGa4Event,
    problemsOf(raw, { timestamp = Date.now() }) {
      const rules: [isBroken: boolean, code: string, message: string][] = [
        [!raw.client_id && !raw.app_instance_id, 'no-client-id', 'GA4 needs a "client_id".'],
        [records.length > MAX_EVENTS, 'too-many', `GA4 takes ${MAX_EVENTS} events a request.`],
        [isTooLarge, 'too-long', `GA4 takes ${MAX_BODY_BYTES / 1000} kB a request.`],
        [
          Date.now() - timestamp > MAX_AGE_HOURS * 3_600_000,
          'too-old',
          `GA4 backdates an event by ${MAX_AGE_HOURS} hours at most.`,
        ],
      ];
      const broken = rules.filter(([isBroken]) => isBroken);
      return [
        ...broken.map(([, code, message]) => ({ code, path: '', message })),
        ...eventProblems(raw),
      ];
    },
  };
};

export const gtag: Endpoint = (body, query) => ({
  vendor: 'ga4',
  records: gtagEvents(body, query),
  read: readGa4Event,
  // The tag sends reserved names itself.
  problemsOf: (raw, { builtIn }) => (builtIn ? [] : eventProblems(raw)),
});
