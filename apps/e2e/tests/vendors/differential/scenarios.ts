import type { SDKS } from '../app';
import type { Scenario } from './visit';

type Vendor = (typeof SDKS)[number];
type Fields = Record<string, unknown>;

/** The fields that differ on purpose in every scenario. */
export const INTENDED: Record<Vendor, string[]> = {
  mixpanel: [],
  segment: [],
  posthog: ['$event_time_override_provided', '$event_time_override_system_time'],
  amplitude: [],
};

const mixpanelMasks = () => kit.sdk.register({ $current_url: 'masked', $referrer: 'masked' });

const canonicalLink = () =>
  document.head.insertAdjacentHTML('beforeend', '<link rel="canonical" href="http://shop.test/">');

const posthogMasks = () => ({
  mask_personal_data_properties: true,
  custom_personal_data_properties: ['token'],
  disable_capture_url_hashes: true,
});

const amplitudePages = () => ({
  autocapture: { pageViews: false, attribution: false, sessions: false },
});
const maskedTitle = () => document.querySelector('title')!.setAttribute('data-amp-mask', '');
const PREVIOUS_PAGE = ['[Amplitude] Previous Page Location', '[Amplitude] Previous Page Type'];

export const SCENARIOS: Record<Vendor, Record<string, Scenario>> = {
  mixpanel: {
    'a failing server': { failure: 503 },
    'privacy settings': {
      config: () => ({ property_blacklist: ['email', 'current_url_search'], save_referrer: false }),
      after: mixpanelMasks,
    },
    'privacy settings, for calls that wait': {
      config: () => ({ track_marketing: false, property_blacklist: ['utm_source', 'gclid'] }),
      after: mixpanelMasks,
      waits: true,
    },
    hooks: {
      config: () => ({
        hooks: {
          before_identify: (id: string) => `hash of ${id}`,
          before_track: (event: string, data: Fields) =>
            event === 'private' ? undefined : [event, { $current_url: 'masked', ...data }],
        },
      }),
    },
  },

  segment: {
    // By then there is a user. An anonymous event would get whoever is there at its retry.
    'a failing server': { failure: 503, failsAt: 6 },
    'a relative canonical link': {
      before: () =>
        document.head.insertAdjacentHTML('beforeend', '<link rel="canonical" href="shop?a">'),
    },
    'calls that wait': { waits: true },
    'a canonical link, for calls that wait': { before: canonicalLink, waits: true },
    'a masked URL in a page view': {
      after() {
        const { page } = tracker;
        tracker.page = (name) => page(name, { url: 'http://masked.test/', search: '' });
      },
    },
    middleware: {
      after: () =>
        kit.sdk.addSourceMiddleware(
          ({ payload, next }: { payload: { obj: Fields }; next(payload: unknown): void }) => {
            Object.assign((payload.obj.context as Fields).page!, { url: 'masked', title: '' });
            next(payload.obj.event === 'private' ? null : payload);
          },
        ),
    },
  },

  posthog: {
    'a failing server': { failure: 503 },
    'privacy settings': { config: posthogMasks },
    'privacy settings, for calls that wait': {
      config: posthogMasks,
      waits: true,
      intended: ['title', 'utm_source', '$prev_pageview_pathname'],
    },
    'no person profiles': { config: () => ({ person_profiles: 'never' }) },
    hooks: {
      config: () => ({
        property_denylist: ['email', '$pathname'],
        before_send: (event: Fields) => (event.event === 'private' ? null : event),
      }),
      after: () => kit.sdk.register({ $current_url: 'masked' }),
    },
  },

  amplitude: {
    'no autocapture, and a failing server': {
      failure: 503,
      config: () => ({ flushIntervalMillis: 300 }),
    },
    'its masking of titles': { config: amplitudePages },
    'its masking of titles, for calls that wait': {
      config: amplitudePages,
      waits: true,
      intended: PREVIOUS_PAGE,
    },
    'a title marked to be masked': { config: amplitudePages, before: maskedTitle },
    plugins: {
      config: amplitudePages,
      after: () =>
        kit.sdk.add({
          name: 'mask',
          async execute(event: { event_type: string; event_properties?: Fields }) {
            delete event.event_properties?.['[Amplitude] Page Location'];
            return event.event_type === 'private' ? null : event;
          },
        }).promise,
    },
  },
};
