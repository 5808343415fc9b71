import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createTracker } from '../../src';
import { flushWithin, lastingOptOut, onStart, sdkAdapter } from '../../src/sdk';

const createSdk = (loaded = true) => ({ loaded, log: [] });

const acme = (source?, options?, more?) =>
  sdkAdapter(
    {
      name: 'acme',
      ready: (sdk) => sdk.loaded && sdk,
      on: { track: (sdk, call) => void sdk.log.push(call.event) },
      ...lastingOptOut('acme', (sdk, granted) => sdk.log.push(granted ? 'opt in' : 'opt out')),
      ...more,
    },
    source,
    options,
  );

function start(adapter, consent?) {
  const onError = vi.fn();
  return { tracker: createTracker({ adapters: [adapter], consent, onError }), onError };
}

let page;

beforeEach(() => {
  const items = new Map();
  const localStorage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  vi.stubGlobal('window', (page = { localStorage }));
  vi.useFakeTimers();
  vi.spyOn(console, 'warn').mockImplementation(() => {});
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('finding the SDK', () => {
  it('calls an instance at once', () => {
    const sdk = createSdk();
    start(acme(sdk)).tracker.track('a');
    expect(sdk.log).toEqual(['a']);
  });

  it.each(
    Object.entries({
      'a promise': (sdk) => Promise.resolve(sdk),
      'a loader': (sdk) => () => sdk,
      'a loader of a module': (sdk) => async () => ({ default: sdk }),
      'a loader that sets the global': (sdk) => () => void (page.acme = sdk),
    }),
  )('takes %s', async (_, sourceOf) => {
    const sdk = createSdk();
    const { tracker } = start(acme(sourceOf(sdk)));
    tracker.track('a');
    tracker.track('b');
    await tracker.flush();
    expect(sdk.log).toEqual(['a', 'b']);
  });

  it('finds a snippet after an hour, under the name given, and says meanwhile what is missing', async () => {
    start(acme(undefined, { globalName: 'renamed' })).tracker.track('a');
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"renamed"'));
    page.renamed = createSdk();
    await vi.advanceTimersByTimeAsync(1000);
    expect(page.renamed.log).toEqual(['a']);
  });

  it('follows the global when it is given the stub that the SDK replaces', async () => {
    const stub = (page.acme = createSdk(false));
    const { tracker } = start(acme(stub), 'pending');
    tracker.track('a');
    page.acme = createSdk();
    tracker.setConsent('granted');
    expect([stub.log, page.acme.log]).toEqual([[], ['opt in', 'a']]);
  });

  it('does not take the global in place of an instance that is not ready', async () => {
    page.acme = createSdk();
    const own = createSdk(false);
    start(acme(own)).tracker.track('a');
    await vi.advanceTimersByTimeAsync(100);
    own.loaded = true;
    await vi.advanceTimersByTimeAsync(100);
    expect([own.log, page.acme.log]).toEqual([['a'], []]);
  });

  it.each(
    Object.entries({
      throws: (error) => () => {
        throw error;
      },
      rejects: (error) => () => Promise.reject(error),
    }),
  )('reports each call when the loader %s', async (_, loaderOf) => {
    const error = new Error('blocked');
    const { tracker, onError } = start(acme(loaderOf(error)));
    tracker.track('a');
    await tracker.flush();
    expect(onError).toHaveBeenCalledExactlyOnceWith(
      error,
      expect.objectContaining({ reason: 'init-error' }),
    );
  });

  it('stops looking once disposed, and looks again for a new tracker', async () => {
    const adapter = acme();
    start(adapter).tracker.dispose();
    await vi.advanceTimersByTimeAsync(1000);
    expect(vi.getTimerCount()).toBe(0);

    start(adapter).tracker.track('a');
    page.acme = createSdk();
    await vi.advanceTimersByTimeAsync(100);
    expect(page.acme.log).toEqual(['a']);
  });

  it('looks with the timer that zone.js has not patched', async () => {
    page.__zone_symbol__setTimeout = vi.fn();
    start(acme());
    await vi.advanceTimersByTimeAsync(0);
    expect(page.__zone_symbol__setTimeout).toHaveBeenCalledOnce();
    expect(vi.getTimerCount()).toBe(0);
  });

  it('says so when it is given a key in place of an SDK', () => {
    acme('token');
    expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('not a key'));
  });

  it('does nothing on a server', async () => {
    vi.unstubAllGlobals();
    const [loader, sdk] = [vi.fn(), createSdk()];
    for (const source of [undefined, loader, sdk]) {
      const { tracker, onError } = start(acme(source));
      tracker.track('a');
      tracker.setConsent('denied');
      await tracker.flush();
      expect(onError).not.toHaveBeenCalled();
    }
    expect([loader.mock.calls, sdk.log, vi.getTimerCount()]).toEqual([[], [], 0]);
  });
});

describe('consent', () => {
  it.each(['pending', 'denied'])(
    'calls no loader while %s, and calls it once after',
    async (state) => {
      const loader = vi.fn(() => createSdk());
      const { tracker } = start(acme(loader), state);
      await tracker.flush();
      expect(loader).not.toHaveBeenCalled();
      for (const next of ['granted', 'denied', 'granted'] as const) tracker.setConsent(next);
      await tracker.flush();
      expect(loader).toHaveBeenCalledOnce();
    },
  );

  it('stops an SDK that the app has started, though the tracker never did', () => {
    const sdk = createSdk();
    start(acme(sdk), 'denied');
    expect(sdk.log).toEqual(['opt out']);
  });

  it.each(
    Object.entries({
      'an instance': (sdk) => sdk,
      'a promise': (sdk) => Promise.resolve(sdk),
      'a snippet': (sdk) => void setTimeout(() => (page.acme = sdk), 30_000),
    }),
  )('stops %s that starts a minute after the denial, and warns of nothing', async (_, sourceOf) => {
    const sdk = createSdk(false);
    start(acme(sourceOf(sdk)), 'denied');
    await vi.advanceTimersByTimeAsync(60_000);
    sdk.loaded = true;
    await vi.advanceTimersByTimeAsync(1000);
    expect([sdk.log, vi.getTimerCount()]).toEqual([['opt out'], 0]);
    expect(console.warn).not.toHaveBeenCalled();
  });

  it('stops it within its own init, which gives what it gave', () => {
    const sdk = { ...createSdk(false), init: (key) => ((sdk.loaded = true), key) };
    start(acme(sdk, {}, { denyEarly: onStart }), 'denied');
    expect([sdk.init('key'), sdk.log]).toEqual(['key', ['opt out']]);
  });

  it('reports an opt-out that fails there, and lets the init go on', async () => {
    const sdk = { ...createSdk(false), init: () => (sdk.loaded = true) };
    const setConsent = () => {
      throw new Error('broken');
    };
    const { onError } = start(acme(sdk, {}, { denyEarly: onStart, setConsent }), 'denied');
    expect(sdk.init()).toBe(true);
    await vi.advanceTimersByTimeAsync(100);
    expect(onError).toHaveBeenCalledOnce();
  });

  it.each(
    Object.entries({
      granted: (tracker) => tracker.setConsent('granted'),
      disposed: (tracker) => tracker.dispose(),
    }),
  )('does not stop one that starts once the tracker is %s', async (_, change) => {
    const sdk = createSdk(false);
    change(start(acme(sdk), 'denied').tracker);
    sdk.loaded = true;
    await vi.advanceTimersByTimeAsync(1000);
    expect(sdk.log).not.toContain('opt out');
    expect(vi.getTimerCount()).toBe(0);
  });

  it('tells the SDK of each change once', () => {
    const sdk = createSdk();
    const { tracker } = start(acme(sdk));
    tracker.setConsent('denied');
    tracker.setConsent('granted');
    expect(sdk.log).toEqual(['opt out', 'opt in']);
  });

  it('lifts its own opt-out on a later page, and only once', () => {
    start(acme(createSdk()), 'denied');
    const [second, third] = [createSdk(), createSdk()];
    start(acme(second));
    start(acme(third));
    expect([second.log, third.log]).toEqual([['opt in'], []]);
  });

  it('does not lift it if consent is withdrawn while the SDK loads', async () => {
    start(acme(createSdk()), 'denied');
    const sdk = createSdk();
    const { tracker } = start(acme(async () => sdk));
    tracker.setConsent('denied');
    await tracker.flush();
    expect(sdk.log).toEqual(['opt out']);
  });
});

describe('the adapter', () => {
  it('tracks without a tracker, in order, before and after its SDK comes', async () => {
    const adapter = acme();
    adapter.track('a');
    page.acme = createSdk();
    adapter.track('b');
    await vi.advanceTimersByTimeAsync(100);
    adapter.track('c');
    expect(page.acme.log).toEqual(['a', 'b', 'c']);
  });

  it('filters the calls that its vendor has no use for', () => {
    const { tracker, onError } = start(acme(createSdk(), { name: 'second' }));
    const listener = vi.fn();
    tracker.subscribe(listener);
    tracker.alias('other');
    expect(listener.mock.calls).toMatchObject([[{ adapter: 'second', reason: 'filtered' }]]);
    expect(onError).not.toHaveBeenCalled();
  });

  it('settles a flush that the SDK never finishes', async () => {
    const { tracker } = start(
      acme(createSdk(), {}, { flush: () => flushWithin(new Promise(() => {})) }),
    );
    const flushed = tracker.flush();
    await vi.advanceTimersByTimeAsync(2000);
    await expect(flushed).resolves.toBeUndefined();
  });
});
