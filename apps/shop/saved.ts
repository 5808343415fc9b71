/** A value that outlives a reload. */
function saved<T extends string>(key: string) {
  return {
    get: () => localStorage.getItem(key) as T | null,
    set: (value: T | null) =>
      value ? localStorage.setItem(key, value) : localStorage.removeItem(key),
  };
}

export type Consent = 'granted' | 'denied';

export const savedConsent = saved<Consent>('shop:consent');
export const savedUser = saved('shop:user');

/** The shop has no server, so everyone who signs in is this user. */
export const DEMO_USER = 'user-1';
