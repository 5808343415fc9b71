import { createTracker } from '@trackcue/core';
import { mixpanelAdapter } from '@trackcue/mixpanel';
import mixpanel from 'mixpanel-browser/src/loaders/loader-module-core';
import { adapterFor } from './adapter';

/** Starts the real SDK, or the adapter that replaces it. Both are on one origin, as after a release. */
function start(kind: 'sdk' | 'http', host: string, persistence?: 'cookie' | 'localStorage') {
  if (kind === 'http')
    return createTracker({ adapters: [adapterFor({ vendor: 'mixpanel', host })] });
  mixpanel.init('T', { api_host: host, persistence: persistence ?? 'cookie' });
  return createTracker({ adapters: [mixpanelAdapter(mixpanel)] });
}

export type Start = typeof start;
Object.assign(window, { start });
