export const MAX_NAME_LENGTH = 40;

/** The app's own choice of GA4 names, by the app's name. They are used as they are. */
export type NameOverrides = Readonly<Record<string, string>>;

/** gtag and Tag Manager would obey these, sending the event elsewhere or to another user. */
const CONTROL_PARAMETER = /^(event|groups|send_to|session_id|user_id)$/;

function legalName(name: string): string {
  return (
    name
      .replace(/[^\p{L}\p{M}\p{N}_]+/gu, '_')
      .replace(/^_+/, '')
      .replace(/^(?!\p{L})/u, 'x_')
      .slice(0, MAX_NAME_LENGTH)
      // The cut may have halved a character.
      .replace(/\p{Cs}/u, '')
  );
}

function override(name: string, overrides?: NameOverrides): string | undefined {
  return overrides && Object.hasOwn(overrides, name) ? overrides[name] : undefined;
}

/** An event's name in GA4: `signup:clicked` is `signup_clicked`. A legal name stays as it is. */
export function ga4EventName(name: string, overrides?: NameOverrides): string {
  return override(name, overrides) ?? legalName(name);
}

/** A parameter's name in GA4, from its dotted path: `cart.total` is `cart_total`. */
export function ga4ParameterName(path: string, overrides?: NameOverrides): string {
  return override(path, overrides) ?? legalName(path).replace(CONTROL_PARAMETER, '$&_');
}
