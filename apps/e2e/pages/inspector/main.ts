import { createTracker, only, validate, type TrackingAdapter } from '@trackcue/core';
import { TrackBinding } from '@trackcue/core/dom';
import { internalsOf } from '@trackcue/core/internal';
import { inspect } from '@trackcue/inspector';

const lexicon = {
  version: 1,
  events: {
    'buy:clicked': {
      description: 'A visitor buys.',
      properties: { sku: { type: 'string' }, app: { type: 'string' } },
      required: ['sku'],
    },
    'help:hovered': { additionalProperties: true },
    'footer:viewed': { additionalProperties: true },
    'old:clicked': { deprecated: true, additionalProperties: true },
  },
};

const received: string[] = [];
let finishLoading = () => {};
const adapters: Record<string, TrackingAdapter> = {
  ready: { name: 'ready', track: (event) => void received.push(event) },
  slow: {
    name: 'slow',
    track() {},
    init: () => new Promise<void>((done) => (finishLoading = done)),
  },
  picky: only({ name: 'picky', track() {} }, () => false),
  broken: {
    name: 'broken',
    track() {},
    send: () => Promise.reject(new Error('The server said 500')),
  },
};

/** Starts a tracker and its inspector. A test drives them through `window.kit`. */
function start({ use = ['ready'], consent = 'granted', drop = false, ...options } = {}) {
  const tracker = createTracker({
    adapters: use.map((name) => adapters[name]!),
    plugins: drop ? [validate(lexicon, { drop })] : [],
    properties: { app: 'shop' },
    consent: consent as 'granted',
    onError() {},
  });
  function declare(element: Element, event: string, data?: unknown, more = {}) {
    const binding = new TrackBinding();
    binding.update({ event, data, ...more }, { tracker });
    binding.attach(element);
  }
  const remove = inspect(tracker, { lexicon, open: true, ...options });
  declare(document.querySelector('#buy')!, 'buy:clicked', { sku: 'a-1' });
  declare(document.querySelector('#help')!, 'help:hovered');
  declare(document.querySelector('#footer')!, 'footer:viewed');
  Object.assign(window, {
    kit: { tracker, declare, remove, received, inspect, internalsOf, load: () => finishLoading() },
  });
}

Object.assign(window, { start });
