import type { Gtag } from '@trackcue/ga4';
import { forwardDataLayer } from './gtag-stand-in';
import { settings } from './settings';

const { collector, mixpanelToken, mixpanelHost, segmentWriteKey, ga4MeasurementId } = settings;

export async function loadMixpanel() {
  const { default: mixpanel } = await import('mixpanel-browser');
  const host = mixpanelToken ? mixpanelHost : collector;
  // The short interval lets you watch events arrive. An app would keep the default.
  mixpanel.init(mixpanelToken ?? 'demo', {
    ...(host && { api_host: host }),
    batch_flush_interval_ms: 250,
  });
  return mixpanel;
}

export async function loadSegment() {
  const { AnalyticsBrowser } = await import('@segment/analytics-next');
  if (segmentWriteKey) return AnalyticsBrowser.load({ writeKey: segmentWriteKey });
  // With its settings given here, the SDK asks Segment for nothing.
  const cdnSettings = {
    integrations: { 'Segment.io': { apiKey: 'demo' } },
    metrics: { sampleRate: 0 },
  };
  const apiHost = `${new URL(collector).host}/v1`;
  return AnalyticsBrowser.load(
    { writeKey: 'demo', cdnSettings },
    { integrations: { 'Segment.io': { apiHost, protocol: 'http' } } },
  );
}

/** Google's snippet, as a function. */
export function loadGtag(): Gtag {
  const dataLayer: IArguments[] = [];
  function gtag(...command: unknown[]): void;
  function gtag(): void {
    // eslint-disable-next-line prefer-rest-params -- Google ignores an array in its place.
    dataLayer.push(arguments);
  }
  Object.assign(window, { dataLayer, gtag });

  if (ga4MeasurementId) {
    const src = `https://www.googletagmanager.com/gtag/js?id=${ga4MeasurementId}`;
    document.head.append(Object.assign(document.createElement('script'), { src }));
  } else forwardDataLayer(dataLayer, collector);

  gtag('js', new Date());
  gtag('config', ga4MeasurementId ?? 'G-DEMO', { send_page_view: false });
  return gtag;
}
