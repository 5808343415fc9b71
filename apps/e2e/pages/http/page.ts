import { createTracker, type Tracker } from '@trackcue/core';
import { adapterFor } from './adapter';

export interface TestPage {
  tracker: Tracker;
  errors: string[];
}

// The setup is in the address, so that a reload repeats it.
const { consent, ...setup } = JSON.parse(new URLSearchParams(location.search).get('setup')!);
const errors: string[] = [];
const tracker = createTracker({
  adapters: [adapterFor(setup)],
  consent,
  onError: (error, { call }) =>
    errors.push(`${'event' in call ? call.event : call.type}: ${error}`),
});
Object.assign(window, { tracker, errors } satisfies TestPage);
