import { AnalyticsBrowser } from '@segment/analytics-next';
import { segmentAdapter } from '@trackcue/segment';
import { expose } from './kit';

const analytics = new AnalyticsBrowser();
const cdnSettings = {
  integrations: { 'Segment.io': { apiKey: 'key' } },
  metrics: { sampleRate: 0 },
};

expose({
  adapter: segmentAdapter,
  sdk: analytics,
  settings: (host, config) => ({
    integrations: {
      'Segment.io': { apiHost: `${new URL(host).host}/v1`, protocol: 'http', ...config },
    },
  }),
  init: (settings) => analytics.load({ writeKey: 'key', cdnSettings }, settings),
});
