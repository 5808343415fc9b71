import type { EventApi } from './kit-apis';
import { byPaths, positionalOr, type Reader } from './reading';
import {
  ifNamed,
  onCommand,
  readAnalyticsJs,
  readAngulartics,
  readAppInsights,
  readBeaconEvent,
  readDataLayer,
  readGaDirective,
  readGtag,
  readPlausible,
  readReactGa,
  readReactTracking,
  readSatellite,
  readSelfDescribing,
  readSnowplowTag,
  readUmami,
  withFields,
} from './sdk-readers';

/** All that the scanner knows of one vendor's SDK. */
interface Sdk {
  /** The packages that are installed only to send its events. */
  packages: RegExp;
  /** A call's `path` starts at one of those packages, unless it has a `from` of its own. */
  calls: EventApi[];
  /** The attributes that make an element send an event. Of several, the last is reported. */
  element?: { attributes: string[]; read: Reader } & Pick<EventApi, 'needs'>;
  /** The app chooses the key that has the name, so it may have to be inferred. */
  isFreeForm?: boolean;
}

const NAME_DATA = byPaths('0', '1');
const MATOMO_COMMAND = onCommand(
  ['trackEvent'],
  withFields('0.2', { category: '0.1', name: '0.3', value: '0.4' }),
  '0.0',
);

/** Methods of the SDK, or of anything that is named after it: `this._mixpanel.track`. */
function method(receiver: string, names: string, read = NAME_DATA): EventApi {
  const instance = '(\\.(getInstance\\(\\)|default|current))?';
  return {
    ...exported(names, read),
    spelled: new RegExp(`(${receiver})[^.]*${instance}\\.(${names})$`, 'i'),
  };
}

/** Functions whose names are too common to tell anything, unless they come from the SDK. */
function exported(names: string, read = NAME_DATA): EventApi {
  return { words: names.split('|'), path: new RegExp(`(^|\\.)(${names})$`), read };
}

/** Functions whose names say whose they are, such as a script tag's globals. */
function named(names: string, read = NAME_DATA): EventApi {
  return { words: names.split('|'), spelled: new RegExp(`(^|\\.)(${names})$`), read };
}

/** An array that the vendor's snippet has the app declare. */
function queue(name: string, read: Reader): EventApi {
  return { ...named(`${name}\\.push`, read), words: ['push'], clue: name, isAppDefined: true };
}

/** A short name, which counts only as a global. */
function global(name: string, read: Reader): EventApi {
  return { words: [name], clue: `${name}(`, from: /^$/, path: new RegExp(`^${name}$`), read };
}

