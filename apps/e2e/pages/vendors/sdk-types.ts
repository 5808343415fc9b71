// Compiled, never run: each way of passing a real SDK must fit the adapters' structural types.
import * as amplitude from '@amplitude/analytics-browser';
import { AnalyticsBrowser, type AnalyticsSnippet } from '@segment/analytics-next';
import { amplitudeAdapter } from '@trackcue/amplitude';
import type { PageViewOptions, SdkOptions, SdkSource } from '@trackcue/core';
import { ga4Adapter } from '@trackcue/ga4';
import { mixpanelAdapter, type MixpanelSdk } from '@trackcue/mixpanel';
import { posthogAdapter } from '@trackcue/posthog';
import { segmentAdapter } from '@trackcue/segment';
import mixpanel from 'mixpanel-browser';
import posthog from 'posthog-js';

declare const snippet: AnalyticsSnippet;
declare const gtag: (command: 'event' | 'config', target: string, parameters?: object) => void;
declare const dataLayer: Record<string, unknown>[];

mixpanelAdapter();
mixpanelAdapter(mixpanel, { pageViews: true });
mixpanelAdapter(mixpanel.init('token', {}, 'second'), { name: 'second' });
mixpanelAdapter(() => import('mixpanel-browser'));
mixpanelAdapter(async () => mixpanel);

export const wrapped = (source: SdkSource<MixpanelSdk>, options: SdkOptions & PageViewOptions) =>
  mixpanelAdapter(source, options);

segmentAdapter(undefined, { globalName: 'segment' });
segmentAdapter(snippet);
segmentAdapter(AnalyticsBrowser.load({ writeKey: 'key' }));
segmentAdapter(() => AnalyticsBrowser.load({ writeKey: 'key' }));
segmentAdapter(async () => AnalyticsBrowser.load({ writeKey: 'key' }));
segmentAdapter((await AnalyticsBrowser.load({ writeKey: 'key' }))[0]);

posthogAdapter(posthog);
posthogAdapter(() => posthog.init('token'));
posthogAdapter(() => import('posthog-js'));

amplitudeAdapter(amplitude);
amplitudeAdapter(amplitude.createInstance());
amplitudeAdapter(() => import('@amplitude/analytics-browser'));

ga4Adapter();
ga4Adapter({ eventNames: { 'signup:completed': 'sign_up' } });
ga4Adapter(gtag, { pageViews: true });
ga4Adapter(dataLayer, { tagManager: true });
ga4Adapter(async () => {});

// @ts-expect-error Another vendor's SDK.
mixpanelAdapter(posthog);
// @ts-expect-error Another vendor's SDK.
segmentAdapter(mixpanel);
// @ts-expect-error A token is not an SDK.
posthogAdapter('token');
// @ts-expect-error Another vendor's SDK, from a loader.
amplitudeAdapter(async () => mixpanel);
// @ts-expect-error No such option.
ga4Adapter({ measurementId: 'G-TEST' });
