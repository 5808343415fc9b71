import type { Call, Properties, SdkSource, TrackingAdapter } from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  isRecord,
  refuseOperations,
  sdkAdapter,
  warnOfSkippedPageView,
} from '@trackcue/core/internal';
import { fill } from './fill';
import type { Ga4Options, Gtag } from './options';
import { unknownToGtag } from './page';
import { ga4EventName, ga4ParameterName, GTAG_SETTING } from './rules/names';
import { GA4_PAGE_VIEW } from './rules/own';
import { ga4Parameters } from './rules/parameters';
import { command, isReady, readSettings, type Settings, type Tag } from './tag';
import { warnOfEvent, warnOfTraits } from './warnings';

const AD_CONSENT = ['ad_storage', 'ad_user_data', 'ad_personalization'];

/** Sends calls to Google Analytics 4, through the page's `gtag` or its Tag Manager data layer. */
export function ga4Adapter(options?: Ga4Options): TrackingAdapter;
export function ga4Adapter(
  source?: SdkSource<Gtag | unknown[]>,
  options?: Ga4Options,
): TrackingAdapter;
export function ga4Adapter(source?: unknown, options: Ga4Options = {}): TrackingAdapter {
  if (isRecord(source)) [source, options] = [undefined, source];
  const { tagManager, parameterNames } = options;
  const settings: Settings = {};
  const userStreams = new Set();
  let userId: string | undefined;
  let userProperties: Properties = {};
  /** The addresses of the last two page views. */
  let previousPage: unknown;
  let currentPage: unknown;
  let lastKeys: string[] | undefined;

  function sendEvent(tag: Tag, event: string, data: unknown, { type, context }: Call): void {
    if (process.env.NODE_ENV !== 'production') warnOfEvent(event, data, options);
    readSettings(tag, settings, userStreams);
    const name = ga4EventName(event, options.eventNames);
    const parameters = ga4Parameters(data, parameterNames, tagManager ? undefined : GTAG_SETTING);
    // gtag leaves out the fragment, but without a hash route all pages would be one.
    const url = context?.url.replace(/#(?!!?\/).*/, '');
    const page: Properties = { page_location: url, page_title: context?.title };
    if (type === 'page') {
      previousPage = currentPage;
      currentPage = parameters.page_location ?? settings.page_location ?? url;
    }
    if (previousPage || context?.referrer) page.page_referrer = previousPage ?? context?.referrer;
    const message: Properties = {
      ...(tagManager ? page : unknownToGtag(page, settings)),
      ...parameters,
    };
    if (!tagManager) return command(tag, 'event', name, message);
    // The data layer keeps each key for all later events, and merges one list into the next.
    if (lastKeys) (tag as unknown[]).push(fill(lastKeys));
    if (message.items) message.ecommerce = parameters;
    lastKeys = Object.keys(message);
    (tag as unknown[]).push({ ...message, event: name });
  }

  /** An `id` of null signs the user out. The tag keeps a user property until it is set to null. */
  function setUser(
    tag: Tag,
    id: string | null | undefined,
    traits?: Properties,
    unset: readonly string[] = [],
  ): unknown {
    if (process.env.NODE_ENV !== 'production') warnOfTraits(traits, options);
    readSettings(tag, settings, userStreams);
    const isLeaving = id === null || (id && id !== `${userId ?? settings.user_id ?? id}`);
    userProperties = {
      ...(isLeaving
        ? fill(Object.keys({ ...settings.user_properties, ...userProperties }), null)
        : userProperties),
      ...ga4Parameters(traits, parameterNames),
      ...fill(
        unset.map((path) => ga4ParameterName(path, parameterNames)),
        null,
      ),
    };
    userId = id ?? undefined;
    // The id is left out until it is known, so that one which the page has set itself stays.
    const user = id !== undefined && { user_id: id };
    if (tagManager) return (tag as unknown[]).push({ ...user, user_properties: userProperties });
    if (user) command(tag, 'set', user);
    if (Object.keys(userProperties).length) command(tag, 'set', 'user_properties', userProperties);
    // What a stream's `config` has said beats `set`.
    for (const stream of userStreams)
      command(tag, 'config', stream, { ...user, user_properties: userProperties, update: true });
  }

  return sdkAdapter<Tag>(
    {
      name: 'ga4',
      globalName: tagManager ? 'dataLayer' : 'gtag',
      ready: (tag) => isReady(tag, tagManager) && tag,
      on: {
        track: (tag, call) => sendEvent(tag, call.event, call.data, call),
        page(tag, call) {
          readSettings(tag, settings, userStreams);
          if (options.pageViews ?? (tagManager || !settings.counts))
            sendEvent(tag, GA4_PAGE_VIEW, { name: call.name, ...call.data }, call);
          else if (process.env.NODE_ENV !== 'production') warnOfSkippedPageView(options);
        },
        identify: (tag, call) => setUser(tag, call.userId, call.traits),
        group: (tag, { groupType = DEFAULT_GROUP_TYPE, groupId }) =>
          setUser(tag, userId, { [groupType]: groupId }),
        profile(tag, { operations: { set, unset, ...rest } }) {
          setUser(tag, userId, set, unset);
          refuseOperations(rest);
        },
        reset: (tag) => setUser(tag, null),
      },
      setConsent(tag, granted) {
        const types = options.consentTypes ?? ['analytics_storage', ...(granted ? [] : AD_CONSENT)];
        command(tag, 'consent', 'update', fill(types, granted ? 'granted' : 'denied'));
        readSettings(tag, settings, userStreams);
        if (!granted && (userId ?? settings.user_id)) setUser(tag, null);
      },
      // The default says nothing, and must not overrule the page's own banner.
      needsGrant: (host) => host?.explicitConsent,
    },
    source as SdkSource<Tag>,
    options,
  );
}
