// The only module outside /dom that touches the browser. Each access is guarded: there may be
// no page (a server, a worker), and reading storage throws where the user has blocked it.
import type { PageContext } from './contract/call';
import { withoutCredentials } from './data/credentials';

/** False on a server, in a worker, and in React Native, which has only a `window`. */
export function hasDocument(): boolean {
  return typeof document !== 'undefined';
}

export function pageContext(): PageContext | undefined {
  return hasDocument()
    ? { url: withoutCredentials(document.URL), title: document.title, referrer: document.referrer }
    : undefined;
}

/** The app's global object, where vendors' snippets live; undefined on a server. */
export function pageGlobals(): Record<string, unknown> | undefined {
  return typeof window === 'undefined' ? undefined : (window as unknown as Record<string, unknown>);
}

/** Runs `use` on localStorage; gives undefined where there is none, or it is blocked or full. */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    // Through `window`, because Node's own localStorage would be shared by all its users.
    return use(window.localStorage);
  } catch {
    return undefined;
  }
}

/** Gives the function that stops it, or undefined where there is no page. */
export function listenToWindow(
  types: readonly string[],
  listener: (event: Event) => void,
): (() => void) | undefined {
  if (!hasDocument()) return;
  for (const type of types) window.addEventListener(type, listener);
  return () => types.forEach((type) => window.removeEventListener(type, listener));
}

/** Reaches the origin's other tabs. Only in a page: an open channel would keep Node running. */
export function openChannel(name: string): BroadcastChannel | undefined {
  try {
    return hasDocument() ? new BroadcastChannel(name) : undefined;
  } catch {
    return undefined;
  }
}

/** Gives the function that says how many milliseconds have passed. */
export function stopwatch(): () => number {
  const date = Date.now();
  const mark = performance.now();
  // The first clock may be set back, and the second may stand still while the device sleeps.
  return () => Math.max(Date.now() - date, Math.floor(performance.now() - mark));
}

export function uuid(): string {
  // Pages served over plain HTTP have no randomUUID.
  return (
    globalThis.crypto?.randomUUID?.() ??
    'xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx'.replace(/x/g, () =>
      ((Math.random() * 16) | 0).toString(16),
    )
  );
}
