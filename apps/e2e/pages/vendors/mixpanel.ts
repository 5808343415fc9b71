import { mixpanelAdapter } from '@trackcue/mixpanel';
import mixpanel from 'mixpanel-browser';
import { expose } from './kit';

expose({
  adapter: mixpanelAdapter,
  sdk: mixpanel,
  settings: (host, config) => ({ api_host: host, ...config }),
  init: (settings) => void mixpanel.init('token', settings),
});
