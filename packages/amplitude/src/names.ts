export const AMPLITUDE_PAGE_VIEW = '[Amplitude] Page Viewed';
export const AMPLITUDE_IDENTIFY = '$identify';
export const AMPLITUDE_GROUP_IDENTIFY = '$groupidentify';

/** Amplitude's name for each profile operation, in the order that they apply. */
export const AMPLITUDE_OPERATORS = {
  set: '$set',
  setOnce: '$setOnce',
  increment: '$add',
  append: '$append',
  union: '$postInsert',
  remove: '$remove',
  unset: '$unset',
};

/** The events that Amplitude makes itself. */
export const AMPLITUDE_OWN_EVENT =
  /^(\$|\[Amplitude\] |(session_start|session_end|revenue_amount)$)/;

/** The properties that Amplitude adds, beside a campaign's. */
export const AMPLITUDE_OWN_PROPERTY = /^(\[Amplitude\] |(initial_)?(referrer|referring_domain)$)/;
