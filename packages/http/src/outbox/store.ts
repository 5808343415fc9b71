import { hasDocument, uuid, warn, withoutCredentials, withStorage } from '@trackcue/core/internal';
import type { Parcel, Queued } from './types';

/** A fifth of the usual quota: the rest is the app's. */
const MAX_STORED_CHARACTERS = 1_000_000;

/** The stored format. Every later release must read it: see docs/vendors/http.md. */
interface Stored extends Parcel {
  version: 1;
  queuedAt: number;
  /** Orders the calls that a page queued in the same millisecond. */
  sequence: number;
}

export interface Store {
  /** The result has no key if there is no storage, or no room in it. */
  save(parcel: Parcel, queuedAt: number): Queued;
  /** What other pages have stored, oldest first. */
  adopt(): Queued[];
  has(key: string): boolean;
  /** Lets go of a key, and erases it unless a later page is to have it. */
  release(key: string, keep?: boolean): void;
  erase(): void;
}

/** Gives each call a key of its own, so that no tab ever writes over another's. */
export function createStore(scope: string): Store {
  // The space cannot be part of a URL, so no scope's prefix begins another's.
  const prefix = `trackcue:outbox:${scope} `;
  const sizes = new Map<string, number>();
  let used = 0;
  let sequence = 0;

  const keys = (): string[] =>
    withStorage((storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];
  const remove = (key: string): void => withStorage((storage) => storage.removeItem(key));

  function hold(key: string, text: string): string {
    sizes.set(key, text.length);
    used += text.length;
    return key;
  }

  return {
    save(parcel, queuedAt) {
      const stored: Stored = { version: 1, queuedAt, sequence: sequence++, ...parcel };
      const text = JSON.stringify(stored);
      const saved = withStorage((storage) => {
        if (used + text.length > MAX_STORED_CHARACTERS) return;
        const key = prefix + uuid();
        storage.setItem(key, text);
        return hold(key, text);
      });
      if (process.env.NODE_ENV !== 'production' && !saved && hasDocument()) {
        warn('Storage is blocked or full, so unsent calls end with the page. Call flush() first.');
      }
      return { ...stored, key: saved };
    },
    adopt: () =>
      keys()
        .flatMap(
          (key) =>
            withStorage((storage) => {
              const text = storage.getItem(key) as string;
              // An earlier release stored URLs with their passwords.
              const stored = JSON.parse(withoutCredentials(text)) as Stored;
              // Anything else is left alone: a later release, in another tab, may have written it.
              if (stored.version === 1 && stored.call.id && !sizes.has(key)) {
                return { ...stored, key: hold(key, text) };
              }
            }) ?? [],
        )
        .sort((a, b) => a.queuedAt - b.queuedAt || a.sequence - b.sequence),
    has: (key) => !!withStorage((storage) => storage.getItem(key)),
    release(key, keep) {
      used -= sizes.get(key) as number;
      sizes.delete(key);
      if (!keep) remove(key);
    },
    erase: () => keys().forEach(remove),
  };
}
