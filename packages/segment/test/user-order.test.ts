import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { createUserOrder } from '../src/user-order';

function setUp() {
  const order = createUserOrder();
  const log: string[] = [];
  let plugin;
  order.watch({ register: (given) => (plugin = given) } as never);
  return {
    log,
    leave: (messageId) => plugin.track({ event: { messageId } }),
    anonymous: (id) => order.run(() => (log.push(id), order.anonymous(id))),
    // Its request never ends.
    identify: () => order.run(() => new Promise(() => log.push('identify')), true),
    other: () => order.run(() => log.push('other')),
  };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('delays nothing while no anonymous call is on its way', () => {
  const { log, identify, other } = setUp();
  identify();
  other();
  expect(log).toEqual(['identify', 'other']);
});

it('holds an identify, and what follows it, until the anonymous calls have left', async () => {
  const { log, anonymous, identify, other, leave } = setUp();
  anonymous('a');
  anonymous('b');
  identify();
  other();
  leave('b');
  await vi.advanceTimersByTimeAsync(0);
  expect(log).toEqual(['a', 'b']);

  leave('a');
  await vi.advanceTimersByTimeAsync(0);
  other();
  expect(log).toEqual(['a', 'b', 'identify', 'other', 'other']);
});

it('gives up on a call that never leaves', async () => {
  const { log, anonymous, identify } = setUp();
  anonymous('a');
  identify();
  await vi.advanceTimersByTimeAsync(1000);
  expect(log).toEqual(['a', 'identify']);
});
