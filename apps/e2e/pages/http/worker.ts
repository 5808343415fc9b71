// The manual's server pattern, as a Cloudflare Worker. Its requests all go to the test's gateway.
import { createTracker } from '@trackcue/core';
import { adapterFor, type Vendor } from './adapter';

const errors: string[] = [];
const trackerFor = (vendor: Vendor) =>
  createTracker({
    adapters: [adapterFor({ vendor, host: 'http://gateway.invalid', retryDelay: 20 })],
    onError: (error) => errors.push(String(error)),
  });
const trackers = { http: trackerFor('http'), mixpanel: trackerFor('mixpanel') };

export default {
  async fetch(request: Request, _: unknown, context: { waitUntil(work: unknown): void }) {
    const [, vendor, user, how] = new URL(request.url).pathname.split('/');
    const tracker = trackers[vendor as Vendor];
    tracker.forUser(user).track('invoice:paid');
    if (how === 'await') await tracker.flush();
    if (how === 'wait-until') context.waitUntil(tracker.flush());
    if (how === 'give-up') await tracker.flush({ timeout: 0 });
    return Response.json(errors);
  },
};
