export {
  type CookieConsentOptions,
  followCookiebot,
  followCookieConsent,
  followOneTrust,
  type FollowOptions,
} from './managers';
export { shareConsent } from './share';
