import type { Call, Properties } from '@trackcue/core';
import type { PosthogInternals, PosthogSdk } from './sdk';

/**
 * The SDK describes the current page itself. This describes another: that of a call which has
 * waited, or whose URL a plugin has changed. It hides at least what the SDK would.
 */
export function otherPage(sdk: PosthogSdk & PosthogInternals, { context }: Call): Properties {
  if (!context || context.url === location.href) return {};
  const url = new URL(context.url);
  if (sdk.config?.disable_capture_url_hashes) url.hash = '';
  // The SDK's list of personal parameters grows, so all are masked but a campaign's.
  const listed = sdk.config?.custom_personal_data_properties;
  const href = sdk.config?.mask_personal_data_properties
    ? url.href.replace(/([?&]([^?&=#]+)=)[^&#]*/g, (pair, start: string, name: string) =>
        name.startsWith('utm_') && !listed?.includes(name) ? pair : `${start}<masked>`,
      )
    : url.href;
  const page = Object.entries({ $current_url: href, $host: url.host, $pathname: url.pathname });
  // A super property is an app's other way to mask one.
  return Object.fromEntries(
    page.filter(
      ([name]) => (sdk.getSessionProperty?.(name) ?? sdk.get_property?.(name)) === undefined,
    ),
  );
}
