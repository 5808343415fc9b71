import { AnalyticsBrowser } from '@segment/analytics-next';
import { segmentAdapter } from '@trackcue/segment';
import { expose } from './kit';

const analytics = new AnalyticsBrowser();
const sending: unknown[] = [];
const cdnSettings = {
  integrations: { 'Segment.io': { apiKey: 'key' } },
  metrics: { sampleRate: 0 },
};

expose({
  adapter: segmentAdapter,
  sdk: analytics,
  // `load` is for the options of `load` itself; the rest is for Segment's own destination.
  settings: (host, { load, ...config }: { load?: object } = {}) => ({
    ...load,
    integrations: {
      'Segment.io': { apiHost: `${new URL(host).host}/v1`, protocol: 'http', ...config },
    },
  }),
  init: (settings) => analytics.load({ writeKey: 'key', cdnSettings }, settings),
  direct: {
    track: (event, data) => sending.push(analytics.track(event, data)),
    page: (name, data) => sending.push(analytics.page(undefined, name, data)),
    identify: (id, traits) => sending.push(analytics.identify(String(id), traits)),
    group: (id, traits) => sending.push(analytics.group(String(id), traits)),
    profile: ({ set }) => sending.push(analytics.identify(set)),
    reset: () => void analytics.reset(),
    flush: async () => void (await Promise.all(sending)),
  },
});
