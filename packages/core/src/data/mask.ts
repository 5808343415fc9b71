// Each search here takes time in step with its text. Where a pattern ends in an optional group,
// that is why: a near miss is consumed, and not tried again from each of its characters.
import { withoutCredentials } from './credentials';

const MASK = '[redacted]';

/** A URL inside a URL is encoded again, which turns each `%` into `%25`. */
const ESCAPE = /%(?:25){0,3}([\da-f]{2})/gi;

/** Repeats are allowed for the sake of `decodeInPlace`. A file name (logo@2x.png) is no address. */
const EMAIL =
  /[\p{L}\p{M}\d._+'-]{1,9999}(@{1,9}(?!\d+x\.)[\p{L}\d][\p{L}\p{M}\d.-]{0,999}\.[\p{L}\p{M}]{2,999})?/gu;

/** A parameter's name and its `=`, plain or encoded. The third group says how often encoded. */
const PARAMETER =
  /(^|[?&#;]|%(?:25){0,3}(?:3F|26|23))((?:[\w.[\]-]|%(?:25){0,3}5[BD]){1,64})(?:=|%((?:25){0,3})3D)/gi;

/** For a name in lower case and without punctuation. `promo_code` and `sort_key` are no secrets. */
const SECRET_NAME =
  /(token(hash)?|secret|passw(or)?d|pwd|passphrase|signature|credentials?|jwt|otp|assertion|verifier|sess(ion)?id|(api|access|auth|private|secret|login|reset|activation|confirmation|verification|unsubscribe|subscription|license|session|consumer|app)key|(auth|authorization|access|oob|pass|login|signin|reset|device|user|verification|verify|confirmation|activation|recovery|invite|invitation)code)$|^(code|key|auth|authorization|pass|pw|pin|sig|hmac|sid|session|ticket|magic|samlresponse)$/;

const JWT = /eyJ[\w-]*(\.eyJ[\w-]*\.[\w-]*)?/g;

/** Decodes a text and keeps its positions: `%40` gives `@@@`. A byte past ASCII gives letters. */
function decodeInPlace(text: string): string {
  return text.replace(ESCAPE, (escape, hex: string) => {
    const code = parseInt(hex, 16);
    return (code < 128 ? String.fromCharCode(code) : 'x').repeat(escape.length);
  });
}

/** Masks each e-mail address in a text, also where a URL holds it encoded. */
export function maskEmails(text: string): string {
  if (!/@|%(25){0,3}40/.test(text)) return text;
  let masked = '';
  let end = 0;
  for (const { 0: match, 1: domain, index } of decodeInPlace(text).matchAll(EMAIL)) {
    if (!domain) continue;
    masked += text.slice(end, index) + MASK;
    end = index + match.length;
  }
  return masked + text.slice(end);
}

/**
 * Masks the tokens, passwords and sign-in codes in each query and fragment of a text, also in a
 * URL inside a URL, and takes out `user:password@`. Parameters named in `kept` are left alone.
 */
export function maskUrlSecrets(original: string, kept?: readonly string[]): string {
  const text = withoutCredentials(original);
  let masked = '';
  let end = 0;
  for (const { 0: match, 1: mark, 2: name = '', 3: depth, index } of text.matchAll(PARAMETER)) {
    if (index < end || kept?.includes(name) || !isSecret(name, !mark)) continue;
    const start = index + match.length;
    // An encoded value ends at an `&` or `#` that is encoded as often as its `=`.
    const stop = new RegExp(`[&#\\s"<>]|$${depth === undefined ? '' : `|%${depth}2[36]`}`, 'g');
    stop.lastIndex = start;
    const valueEnd = (stop.exec(text) as RegExpExecArray).index;
    if (valueEnd === start) continue;
    masked += text.slice(end, start) + MASK;
    end = valueEnd;
  }
  return (masked + text.slice(end)).replace(JWT, (match, rest) => (rest ? MASK : match));
}

/** A text that begins `code=` or `key=` need not be a query, so there only clear names count. */
function isSecret(name: string, beginsText: boolean): boolean {
  const letters = decodeInPlace(name)
    .toLowerCase()
    .replace(/[^a-z]/g, '');
  return SECRET_NAME.test(beginsText ? ` ${letters}` : letters);
}

/** Takes all parameters but those named in `kept` out of each URL in a text. */
export function keepParameters(text: string, kept: readonly string[]): string {
  const filter = (mark: string, parameters: string): string => {
    const left = parameters.split('&').filter((it) => kept.includes(it.split('=')[0] as string));
    return left.length ? mark + left.join('&') : '';
  };
  // A fragment is an anchor, a route with a query of its own, or parameters.
  return text.replace(/(?:https?:\/\/|^[/?#])[^\s"<>]*/gi, (url) =>
    url.replace(/\?[^#]*|#[^/!?#=]*=[^#]*/g, (part) => filter(part.charAt(0), part.slice(1))),
  );
}
