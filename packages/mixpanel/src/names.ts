export const MIXPANEL_PAGE_VIEW = '$mp_web_page_view';
export const MIXPANEL_IDENTIFY = '$identify';
export const MIXPANEL_ALIAS = '$create_alias';

/** Mixpanel's name for each profile operation, in the order that they apply. */
export const MIXPANEL_OPERATORS = {
  set: '$set',
  setOnce: '$set_once',
  increment: '$add',
  append: '$append',
  union: '$union',
  remove: '$remove',
  unset: '$unset',
};

/** An anonymous visitor's `distinct_id` is this and the device's id. */
export const MIXPANEL_DEVICE_PREFIX = '$device:';

/** The event's project, time and user. */
export const MIXPANEL_ENVELOPE = ['token', 'time', 'distinct_id'];

/** Mixpanel would take these for the event's time, user, project or place, or would hide it. */
export const RESERVED_PROPERTY = /^(time|distinct_id|token|\$?bucket|ip)$/;

/** Without `ip`: a server has no other way to say where its user is. */
export const RESERVED_ON_SERVER = /^(time|distinct_id|token|\$?bucket)$/;

/** The events that Mixpanel makes itself. */
export const MIXPANEL_OWN_EVENT = /^(\$|mp_page_view$)/;

/** The properties that Mixpanel adds, beside a campaign's. */
export const MIXPANEL_OWN_PROPERTY = /^(\$|mp_|ip$)/;

/** What it adds to a page view only. */
export const MIXPANEL_PAGE_PROPERTY = /^current_(page_title|domain|url_(path|protocol|search))$/;

/** The profile's special properties, which the app sets. */
export const MIXPANEL_PROFILE_FIELD = /^\$(name|first_name|last_name|email|phone|avatar|created)$/;
