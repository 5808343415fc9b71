/** Where events go. A vendor with no key of its own sends to the collector, `trackcue listen`. */
export interface Settings {
  collector: string;
  mixpanelToken?: string;
  /** For a project in the EU or India. */
  mixpanelHost?: string;
  segmentWriteKey?: string;
  ga4MeasurementId?: string;
}

// serve.mjs writes them into the page, so that one build serves any of them.
export const settings: Settings = {
  collector: 'http://127.0.0.1:4000',
  ...JSON.parse(document.getElementById('settings')?.textContent || '{}'),
};
