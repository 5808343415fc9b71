// What Google collects by itself, beside the names that it reserves.

export const GA4_PAGE_VIEW = 'page_view';

/** From the tag and the mobile SDKs. */
export const GA4_OWN_EVENT =
  /^(screen_view|video_complete|(app|os)_update|app_(clear_data|exception)|notification_\w+)$/;

/** Beside a campaign's. */
export const GA4_OWN_PARAMETER =
  /^(ga_|firebase_|(batch_(ordering_id|page_id|event_index)|campaign(_id)?|content|debug_mode|engaged_session_event|engagement_time_msec|entrances|gad_campaignid|ignore_referrer|medium|page_(location|path|referrer|title)|session_(engaged|id)|source|srsltid|term|traffic_type)$)/;
