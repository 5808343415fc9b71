import * as amplitude from '@amplitude/analytics-browser';
import { amplitudeAdapter } from '@trackcue/amplitude';
import { expose } from './kit';

const sending: unknown[] = [];

function setting(traits: object = {}): amplitude.Identify {
  const change = new amplitude.Identify();
  for (const [name, value] of Object.entries(traits)) change.set(name, value);
  return change;
}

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
  direct: {
    track: (event, data) => sending.push(amplitude.track(event, data).promise),
    // The SDK has no such method: its autocapture sends page views.
    page() {},
    identify(id, traits) {
      amplitude.setUserId(String(id));
      sending.push(amplitude.identify(setting(traits)).promise);
    },
    group(id, traits) {
      sending.push(amplitude.setGroup('company', String(id)).promise);
      sending.push(amplitude.groupIdentify('company', String(id), setting(traits)).promise);
    },
    profile: ({ set }) => sending.push(amplitude.identify(setting(set)).promise),
    reset: () => amplitude.reset(),
    flush: async () => void (await Promise.all(sending)),
  },
});
