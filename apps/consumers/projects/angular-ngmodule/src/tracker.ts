import { createTracker } from 'trackcue/core';

export const tracker = createTracker({
  adapters: [
    { track: (event, data) => console.info(`tracked ${JSON.stringify({ event, data })}`) },
    {
      track() {
        throw new Error('This adapter is broken on purpose.');
      },
    },
  ],
});
