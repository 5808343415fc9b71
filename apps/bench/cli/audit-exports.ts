// Made-up exports for the audit benchmark: 200 planned events of six properties, with one event in
// 50 invalid, one in 100 unplanned and one in 25 with an undeclared property.

interface Sample {
  event: string;
  data: Record<string, string | number | boolean>;
  id: string;
  time: number;
  user: string;
}

const PLANS = ['free', 'pro', 'team'];
const PAGE = 'https://shop.example.com/pricing';
const NAMES = Array.from({ length: 200 }, (_, at) => `feature-${at}:clicked`);
/** No two are alike, as in a real plan. */
const eventNamed = (name: string) => ({
  properties: {
    plan: { type: 'string', enum: PLANS },
    product_id: { $ref: '#/definitions/product_id' },
    price: { type: 'number', minimum: 0 },
    position: { type: 'integer', description: `Where ${name} was.` },
    is_trial: { type: 'boolean' },
  },
  required: ['plan', 'product_id'],
});

export const LEXICON = {
  version: 1,
  common: { properties: { app_version: { type: 'string' } }, required: ['app_version'] },
  definitions: { product_id: { type: 'string', pattern: '^p-\\d+$' } },
  events: Object.fromEntries(NAMES.map((name) => [name, eventNamed(name)])),
};

function sample(at: number): Sample {
  return {
    event: at % 101 ? NAMES[at % NAMES.length]! : `legacy-${at % 7}:clicked`,
    data: {
      app_version: '4.2.0',
      plan: at % 51 ? PLANS[at % PLANS.length]! : 'gold',
      product_id: `p-${at % 5000}`,
      price: (at % 10_000) / 100,
      position: at % 20,
      is_trial: at % 2 === 0,
      ...(at % 27 === 0 && { variant: 'b' }),
    },
    id: `00000000-0000-4000-8000-${String(at).padStart(12, '0')}`,
    time: Date.UTC(2026, 0, 1) + at * 250,
    user: `user-${at % 100_000}`,
  };
}

function ga4Parameter([key, value]: [string, unknown]): object {
  if (typeof value !== 'number') return { key, value: { string_value: String(value) } };
  return {
    key,
    value: Number.isInteger(value) ? { int_value: String(value) } : { double_value: value },
  };
}

const amplitudeTime = (ms: number) =>
  new Date(ms).toISOString().replace('T', ' ').replace('Z', '000');

export const FORMATS = {
  mixpanel: ({ event, data, id, time, user }: Sample) => ({
    event,
    properties: {
      time: Math.floor(time / 1000),
      distinct_id: user,
      $browser: 'Chrome',
      $browser_version: 140,
      $city: 'Lisbon',
      $current_url: PAGE,
      $device_id: `device-of-${user}`,
      $initial_referrer: '$direct',
      $insert_id: id,
      $lib_version: '2.84.0',
      $mp_api_endpoint: 'api-js.mixpanel.com',
      $os: 'Mac OS X',
      $screen_height: 1080,
      $screen_width: 1920,
      $user_id: user,
      mp_country_code: 'PT',
      mp_lib: 'web',
      mp_processing_time_ms: time + 900,
      ...data,
    },
  }),
  segment: ({ event, data, id, time, user }: Sample) => ({
    anonymousId: `device-of-${user}`,
    context: {
      library: { name: 'analytics.js', version: '1.84.3' },
      locale: 'en-US',
      page: { path: '/pricing', referrer: '', search: '', title: 'Pricing', url: PAGE },
    },
    event,
    integrations: {},
    messageId: id,
    properties: data,
    receivedAt: new Date(time + 900),
    timestamp: new Date(time),
    type: 'track',
    userId: user,
  }),
  ga4: ({ event, data, time, user }: Sample) => ({
    event_date: '20260101',
    event_timestamp: String(time * 1000),
    event_name: event.replace(/\W/g, '_'),
    event_params: Object.entries({
      ...data,
      ga_session_id: 1767225600,
      ga_session_number: 3,
      page_location: PAGE,
      page_title: 'Pricing',
    }).map(ga4Parameter),
    user_id: user,
    user_pseudo_id: `device-of-${user}`,
    device: { category: 'desktop', operating_system: 'Macintosh', language: 'en-us' },
    geo: { city: 'Lisbon', country: 'Portugal' },
    platform: 'WEB',
    items: [],
  }),
  posthog: ({ event, data, id, time, user }: Sample) => ({
    uuid: id,
    event,
    properties: {
      $browser: 'Chrome',
      $browser_version: 140,
      $current_url: PAGE,
      $device_id: `device-of-${user}`,
      $geoip_city_name: 'Lisbon',
      $lib: 'web',
      $lib_version: '1.300.0',
      $os: 'Mac OS X',
      $pathname: '/pricing',
      $referrer: '$direct',
      $screen_height: 1080,
      $screen_width: 1920,
      $session_id: id,
      ...data,
    },
    timestamp: new Date(time),
    distinct_id: user,
    elements_chain: '',
  }),
  amplitude: ({ event, data, id, time, user }: Sample) => ({
    $insert_id: id,
    amplitude_id: 1_000_000 + user.length,
    app: 100_001,
    city: 'Lisbon',
    country: 'Portugal',
    device_id: `device-of-${user}`,
    event_properties: data,
    event_time: amplitudeTime(time),
    event_type: event,
    groups: {},
    library: 'amplitude-ts/2.30.0',
    os_name: 'Chrome',
    platform: 'Web',
    server_upload_time: amplitudeTime(time + 900),
    session_id: 1767225600000,
    user_id: user,
    user_properties: { initial_referrer: 'EMPTY' },
    uuid: id,
  }),
  trackcue: ({ event, data, id, time, user }: Sample) => ({
    type: 'track',
    event,
    data,
    id,
    timestamp: time,
    userId: user,
    context: { url: PAGE, title: 'Pricing', referrer: '' },
  }),
};

/** JSON Lines, a thousand at a time, taking the formats in turn. */
export function* exportOf(
  count: number,
  formats: ((sample: Sample) => object)[],
): Iterable<string> {
  for (let start = 0; start < count; start += 1000) {
    let lines = '';
    for (let at = start; at < Math.min(start + 1000, count); at++) {
      lines += `${JSON.stringify(formats[at % formats.length]!(sample(at)))}\n`;
    }
    yield lines;
  }
}
