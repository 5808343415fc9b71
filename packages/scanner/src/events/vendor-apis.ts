import { callAll } from '../values/calls';
import { withFallback } from '../values/operators';
import { property } from '../values/properties';
import { isAbsent, isOpaque, isWaiting, list, object, unknown, type Values } from '../values/value';
import type { EventApi } from './kit-apis';
import { byPaths, firstKeyOf, pick, positionalOr, type Reader, type Reading } from './reading';

/** A method of something that is named after the vendor: `this._mixpanel.track`. */
function onReceiver(vendor: string, methods: string): RegExp {
  return new RegExp(
    `(${vendor})[^.]*(\\.(getInstance\\(\\)|default|current))?\\.(${methods})$`,
    'i',
  );
}

const readGtag: Reader = (args) => {
  const command = pick(args, '0');
  if (command.some((it) => it.kind === 'literal' && it.value === 'event')) {
    return byPaths('1', '2')(args).map((it) => ({ ...it, isRawGa4: true }));
  }
  const name = command.filter((it) => isWaiting(it) || (isOpaque(it) && args.items.length > 1));
  return [{ name, data: () => [] }];
};

/** By Tag Manager's convention, `event` is only the tag's trigger where there is an `eventAction`. */
function readDataLayer(entries: Values): Reading[] {
  const isOwn = (it: Values[number]): boolean =>
    !(it.kind === 'literal' && String(it.value).startsWith('gtm.'));
  // gtag's own snippet pushes its `arguments`, and its calls are read as such.
  const objects = entries.filter(
    (it) => it.kind !== 'list' && !('name' in it.at && it.at.name === 'arguments'),
  );
  return firstKeyOf(objects, ['eventAction', 'event']).map((it) => ({
    ...it,
    name: it.name.filter(isOwn),
  }));
}

/** react-tracking merges in the data of the components above, so the data is never complete. */
const readReactTracking: Reader = (args) => {
  const { at } = args;
  const objects = pick(args, '0').flatMap((it) =>
    it.kind === 'function'
      ? callAll(
          [it],
          list(at, [], () => [unknown(at)]),
          at,
        )
      : it,
  );
  return firstKeyOf(objects, ['event', 'eventName', 'action', 'name', 'type']).map((it) => ({
    ...it,
    data: () => [object(at, [{ spread: () => [unknown(at)] }, { spread: it.data }])],
  }));
};

export const VENDOR_APIS: EventApi[] = [
  {
    words: ['track', 'track_with_groups'],
    from: /mixpanel/,
    path: /(^|\.)track(_with_groups)?$/,
    spelled: onReceiver('mixpanel', 'track|track_with_groups'),
    read: byPaths('0', '1'),
  },
  {
    words: ['track', 'logEvent'],
    from: /amplitude/,
    path: /(^|\.)(track|logEvent)$/,
    spelled: onReceiver('amplitude', 'track|logEvent'),
    read: positionalOr('event_type', 'event_properties'),
  },
  {
    // Segment, and the libraries that copy its API.
    words: ['track'],
    from: /analytics|segment|rudder|jitsu/,
    path: /(^|\.)track$/,
    spelled: onReceiver('analytics|segment', 'track'),
    read: positionalOr('event', 'properties'),
  },
  {
    words: ['trackLink', 'trackForm', 'track_links', 'track_forms'],
    spelled: onReceiver('analytics|mixpanel', 'track_?(link|form)s?'),
    read: byPaths('1', '2'),
  },
  {
    words: ['capture', 'captureImmediate'],
    from: /posthog/,
    path: /(^|\.)capture(Immediate)?$/,
    spelled: onReceiver('posthog', 'capture'),
    read: positionalOr('event', 'properties'),
  },
  {
    words: ['gtag', 'sendGAEvent'],
    spelled: /(^|\.)(gtag|sendGAEvent)$/,
    isAppDefined: true,
    read: readGtag,
  },
  {
    words: ['push'],
    clue: 'dataLayer',
    spelled: /(^|\.)dataLayer\.push$/,
    isAppDefined: true,
    read: (args) => readDataLayer(pick(args, '0')),
  },
  {
    words: ['sendGTMEvent'],
    from: /^@next\/third-parties/,
    path: /^sendGTMEvent$/,
    read: (args) => readDataLayer(pick(args, '0')),
  },
  {
    words: ['dataLayer'],
    clue: 'react-gtm-module',
    from: /^react-gtm-module$/,
    path: /dataLayer$/,
    read: (args) => readDataLayer(pick(args, '0.dataLayer')),
  },
  {
    words: ['logEvent'],
    from: /^(firebase|@angular\/fire)\/analytics$/,
    path: /^logEvent$/,
    read: byPaths('1', '2'),
  },
  {
    words: ['event'],
    clue: 'react-ga',
    from: /^react-ga4?$/,
    path: /(^|\.)event$/,
    read: (args) => {
      const objects = pick(args, '0').filter((it) => it.kind === 'object');
      return objects.length ? firstKeyOf(objects, ['action']) : byPaths('0', '1')(args);
    },
  },
  {
    words: ['next'],
    clue: 'eventTrack',
    spelled: /(^|\.)eventTrack\.next$/,
    read: byPaths('0.action', '0.properties'),
  },
  {
    words: ['eventTrack'],
    from: /^angulartics2/,
    path: /\.eventTrack$/,
    read: byPaths('0', '1'),
  },
  {
    words: ['trackEvent', 'track'],
    from: /^react-tracking$/,
    path: /(^|\.)(trackEvent|track|default)$/,
    spelled: /(^|\.)tracking\.trackEvent$/,
    read: readReactTracking,
  },
];

/** Reads an element with `angulartics2On`. */
export const readAngulartics: Reader = (args) => {
  const attributes = pick(args, '0');
  const attribute = (name: string): Values => property(attributes, `angulartics${name}`, args.at);
  const layers = ['Category', 'Label', 'Value'].map((name) => ({
    key: name.toLowerCase(),
    at: args.at,
    get: () => attribute(name),
  }));
  const data = object(args.at, [{ spread: () => attribute('Properties') }, ...layers]);
  const name = withFallback(attribute('Action'), isAbsent, () => attribute('Event'));
  return [{ name, data: () => [data] }];
};
