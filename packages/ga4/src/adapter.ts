import type { Call, Properties, TrackingAdapter } from '@trackcue/core';
import {
  DEFAULT_GROUP_TYPE,
  isRecord,
  refuseOperations,
  sdkAdapter,
  type SdkSource,
  unlessCounted,
} from '@trackcue/core/internal';
import { fill } from './fill';
import type { Ga4Options, Gtag } from './options';
import { ga4EventName, ga4ParameterName } from './rules/names';
import { GA4_PAGE_VIEW } from './rules/own';
import { ga4Parameters } from './rules/parameters';
import { gtagSender, tagManagerSender } from './senders';
import { command, countingStream, isReady, type Tag } from './tag';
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
  const { tagManager, eventNames, parameterNames, consentTypes } = options;
  const sender = tagManager ? tagManagerSender() : gtagSender;
  let userId: string | undefined;
  let userProperties: Properties = {};

  function sendEvent(tag: Tag, event: string, data: unknown, { context }: Call): void {
    if (process.env.NODE_ENV !== 'production') warnOfEvent(event, data, options);
    const page = { page_location: context?.url, page_title: context?.title };
    sender.event(tag, ga4EventName(event, eventNames), page, ga4Parameters(data, parameterNames));
  }

  /** An `id` of null signs the user out. The tag keeps a user property until it is set to null. */
  function setUser(
    tag: Tag,
    id: string | null | undefined,
    traits?: Properties,
    unset: readonly string[] = [],
  ): void {
    if (process.env.NODE_ENV !== 'production') warnOfTraits(traits, options);
    const isLeaving = id === null || (userId && id !== userId);
    userProperties = {
      ...(isLeaving ? fill(Object.keys(userProperties), null) : userProperties),
      ...ga4Parameters(traits, parameterNames),
      ...fill(
        unset.map((path) => ga4ParameterName(path, parameterNames)),
        null,
      ),
    };
    userId = id ?? undefined;
    sender.user(tag, id !== undefined && { user_id: id }, userProperties);
  }

  return sdkAdapter<Tag>(
    {
      name: 'ga4',
      globalName: tagManager ? 'dataLayer' : 'gtag',
      ready: (tag) => isReady(tag, tagManager) && tag,
      on: {
        track: (tag, call) => sendEvent(tag, call.event, call.data, call),
        page: unlessCounted(
          (tag) => !tagManager && countingStream(tag),
          (tag, call) => sendEvent(tag, GA4_PAGE_VIEW, { name: call.name, ...call.data }, call),
          options,
        ),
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
        const types = consentTypes ?? ['analytics_storage', ...(granted ? [] : AD_CONSENT)];
        command(tag, 'consent', 'update', fill(types, granted ? 'granted' : 'denied'));
        if (!granted && userId) setUser(tag, null);
      },
    },
    source as SdkSource<Tag>,
    options,
  );
}
