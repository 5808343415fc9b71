import type { Properties } from '@trackcue/core';
import type { Settings } from './tag';

/**
 * What gtag must be told of an event's page. It describes the current page itself, and a value
 * that the app has given it may be a mask.
 */
export function unknownToGtag(page: Properties, settings: Settings): Properties {
  return Object.fromEntries(
    Object.entries(page).filter(
      ([name, value]) =>
        value &&
        !settings[name] &&
        value !==
          {
            page_location: document.URL.replace(/#.*/, ''),
            page_title: document.title,
            page_referrer: document.referrer,
          }[name],
    ),
  );
}
