// What mixpanel-browser has stored, for apps that switch from it.
import type { Properties } from '@trackcue/core';
import { withStorage } from '@trackcue/core/internal';

const optOutKey = (token: string): string => `__mp_opt_in_out_${token}`;

export const hasSdkOptOut = (token: string): boolean =>
  withStorage((storage) => storage.getItem(optOutKey(token))) === '0';

export const clearSdkOptOut = (token: string): void =>
  withStorage((storage) => storage.removeItem(optOutKey(token)));

/** The SDK keeps its entry in a cookie or in localStorage, as it was configured. */
export function readSdkEntry(key: string): Properties | undefined {
  return (
    withStorage((storage) => JSON.parse(storage.getItem(key) as string)) ??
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
