import { expect, test } from 'vitest';
import * as consent from '../../src/consent';
import { setUp, spy } from '../tracker/support';

test.each(Object.entries(consent))('%s does nothing on a server', (_, start) => {
  const adapter = spy();
  const { tracker } = setUp({ adapters: [adapter] });
  const resources = process.getActiveResourcesInfo();
  const stop = start(tracker);
  expect(process.getActiveResourcesInfo()).toEqual(resources);
  tracker.track('a');
  stop();
  expect(adapter.summary()).toEqual(['a']);
});
