import { createTracker } from '@trackcue/core';
import { Analytics } from 'analytics';
import { record, startPage, variant } from './page';

const names = ['a', 'b', 'c'];
const destination: { track(event: string, data: object): unknown } =
  variant === 'Analytics'
    ? Analytics({ plugins: names.map((name) => ({ name, track: record })) })
    : createTracker({ adapters: names.map((name) => ({ name, track: record })) });

// Here a "row" is one call.
startPage((calls, revision) => {
  for (let id = 0; id < calls; id++)
    destination.track('row:clicked', { id, revision, list: 'home' });
});
