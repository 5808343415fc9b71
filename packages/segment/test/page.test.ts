// @vitest-environment jsdom
import { createTracker, redact } from '@trackcue/core';
import { expect, it, vi } from 'vitest';
import { segmentAdapter } from '../src';

it('gives a call that waits the canonical link of its moment, redacted', () => {
  const sdk = { track: vi.fn() };
  const adapters = [segmentAdapter(sdk as never)];
  const tracker = createTracker({ adapters, plugins: [redact()], consent: 'pending' });
  document.head.innerHTML = '<link rel="canonical" href="https://shop.test/?to=ada@example.com">';
  tracker.track('a');
  document.head.innerHTML = '<link rel="canonical" href="https://shop.test/next">';
  tracker.setConsent('granted');
  expect(sdk.track.mock.calls[0][2].context.page).toMatchObject({
    url: 'https://shop.test/?to=[redacted]',
    path: '/',
  });
});
