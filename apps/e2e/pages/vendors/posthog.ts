import { posthogAdapter } from '@trackcue/posthog';
import posthog from 'posthog-js';
import { expose } from './kit';

expose({
  adapter: posthogAdapter,
  sdk: posthog,
  settings: (host, config) => ({
    api_host: host,
    autocapture: false,
    capture_pageview: false,
    disable_external_dependency_loading: true,
    // PostHog takes a driven browser for a bot.
    opt_out_useragent_filter: true,
    ...config,
  }),
  init: (settings) => void posthog.init('token', settings),
  direct: {
    track: (event, data) => posthog.capture(event, data),
    page: (name) => posthog.capture('$pageview', { name }),
    identify: (id, traits) => posthog.identify(String(id), traits),
    group: (id, traits) => posthog.group('company', String(id), traits),
    profile: ({ set }) => posthog.setPersonProperties(set),
    reset: () => posthog.reset(),
    async flush() {},
  },
});
