import { mixpanelAdapter } from '@trackcue/mixpanel';
import mixpanel from 'mixpanel-browser';
import { expose } from './kit';

expose({
  adapter: mixpanelAdapter,
  sdk: mixpanel,
  settings: (host, config) => ({ api_host: host, ...config }),
  init: (settings) => void mixpanel.init('token', settings),
  direct: {
    track: (event, data) => mixpanel.track(event, data),
    page: (name) => mixpanel.track_pageview({ name }),
    identify(id, traits = {}) {
      mixpanel.identify(String(id));
      mixpanel.people.set(traits);
    },
    group(id, traits = {}) {
      mixpanel.set_group('company', id);
      mixpanel.get_group('company', String(id)).set(traits);
    },
    profile: ({ set = {} }) => mixpanel.people.set(set),
    reset: () => mixpanel.reset(),
    async flush() {},
  },
});
