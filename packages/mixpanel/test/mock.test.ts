// @vitest-environment jsdom
import { createTracker } from '@trackcue/core';
import { expect, it, vi } from 'vitest';
import { mixpanelAdapter } from '../src';

it('calls a hand-made mock at once, and reports nothing', async () => {
  const [sdk, onError] = [{ track: vi.fn(), identify: vi.fn(), reset: vi.fn() }, vi.fn()];
  const tracker = createTracker({
    adapters: [mixpanelAdapter(sdk as never)],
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
    ['$mp_web_page_view', { name: 'Pricing' }],
  ]);
  expect(sdk.identify.mock.calls.map(([id]) => id)).toEqual(['user-1']);
  expect(sdk.reset).toHaveBeenCalledOnce();
  await tracker.flush();
  expect(onError).not.toHaveBeenCalled();
});