const SDK_TABLE: Record<string, Sdk> = {
  mixpanel: {
    packages: /mixpanel/,
    calls: [
      method('mixpanel', 'track|track_with_groups'),
      method('mixpanel', 'track_links|track_forms', byPaths('1', '2')),
    ],
  },
  amplitude: {
    packages: /amplitude/,
    calls: [method('amplitude', 'track|logEvent', positionalOr('event_type', 'event_properties'))],
  },
  posthog: {
    packages: /posthog/,
    calls: [method('posthog', 'capture|captureImmediate', positionalOr('event', 'properties'))],
  },
  google: {
    packages: /^(react-ga4?|react-gtm-module|ngx-google-analytics|angular-google-tag-manager)$/,
    calls: [
      { ...named('gtag|sendGAEvent', readGtag), isAppDefined: true },
      global('ga', onCommand(['send'], readAnalyticsJs)),
      queue('dataLayer', readDataLayer('0')),
      queue('_gaq', onCommand(['_trackEvent'], byPaths('0.2'), '0.0')),
      { ...exported('sendGTMEvent', readDataLayer('0')), from: /^@next\/third-parties/ },
      { ...exported('dataLayer', readDataLayer('0.dataLayer')), clue: 'react-gtm-module' },
      { ...exported('trackEvent', readBeaconEvent), from: /^@redux-beacon\/google-analytics/ },
      exported('pushTag', readDataLayer('0')),
      { ...exported('event', readReactGa), clue: 'react-ga', from: /^react-ga4?$/ },
      {
        ...exported('event', withFields('0', { category: '1', label: '2', value: '3' })),
        clue: 'ngx-google-analytics',
      },
    ],
    element: { attributes: ['gaEvent'], read: readGaDirective },
  },
  firebase: {
    packages: /^@(react-native-firebase|capacitor-firebase)\/analytics$/,
    calls: [
      {
        words: ['logEvent'],
        from: /fire.*\/analytics$/,
        path: /^logEvent$/,
        read: byPaths('1', '2'),
      },
      { ...exported('logEvent', positionalOr('name', 'params')), from: /firebase|angular\/fire/ },
    ],
  },
  plausible: {
    packages: /plausible/,
    calls: [
      method('plausible', 'track|trackEvent', readPlausible),
      {
        ...named('plausible', readPlausible),
        words: ['plausible', 'usePlausible'],
        path: /^usePlausible\(\)$/,
      },
    ],
  },
  vercel: {
    packages: /^@vercel\/analytics/,
    calls: [exported('track'), global('va', onCommand(['event'], byPaths('1.name', '1.data')))],
  },
  umami: {
    packages: /umami/,
    calls: [method('umami', 'track', readUmami)],
    element: { attributes: ['data-umami-event'], read: byPaths('0.data-umami-event') },
  },
  openpanel: {
    packages: /^@openpanel\//,
    calls: [exported('track')],
    element: { attributes: ['data-track'], read: byPaths('0.data-track'), needs: '@openpanel/' },
  },
  aptabase: { packages: /^@aptabase\//, calls: [exported('trackEvent')] },
  'simple-analytics': { packages: /simple-?analytics/, calls: [named('sa_event')] },
  heap: { packages: /^(@heap\/|reactjs-heap$)/, calls: [method('heap', 'track')] },
  braze: { packages: /^@braze\/.*sdk/, calls: [method('braze|appboy', 'logCustomEvent')] },
  fullstory: {
    packages: /^@fullstory\/browser/,
    calls: [
      {
        ...named('FullStory|FS', onCommand(['trackEvent'], byPaths('1.name', '1.properties'))),
        clue: 'trackEvent',
      },
      { ...method('FullStory', 'event'), clue: 'FullStory' },
    ],
  },
  snowplow: {
    packages: /^@snowplow\/.*tracker/,
    calls: [
      exported('trackStructEvent', byPaths('0.action', '0')),
      exported('trackSelfDescribingEvent', readSelfDescribing('0.event')),
      global('snowplow', readSnowplowTag),
    ],
  },
  meta: {
    packages: /^react-facebook-pixel$/,
    calls: [
      named('fbq', onCommand(['track', 'trackCustom'], byPaths('1', '2'))),
      exported('track|trackCustom'),
    ],
  },
  matomo: {
    packages: /matomo|^react-piwik/,
    calls: [
      queue('_paq', MATOMO_COMMAND),
      queue('_mtm', readDataLayer('0')),
      // Its wrappers export the queue's `push`.
      ...['matomo', 'piwik'].map((clue) => ({ ...exported('push', MATOMO_COMMAND), clue })),
      {
        ...exported('trackEvent', withFields('1', { category: '0', name: '2', value: '3' })),
        from: /^(@?ngx-matomo)/,
      },
      { ...exported('trackEvent', byPaths('0.action', '0')), from: /matomo-tracker/ },
    ],
    element: { attributes: ['matomoClickAction'], read: byPaths('0.matomoClickAction') },
  },
  adobe: {
    packages: /^@adobe\/alloy/,
    calls: [
      named(
        'alloy',
        onCommand(['sendEvent'], ifNamed(byPaths('1.xdm.web.webInteraction.name', '1.xdm'))),
      ),
      { ...named('s\\.tl', byPaths('2')), words: ['tl'], clue: '.tl(' },
      method('_satellite', 'track', readSatellite),
      queue('adobeDataLayer', readDataLayer('0')),
    ],
  },
  datadog: {
    packages: /^@datadog\/browser-rum/,
    calls: [method('datadogRum|DD_RUM', 'addAction')],
  },
  'application-insights': {
    packages: /applicationinsights/,
    calls: [method('app(lication)?Insights', 'trackEvent|stopTrackEvent', readAppInsights)],
  },
  'new-relic': { packages: /^@newrelic\/browser-agent/, calls: [named('addPageAction')] },
  opentelemetry: {
    packages: /^@opentelemetry\/api-logs/,
    calls: [
      {
        ...exported('emit', ifNamed(byPaths('0.eventName', '0.attributes'))),
        clue: 'eventName',
        needs: '/api-logs',
      },
    ],
  },
  angulartics2: {
    packages: /^angulartics2/,
    calls: [
      {
        ...named('eventTrack\\.next', byPaths('0.action', '0.properties')),
        words: ['next'],
        clue: 'eventTrack',
      },
      exported('eventTrack'),
    ],
    element: {
      // `angularticsEvent` is the name's older attribute.
      attributes: ['angulartics2On', 'angularticsEvent', 'angularticsAction'],
      read: readAngulartics,
    },
  },
  'react-tracking': {
    packages: /^react-tracking$/,
    isFreeForm: true,
    calls: [
      {
        words: ['trackEvent', 'track'],
        path: /(^|\.)(trackEvent|track|default)$/,
        spelled: /(^|\.)tracking\.trackEvent$/,
        read: readReactTracking,
      },
    ],
  },
  // Last, because it also stands for the many libraries that copy its API.
  segment: {
    packages: /^(@segment\/analytics|@rudderstack\/|rudder-sdk|@jitsu\/|analytics(-node)?$)/,
    calls: [
      {
        ...method('analytics|segment', 'track', positionalOr('event', 'properties')),
        from: /analytics|segment|rudder|jitsu/,
      },
      method('analytics', 'trackLink|trackForm', byPaths('1', '2')),
    ],
  },
};

/** Each SDK under the name by which the config turns it off. */
export const SDKS = Object.entries(SDK_TABLE).map(([id, sdk]) => ({
  ...sdk,
  id,
  calls: sdk.calls.map((it) => ({ from: sdk.packages, ...it, sdk: id })),
}));

export const SDK_NAMES = Object.keys(SDK_TABLE);
