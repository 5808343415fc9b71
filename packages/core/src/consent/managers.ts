import type { Tracker } from '../tracker/types';
import { warn } from '../warn';
import { follow } from './follow';

export interface FollowOptions {
  /** The manager's name for the category that the tracker belongs to. */
  category?: string;
}

export interface CookieConsentOptions extends FollowOptions {
  /** The module, if you import it. Its script makes a global, which is found without this. */
  manager?: {
    validConsent(): boolean;
    acceptedCategory(name: string): boolean;
    getUserPreferences?(): { acceptedCategories: string[] };
  };
}

interface OneTrustGlobals {
  /** Such as `,C0001,C0002,`. */
  OnetrustActiveGroups?: string;
  OneTrust?: { IsAlertBoxClosed?(): boolean };
}

interface CookiebotGlobals {
  Cookiebot?: { hasResponse?: boolean; consent?: Record<string, unknown> };
}

interface CookieConsentGlobals {
  CookieConsent?: CookieConsentOptions['manager'];
  _ccRun?: boolean;
}

/** Follows OneTrust's group `C0002`, or `category`. Gives the function that stops it. */
export function followOneTrust(
  tracker: Pick<Tracker, 'setConsent'>,
  { category = 'C0002' }: FollowOptions = {},
): () => void {
  return follow<OneTrustGlobals>(
    tracker,
    // The first is not sent where OneTrust is told to ignore the data layer.
    ['OneTrustGroupsUpdated', 'consent.onetrust'],
    ({ OneTrust, OnetrustActiveGroups }) =>
      OnetrustActiveGroups === undefined
        ? undefined
        : {
            isAllowed: OnetrustActiveGroups.split(',').includes(category),
            isAnswered: OneTrust?.IsAlertBoxClosed?.(),
          },
  );
}

/** Follows Cookiebot's category `statistics`, or `category`. Gives the function that stops it. */
export function followCookiebot(
  tracker: Pick<Tracker, 'setConsent'>,
  { category = 'statistics' }: FollowOptions = {},
): () => void {
  return follow<CookiebotGlobals>(
    tracker,
    ['CookiebotOnConsentReady', 'CookiebotOnAccept', 'CookiebotOnDecline'],
    // Until it has loaded, the global is its <script id="Cookiebot">.
    ({ Cookiebot }) =>
      Cookiebot?.consent && {
        isAllowed: Cookiebot.consent[category] === true,
        isAnswered: Cookiebot.hasResponse,
      },
  );
}

/**
 * Follows vanilla-cookieconsent's category `analytics`, or `category`. Gives the function that
 * stops it.
 */
export function followCookieConsent(
  tracker: Pick<Tracker, 'setConsent'>,
  { category = 'analytics', manager }: CookieConsentOptions = {},
): () => void {
  return follow<CookieConsentGlobals>(
    tracker,
    // In opt-out mode, the banner is the only sign that it has started.
    ['cc:onConsent', 'cc:onChange', 'cc:onModalReady'],
    ({ CookieConsent, _ccRun }, event) => {
      const api = manager ?? CookieConsent;
      // Cookiebot has a global of the same name.
      if (api?.acceptedCategory) {
        // Only the preferences list what opt-out mode allows before an answer.
        const isAllowed =
          api.acceptedCategory(category) ||
          api.getUserPreferences?.().acceptedCategories.includes(category);
        return { isAllowed, isAnswered: api.validConsent() };
      }
      if (process.env.NODE_ENV !== 'production' && _ccRun && !event) {
        warn('followCookieConsent may have missed the answer. Pass it the module, as `manager`.');
      }
      const { cookie } =
        (event as CustomEvent<{ cookie?: { categories: string[] } }> | undefined)?.detail ?? {};
      return cookie && { isAllowed: cookie.categories.includes(category), isAnswered: true };
    },
  );
}
