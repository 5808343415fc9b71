import { createTracker } from '@trackcue/core';
import { expect, test, vi } from 'vitest';
import { inspect } from '../src';

test('does nothing on a server', () => {
  const tracker = createTracker({ adapters: [] });
  const subscribe = vi.spyOn(tracker, 'subscribe');
  inspect(tracker, { open: true })();
  expect(subscribe).not.toHaveBeenCalled();
});
