export const POSTHOG_PAGE_VIEW = '$pageview';
export const POSTHOG_IDENTIFY = '$identify';
export const POSTHOG_GROUP_IDENTIFY = '$groupidentify';
export const POSTHOG_ALIAS = '$create_alias';
export const POSTHOG_PROFILE = '$set';

/** PostHog's name for each profile operation that it has. */
export const POSTHOG_OPERATORS = { set: '$set', setOnce: '$set_once', unset: '$unset' };

/** The event's user and project. An app's property of such a name gains a `_`. */
export const POSTHOG_ENVELOPE = ['distinct_id', 'token'];

/** The events that PostHog makes itself, and the properties that it adds beside a campaign's. */
export const POSTHOG_OWN_NAME = /^\$/;

/** What it adds to a page view only. */
export const POSTHOG_PAGE_PROPERTY = /^title$/;
