import type { Properties } from '@trackcue/core';
import { uuid, withStorage } from '@trackcue/core/internal';
import { domainOf } from './browser';
import { eraseSdkEntry, readSdkEntry, readStored } from './sdk-storage';

const ADOPTED_PROPERTY = /^(distinct_id|\$(device_id|initial_referr.*))$/;

/** The stored format. Every later release must read it: see docs/vendors/mixpanel-http.md. */
export interface Visitor {
  version: 1;
  /** On every event: the ids, the first referrer and the groups. */
  properties: Properties;
  /** Changes to the profile, which wait for `identify`. */
  held: Properties[];
}

export interface VisitorStore {
  /** Read for each call, because another tab may have signed in or out. */
  get(): Visitor;
  set(visitor: Visitor): Visitor;
  /** Starts afresh, as an anonymous visitor with a new device id. */
  reset(): Visitor;
  erase(): void;
}

function newVisitor(sdkEntry?: Properties): Visitor {
  const deviceId = uuid();
  const adopted = Object.entries(sdkEntry ?? {}).filter(([name]) => ADOPTED_PROPERTY.test(name));
  return {
    version: 1,
    properties: {
      distinct_id: `$device:${deviceId}`,
      // The SDK's oldest entries have no device id, and it takes their distinct id for one.
      $device_id: sdkEntry?.distinct_id ?? deviceId,
      $initial_referrer: document.referrer || '$direct',
      $initial_referring_domain: domainOf(document.referrer) ?? '$direct',
      ...Object.fromEntries(adopted),
      // The SDK keeps a numeric id as a number; calls have it as text.
      $user_id: sdkEntry?.$user_id?.toString(),
    },
    held: [],
  };
}

/** Keeps who is using this browser: in localStorage where it can, else for the life of the page. */
export function createVisitorStore(token: string, sdkKey: string): VisitorStore {
  const key = `trackcue:mixpanel:${token}`;
  let current: Visitor | undefined;
  let isStored: boolean | undefined;

  const remove = (): void => withStorage((storage) => storage.removeItem(key));

  function set(visitor: Visitor): Visitor {
    // A later release, in another tab, may have written the entry.
    if (!((readStored<Partial<Visitor>>(key)?.version as number) > 1)) {
      isStored = withStorage((storage) => {
        storage.setItem(key, JSON.stringify(visitor));
        return true;
      });
      // If storage is full, no entry is better than the last user's.
      if (!isStored) remove();
    }
    return (current = visitor);
  }

  function get(): Visitor {
    const stored = readStored<Partial<Visitor>>(key);
    if (stored?.version === 1 && stored.properties && stored.held) {
      current = stored as Visitor;
      isStored = true;
    }
    // Another tab has erased it, so it must be neither sent nor written back.
    if (isStored && stored === null) current = undefined;
    return current ?? set(newVisitor(readSdkEntry(sdkKey)));
  }

  return {
    get,
    set,
    reset() {
      // Else the user who left would be adopted again, once the app clears localStorage.
      if (readSdkEntry<Properties>(sdkKey)?.$device_id === get().properties.$device_id)
        eraseSdkEntry(sdkKey);
      return set(newVisitor());
    },
    erase() {
      current = undefined;
      remove();
      eraseSdkEntry(sdkKey);
    },
  };
}
