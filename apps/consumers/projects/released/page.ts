import { createTracker, sessions } from '@trackcue/core';
import { httpAdapter } from '@trackcue/http';
import { mixpanelHttpAdapter } from '@trackcue/mixpanel/http';

const tracker = createTracker({
  adapters: [
    httpAdapter({ url: 'http://127.0.0.1:4000/events' }),
    mixpanelHttpAdapter({ token: 'shop', apiHost: 'http://127.0.0.1:4000' }),
  ],
  plugins: [sessions()],
});
Object.assign(globalThis, { tracker });
