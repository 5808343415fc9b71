import type { CollectedEvent } from '../../../support/collector';

/** What differs between any two visits: clocks, message ids, counters, the collector's port. */
const BY_CHANCE =
  /^(\$?time|timestamp|sentAt|offset|\$?insert_id|uuid|messageId|_metadata|\$?(session|window|pageview|event)_id|\$last_posthog_reset|\$prev_pageview_(id|duration)|\$sdk_debug_\w+|\$lib_(rate_limit_remaining_tokens|custom_api_host)|\$initialization_time|\$(active_)?feature_flag\w+|\$used_bootstrap_value|\$recording_status|\$\w+_server_side|\[Amplitude\] (Page View ID|SDK Initialization.*))$/;
const RANDOM_ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{13,16}(-[\da-f]+){4}/g;

type Fields = Map<string, string>;

function fieldsOf(value: unknown, path = ''): [path: string, value: string][] {
  if (typeof value !== 'object' || !value) return [[path, JSON.stringify(value)]];
  return Object.entries(value)
    .filter(([key]) => !BY_CHANCE.test(key))
    .flatMap(([key, item]) => fieldsOf(item, path ? `${path}.${key}` : key));
}

/** Each record's fields, under a name that its twin in the other visit has too. */
function byName(events: CollectedEvent[]): Map<string, Fields> {
  const named = events
    .filter((it) => !it.duplicate)
    .map(({ type, event, data, raw }) => {
      const page = type === 'page' && /start|caf/.exec(pathOf(raw));
      return {
        name: `${event ?? `${type} ${JSON.stringify(data.set ?? data)}`}${page ? ` ${page}` : ''}`,
        raw,
      };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
  // Random ids are numbered as they come, which keeps who shares a device with whom.
  const ids: string[] = [];
  const numbered = (id: string) => `id ${ids.includes(id) ? ids.indexOf(id) : ids.push(id) - 1}`;
  const records = new Map<string, Fields>();
  for (const { name, raw } of named) {
    let unique = name;
    while (records.has(unique)) unique += ' again';
    const fields = fieldsOf(raw).sort();
    records.set(unique, new Map(fields.map(([at, it]) => [at, it.replace(RANDOM_ID, numbered)])));
  }
  return records;
}

function pathOf(raw: object): string {
  return (
    fieldsOf(raw).find(
      ([path]) => /(\bname|Page Path)$/.test(path) && !/library/.test(path),
    )?.[1] ?? ''
  );
}

/** One line for each record or field that the two visits do not share, but for `intended` fields. */
export function differences(
  direct: CollectedEvent[],
  adapted: CollectedEvent[],
  intended: string[],
): string[] {
  const [expected, actual] = [byName(direct), byName(adapted)];
  return [...new Set([...expected.keys(), ...actual.keys()])].flatMap((name) => {
    const [sdk, ours] = [expected.get(name), actual.get(name)];
    if (!sdk || !ours) return `${name}: only ${sdk ? 'from the SDK' : 'through the adapter'}`;
    return [...new Set([...sdk.keys(), ...ours.keys()])]
      .filter((path) => sdk.get(path) !== ours.get(path))
      .filter((path) => !intended.includes(path.split('.').at(-1)!))
      .map((path) => `${name}: ${path} is ${ours.get(path)}, not ${sdk.get(path)}`);
  });
}
