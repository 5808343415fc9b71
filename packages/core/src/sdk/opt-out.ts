import { withStorage } from '../environment';
import type { Vendor } from './types';

/**
 * For an SDK that keeps an opt-out from page to page. A later page that starts with consent must
 * lift it, but only if it is ours: the app may have opted the visitor out by itself.
 */
export function lastingOptOut<Sdk>(
  name: string,
  setConsent: Vendor<Sdk>['setConsent'],
): Pick<Vendor<Sdk>, 'setConsent' | 'needsGrant'> {
  const key = `trackcue:opted-out:${name}`;
  return {
    setConsent(sdk, granted) {
      setConsent(sdk, granted);
      withStorage((storage) => (granted ? storage.removeItem(key) : storage.setItem(key, '1')));
    },
    needsGrant: () => withStorage((storage) => storage.getItem(key)),
  };
}
