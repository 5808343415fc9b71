// @vitest-environment jsdom
import { createTracker } from '@trackcue/core';
import { afterEach, expect, it, vi } from 'vitest';
import { segmentAdapter } from '../src';
import { prepareStub } from '../src/keepalive';

const delivery = (config) => ({ integrations: { 'Segment.io': { deliveryStrategy: { config } } } });

function start(options) {
  const sdk = { options, track: vi.fn(() => new Promise(() => {})) };
  return { sdk, tracker: createTracker({ adapters: [segmentAdapter(sdk as never)] }) };
}

afterEach(() => vi.restoreAllMocks());

it('keeps requests alive, but for a burst that could pass the browser’s limit', () => {
  const config = {};
  const { tracker } = start(delivery(config));
  tracker.track('a');
  expect(config.keepalive).toBe(true);
  for (let count = 0; count < 20; count++) tracker.track('a');
  expect(config.keepalive).toBe(false);
});

it('leaves the app’s own choice', () => {
  const config = { keepalive: false };
  start(delivery(config));
  expect(config.keepalive).toBe(false);
});

it('warns where it is too late to set it', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  start({});
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('keepalive: true'));
});

it.each([{ All: false }, { 'Segment.io': false }])(
  'does not turn on a destination that %j has turned off',
  (integrations) => {
    const stub = { _loadOptions: { integrations } };
    prepareStub(stub);
    expect(stub._loadOptions.integrations).toBe(integrations);
  },
);
