/** A page view is a type of message, not an event. */
export const SEGMENT_PAGE_VIEW = 'page';

/** What the libraries add to a page view's properties. */
export const SEGMENT_PAGE_PROPERTY = /^(path|referrer|search|title|url|name|category)$/;

/** What the mobile libraries track by themselves. */
export const SEGMENT_OWN_EVENT =
  /^(Application (Installed|Updated|Opened|Backgrounded|Foregrounded)|Deep Link Opened)$/;
