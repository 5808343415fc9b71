// @vitest-environment jsdom
import { createTracker } from '@trackcue/core';
import { expect, it, vi } from 'vitest';
import { segmentAdapter } from '../src';

it('calls a hand-made mock at once, and reports nothing', async () => {
  const [sdk, onError] = [
    { track: vi.fn().mockResolvedValue({}), identify: vi.fn(), page: vi.fn(), reset: vi.fn() },
    vi.fn(),
  ];
  const tracker = createTracker({
    adapters: [segmentAdapter(sdk as never)],
    consent: 'pending',
    onError,
  });
  tracker.setConsent('granted');
  tracker.track('signup:clicked', { source: 'hero' });
  tracker.identify('user-1');
  tracker.page('Pricing');
  tracker.reset();
  expect(sdk.track.mock.calls.map((call) => call.slice(0, 2))).toMatchObject([
    ['signup:clicked', { source: 'hero' }],
  ]);
  expect(sdk.identify.mock.calls.map(([id]) => id)).toEqual(['user-1']);
  expect(sdk.page.mock.calls.map(([, name]) => name)).toEqual(['Pricing']);
  expect(sdk.reset).toHaveBeenCalledOnce();
  await tracker.flush();
  expect(onError).not.toHaveBeenCalled();
});
