// What mixpanel-browser has stored, for apps that switch from it.
import { withStorage } from '@trackcue/core/internal';

/** Gives null if there is no entry, and undefined if it cannot be read. */
export function readStored<T>(key: string): T | null | undefined {
  return withStorage((storage) => JSON.parse(storage.getItem(key) as string));
}

/** The SDK keeps each entry in a cookie or in localStorage, as it was configured. */
export function readSdkEntry<T>(key: string): T | undefined {
  return (
    readStored<T>(key) ??
    // Cookies are blocked whenever storage is, and a sandboxed frame throws for both.
    withStorage(() => {
      const cookie = `; ${document.cookie}`.split(`; ${key}=`)[1]?.split(';')[0];
      return cookie && JSON.parse(decodeURIComponent(cookie));
    })
  );
}

export function eraseSdkEntry(key: string): void {
  withStorage((storage) => {
    storage.removeItem(key);
    // The cookie may belong to this host, or to any domain above it.
    const labels = location.hostname.split('.');
    for (let start = 0; start <= labels.length; start++) {
      document.cookie = `${key}=;max-age=0;path=/;domain=${labels.slice(start).join('.')}`;
    }
  });
}
