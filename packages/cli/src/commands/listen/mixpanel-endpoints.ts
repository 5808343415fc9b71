import type { Properties } from '@trackcue/core';
import { readMixpanelEvent } from '../../exports/mixpanel/read';
import { asRecord, asText, type Reader } from '../../exports/record';
import { looksLikeJson, parseJsonLines, parsePayload } from './body';
import type { Endpoint, Finding } from './delivery';

export function mixpanel(read: Reader): Endpoint {
  return (body, query) => ({
    vendor: 'mixpanel',
    records: [parsePayload(body, query)].flat(),
    read,
    answer: query.get('verbose') === '1' ? { status: 1, error: null } : 1,
  });
}

/** What `/track` would fill in, and a strict import refuses. */
function missingFields(raw: unknown): Finding[] {
  const properties: Properties = asRecord(asRecord(raw).properties);
  const isPresent = {
    time: typeof properties.time === 'number',
    // An empty one stands for nobody.
    distinct_id: properties.distinct_id === '' || asText(properties.distinct_id),
    $insert_id: asText(properties.$insert_id),
  };
  return Object.entries(isPresent)
    .filter(([, present]) => !present)
    .map(([path]) => ({ code: 'missing-field', path, message: `Mixpanel needs "${path}".` }));
}

/** A refusal of some records is a 400, and the others are imported all the same. */
export const mixpanelImport: Endpoint = (body, query) => {
  const isStrict = query.get('strict') === '1';
  // Libraries that send a `data` form expect the answer of `/track`.
  if (!isStrict && !looksLikeJson(body)) return mixpanel(readMixpanelEvent)(body, query);
  const records = parseJsonLines(body) ?? [parsePayload(body, query)].flat();
  const problemsOf = isStrict ? missingFields : () => [];
  const failures = records.flatMap((raw, index) =>
    problemsOf(raw)
      .slice(0, 1)
      .map(({ path, message }) => ({ index, field: `properties.${path}`, message })),
  );
  const outcome = failures.length
    ? {
        code: 400,
        status: 'Bad Request',
        error: 'Some records are invalid.',
        failed_records: failures,
      }
    : { code: 200, status: 'OK' };
  return {
    vendor: 'mixpanel',
    records,
    read: readMixpanelEvent,
    problemsOf,
    status: outcome.code,
    answer: { ...outcome, num_records_imported: records.length - failures.length },
  };
};
