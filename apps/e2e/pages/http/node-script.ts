import { createTracker } from '@trackcue/core';
import { adapterFor } from './adapter';

const { flush, trackers = 1, ...setup } = JSON.parse(process.argv[2]!);

for (let count = 0; count < trackers; count++) {
  const tracker = createTracker({
    adapters: [adapterFor(setup)],
    onError: (_, { call }) => console.log(`lost ${call.userId}`),
  });
  for (const user of ['user-1', 'user-2']) tracker.forUser(user).track('job:done');
  if (flush) await tracker.flush();
}
console.log('end');
