// Several tabs in one process, on a fake clock. They share storage and locks, as in a browser.
import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { vi } from 'vitest';

export interface Page {
  window: EventTarget;
  document: EventTarget & { URL: string };
  isOpen: boolean;
  /** The keys that it has read or written. */
  touched: Set<string>;
  onClose: (() => void)[];
}

const running = new AsyncLocalStorage<Page>();
const page = () => running.getStore()!;
const GLOBALS = ['window', 'document'] as const;

// The outboxes of closed pages still hold calls, and would try them when Node exits.
globalThis.fetch = () => Promise.reject(new Error('No network'));

/** Resolves only if the page that asks is still open by then. */
export const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));

export function startBrowser(fetch: (url: string, init: { body: string }) => Promise<unknown>) {
  const stored: Record<string, string> = {};
  const pages: Page[] = [];
  const locks = new Map<string, Promise<void>>();

  const fire = (target: Page, type: string, fields = {}) =>
    running.run(target, () => target.window.dispatchEvent(Object.assign(new Event(type), fields)));

  function announce(key: string) {
    for (const other of pages.filter((it) => it.isOpen && it !== page())) {
      queueMicrotask(() => fire(other, 'storage', { key }));
    }
  }

  const localStorage = Object.setPrototypeOf(stored, {
    getItem: (key: string) => (page().touched.add(key), stored[key] ?? null),
    setItem(key: string, value: string) {
      page().touched.add(key);
      stored[key] = value;
      announce(key);
    },
    removeItem: (key: string) => key in stored && delete stored[key] && announce(key),
  });

  function request(name: string, hold: () => Promise<void>) {
    const asker = page();
    const closed = new Promise<void>((done) => asker.onClose.push(done));
    const turn = Promise.resolve(locks.get(name)).then(() =>
      asker.isOpen ? Promise.race([hold(), closed]) : undefined,
    );
    locks.set(name, turn);
    return turn;
  }

  vi.useFakeTimers();
  const later = setTimeout;
  vi.stubGlobal('setTimeout', (task: () => void, ms: number) =>
    later(
      AsyncResource.bind(() => page().isOpen && task()),
      ms,
    ),
  );
  vi.stubGlobal('fetch', fetch);
  vi.stubGlobal('screen', {});
  vi.stubGlobal('navigator', { userAgent: '', locks: { request } });
  vi.stubGlobal('location', new URL('https://shop.example/'));
  for (const name of GLOBALS) {
    Object.defineProperty(globalThis, name, { configurable: true, get: () => page()?.[name] });
  }

  return {
    stored,
    fire,
    run: <T>(target: Page, work: () => T) => running.run(target, work),
    open(): Page {
      const opened = {
        window: Object.assign(new EventTarget(), { localStorage }),
        document: Object.assign(new EventTarget(), { URL: location.href, referrer: '' }),
        isOpen: true,
        touched: new Set<string>(),
        onClose: [],
      };
      pages.push(opened);
      return opened;
    },
    close(target: Page) {
      fire(target, 'pagehide');
      target.isOpen = false;
      target.onClose.forEach((release) => release());
    },
    stop() {
      for (const name of GLOBALS) Reflect.deleteProperty(globalThis, name);
      vi.unstubAllGlobals().useRealTimers();
    },
  };
}
