// The properties that mixpanel-browser adds by itself, under the same names and values.
import type { PageContext, Properties } from '@trackcue/core';

/** Name → pattern for the user agent. The first match wins; its group is the version. */
type Patterns = Record<string, RegExp>;

const BROWSERS: Patterns = {
  Opera: /OPR\/([\d.]+)/,
  'Samsung Internet': /SamsungBrowser\/([\d.]+)/,
  'Microsoft Edge': /Edge?\/([\d.]+)/,
  'Facebook Mobile': /FBIOS/,
  Chrome: /Chrome\/([\d.]+)/,
  'Chrome iOS': /CriOS\/([\d.]+)/,
  'Firefox iOS': /FxiOS\/([\d.]+)/,
  'Android Mobile': /Android ([\d.]+)/,
  Firefox: /Firefox\/([\d.]+)/,
  'Mobile Safari': /(?:Version\/([\d.]+).*)?Mobile/,
  Safari: /Version\/([\d.]+)/,
};
const SYSTEMS: Patterns = {
  Windows: /Windows/,
  iOS: /iPhone|iPad/,
  Android: /Android/,
  'Mac OS X': /Mac/,
  Linux: /Linux/,
  'Chrome OS': /CrOS/,
};
const CAMPAIGN_PARAMETER = /^(utm_\w+|(d|fb|g|ms|tt|tw)clk?id|wbraid|sccid|li_fat_id|ko_click_id)$/;
/** All that the SDK blocks, and other bots. Cubot makes phones, as does Google. */
export const CRAWLER =
  /[^u]bot\b|spider|lighthouse|ahrefs|bingpre|facebookext|pinterest|screaming|slurp|yandex|-google|google( [fw]|-r|w)/i;

function detect(patterns: Patterns): [name?: string, version?: string] {
  for (const [name, pattern] of Object.entries(patterns)) {
    const match = pattern.exec(navigator.userAgent);
    if (match) return [name, match[1]];
  }
  return [];
}

export const domainOf = (url?: string): string | undefined => url?.split('/')[2];

/** For events and profiles. */
export function browserProperties(): Properties {
  const [$browser, version] = detect(BROWSERS);
  return { $os: detect(SYSTEMS)[0], $browser, $browser_version: version && parseFloat(version) };
}

/** For events. */
export function pageProperties(context?: PageContext): Properties {
  const parameters = context?.url ? [...new URL(context.url).searchParams] : [];
  return {
    ...browserProperties(),
    $device: /iPad|iPhone|Android/.exec(navigator.userAgent)?.[0],
    $screen_height: screen.height,
    $screen_width: screen.width,
    $referring_domain: domainOf(context?.referrer),
    $search_engine: /\b(google|bing|yahoo|duckduckgo)\./.exec(
      domainOf(context?.referrer) ?? '',
    )?.[1],
    ...Object.fromEntries(
      parameters.filter(([name, value]) => value && CAMPAIGN_PARAMETER.test(name)),
    ),
  };
}
