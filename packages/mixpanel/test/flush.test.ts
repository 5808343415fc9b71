// @vitest-environment jsdom
import { setTimeout } from 'node:timers/promises';
import { createTracker } from '@trackcue/core';
import { expect, test } from 'vitest';
import { mixpanelAdapter } from '../src';

test('a flush waits for an earlier event that the SDK queues after a later one', async () => {
  const queue: string[] = [];
  const sent: string[] = [];
  const sdk = {
    people: {},
    request_batchers: { events: { stop() {}, start: async () => sent.push(...queue.splice(0)) } },
    // The real one waits for a lock on its storage, and tries again at random.
    track: (name: string, _data: unknown, _options: unknown, answer: (status: number) => void) =>
      setTimeout(name === 'first' ? 20 : 0).then(() => answer(queue.push(name))),
  };
  const tracker = createTracker({ adapters: [mixpanelAdapter(sdk as never)] });
  tracker.track('first');
  tracker.track('second');
  await tracker.flush();
  expect(sent).toEqual(['second', 'first']);
});
