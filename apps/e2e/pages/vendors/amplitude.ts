import * as amplitude from '@amplitude/analytics-browser';
import { amplitudeAdapter } from '@trackcue/amplitude';
import { expose } from './kit';

expose({
  adapter: amplitudeAdapter,
  sdk: amplitude,
  settings: (host, config) => ({
    serverUrl: `${host}/2/httpapi`,
    autocapture: false,
    remoteConfig: { fetchRemoteConfig: false },
    enableDiagnostics: false,
    ...config,
  }),
  init: (settings) => amplitude.init('key', settings).promise,
});
