export const MAX_NAME_LENGTH = 40;

/** The app's own choice of GA4 names, by the app's name. They are used as they are. */
export type NameOverrides = Readonly<Record<string, string>>;

/** gtag and Tag Manager would obey these, sending the event elsewhere or to another user. */
const CONTROL_PARAMETER = /^(event|groups|send_to|session_id|user_id)$/;

/**
 * With those that gtag takes for settings, and so obeys or swallows. It does so only among an
 * event's own parameters, not in an item, a user property or an object pushed to the data layer.
 */
export const GTAG_SETTING =
  /^(event|groups|send_to|session_id|user_id|client_id|tracking_id|language|screen_resolution|traffic_type|update|user_properties|session_(duration|number)|campaign_(id|source|medium|name|term|content)|cookie_(domain|expires|flags|name|path|prefix|update))$/;

/** An event's name in GA4: `signup:clicked` is `signup_clicked`. A legal name stays as it is. */
export function ga4EventName(name: string, overrides?: NameOverrides): string {
  return ga4ParameterName(name, overrides, /^$/);
}

/** A parameter's name in GA4, from its dotted path: `cart.total` is `cart_total`. */
export function ga4ParameterName(
  path: string,
  overrides: NameOverrides = {},
  reserved = CONTROL_PARAMETER,
): string {
  return Object.hasOwn(overrides, path)
    ? overrides[path]!
    : path
        .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_')
        .replace(/^_+/, '')
        .replace(/^(?!\p{L})/u, 'x_')
        .slice(0, MAX_NAME_LENGTH)
        // The cut may have halved a character.
        .replace(/\p{Cs}/u, '')
        .replace(reserved, '$&_');
}
