// Shared with the command. Not for apps: anything here may change in any release.
export { MIXPANEL_PAGE_VIEW, RESERVED_PROPERTY } from './mapping';
