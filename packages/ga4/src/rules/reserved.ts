// Google's lists, which it says are not complete. Patterns, so that a bundler can drop them.

export const RESERVED_PREFIX = /^(_|firebase_|ga_|google_|gtag\.)/;

/** Without `page_view`, which is reserved and yet is the documented way to send a page view. */
export const RESERVED_EVENT =
  /^(ad_impression|app_remove|app_store_(refund|subscription_(cancel|renew))|click|error|file_download|first_(open|visit)|form_(start|submit)|in_app_purchase|scroll|session_start|user_engagement|view_complete|video_(progress|start)|view_search_results)$/;

/** Without `currency`, which cannot be a custom dimension but is right beside `value`. */
export const RESERVED_PARAMETER =
  /^(cid|customer_?id|dclid|gclid|session_?id|sfmc_id|sid|srsltid|uid|user_?id)$/;

export const RESERVED_USER_PROPERTY =
  /^(cid|customer_?id|first_open_(after_install|time)|first_visit_time|last_(advertising_id_reset|deep_link_referrer|gclid)|lifetime_user_engagement|non_personalized_ads|session_?id|session_number|sfmc_id|sid|uid|user_?id)$/;
